package whorl.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.importer.DocumentReader;
import whorl.importer.Intake;
import whorl.io.FileAccess;
import whorl.model.Progress;
import whorl.source.files.Computer;
import whorl.testing.Facts;
import whorl.testing.TestProject;
import whorl.workspace.CheckOperation;
import whorl.workspace.RunFacts;

/** Damages one file of a project at a time, and checks the project. */
final class ProjectTargets {
    private final Map<String, Consumer<Random>> targets = new LinkedHashMap<>();

    ProjectTargets(Path folder) {
        TestProject android = new TestProject(folder.resolve("android"))
                .reactNative(
                        "import {a} from './b'\nif (Platform.OS !== 'ios') GoogleSignin.configure({...a, webClientId: __DEV__ ? `${a.b}/` : process.env.WEB ?? 'WEB_ID'})")
                .gradle(
                        "android/",
                        "def p = new Properties(); file('../gradle.properties').withReader { p.load(it) }\nproductFlavors { ['a', 'b'].each { n -> create(n) { applicationIdSuffix \".$n\" } } }\ndefaultConfig.manifestPlaceholders = [h: p['x'] ?: 'a.example']")
                .file(".env", "export WEB='WEB_ID' # one\nA=$B")
                .file("android/gradle/libs.versions.toml", "[plugins]\na = { id = \"b\" }")
                .file(
                        "android/app/src/main/AndroidManifest.xml",
                        "<manifest><application><activity android:name=\".A\"><intent-filter><data android:scheme=\"https\" android:host=\"${h}\"/></intent-filter></activity></application></manifest>");
        add(
                android,
                "src/auth.ts",
                ".env",
                "android/app/build.gradle",
                "android/gradle.properties",
                "android/gradle/libs.versions.toml",
                "android/app/src/main/AndroidManifest.xml",
                "android/app/google-services.json");
        add(
                new TestProject(folder.resolve("ios")).xcode("", ""),
                "Shop.xcodeproj/project.pbxproj",
                "Release.xcconfig",
                "App/Info.plist");
        add(
                new TestProject(folder.resolve("expo"))
                        .expo(
                                "export default ({config}) => { const id = 'com.example.shop'; return {...config, scheme: ['a'], android: {package: id, intentFilters: [{action: 'VIEW', data: {scheme: 'https'}}]}, ios: {bundleIdentifier: id}, plugins: [['a', {iosUrlScheme: 'b'}]]} }")
                        .file(".gitignore", "/android\n**/*.k[ey]\n!a/?b\n")
                        .file(".env.local", "A=\"${B}\nc\" # d\nB=$A")
                        .file("eas.json", "{\"build\": {\"production\": {\"env\": {\"A\": \"b\"}}}}"),
                "app.config.js",
                "eas.json",
                ".gitignore",
                ".env.local");
        add(
                new TestProject(folder.resolve("servers"))
                        .reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})")
                        .file(
                                "api/auth.py",
                                "import google # it's\nIDS: list = ['IOS_ID', os.getenv('A')]\nverify_oauth2_token(t, r(), audience=IDS)")
                        .file(
                                "api/auth.go",
                                "import \"google.golang.org/api/idtoken\"\nfunc f() { id := \"IOS_ID\"\nidtoken.Validate(c, t, id) }")
                        .file(
                                "api/auth.js",
                                "const ids = ['IOS_ID']; c.verifyIdToken({idToken, audience: [...ids, 'a']})")
                        .file(
                                "web/index.html",
                                "<!-- a --><div data-client_id=\"IOS_ID\"></div><script>google.accounts.id.initialize({client_id: id})</script>")
                        .file("supabase/config.toml", "[auth.external.google]\nclient_id = \"IOS_ID,WEB_ID\""),
                "api/auth.py",
                "api/auth.go",
                "api/auth.js",
                "web/index.html",
                "supabase/config.toml");
        add(
                new TestProject(folder.resolve("flutter"))
                        .flutter(7, "GoogleSignIn.instance.initialize();")
                        .file("pubspec.lock", "packages:\n  google_sign_in: &a\n    version: \"7.2.0+1\"\n  b: *a\n"),
                "pubspec.yaml",
                "pubspec.lock");
        add(
                new TestProject(folder.resolve("settings"))
                        .reactNative("")
                        .file(
                                "whorl.toml",
                                "strict = true\n[variants.\"*Debug\"]\nskip = true\n[variants.release]\nchannel = \"play\"\nenv = [\"package.json\"]\n[sites]\n\"a.example\" = \"src\"\n"),
                "whorl.toml");
        Map.of(
                        "package-lock.json",
                        "{\"packages\": {\"node_modules/expo\": {\"version\": \"52.0.0-rc.1\"}}}",
                        "pnpm-lock.yaml",
                        "importers:\n  .:\n    dependencies:\n      expo: {version: 52.0.0(a@1)}\n",
                        "yarn.lock",
                        "expo@1:\n  version \"52.0.0\"\n")
                .forEach((name, lock) -> add(
                        new TestProject(folder.resolve(name))
                                .expo("export default {android: {package: 'a.b'}}")
                                .file(name, lock),
                        name,
                        "package.json"));
    }

    private void add(TestProject project, String... files) {
        for (String name : files) {
            String seed = new String(FileAccess.read(project.folder().resolve(name), 1 << 20), UTF_8);
            targets.put("project " + name, random -> {
                project.file(name, Mutations.of(seed, random));
                try {
                    Intake intake = new DocumentReader(
                                    new BuildReader(null, Progress.NONE), Passwords.NONE, Facts.CLOCK)
                            .withProjects(new Computer(Map.of(), project.folder()))
                            .readEach(List.of(project.folder()));
                    CheckOperation.run(CheckOperation.Request.of(
                            intake, new RunFacts(null, List.of(), List.of(), Facts.CLOCK), null));
                } finally {
                    project.file(name, seed);
                }
            });
        }
    }

    Map<String, Consumer<Random>> all() {
        return targets;
    }
}
