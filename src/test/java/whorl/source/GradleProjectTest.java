package whorl.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.testing.Facts;
import whorl.testing.Shell;
import whorl.testing.TestProject;

class GradleProjectTest extends ProjectTest {
    @Test
    void aRightProjectIsReadyAndItsPasswordIsNeverShown() {
        project.gradle("", "");
        assertThat(verdict("RELEASE")).isEqualTo("ready");
        assertThat(verdict("debug")).isEqualTo("unproven, signing-key-unknown build.gradle:1");
        assertThat(check().out()).doesNotContain(TestProject.PASSWORD).contains("a build can still differ");
        assertThat(shell.refused("check", project.folder(), "--variant", "beta"))
                .contains("debug and release");
    }

    @Test
    void aChannelForTheWholeProjectSparesItsDebugVariants() {
        project.gradle("", "");
        assertThat(shell.run("check", project.folder(), "--channel", "play").out())
                .contains("play-key-unknown")
                .doesNotContain("debuggable");
        assertThat(shell.run("check", project.folder(), "--channel", "play", "--variant", "debug")
                        .out())
                .contains("debuggable");
    }

    @Test
    void everySuffixAppliesInTheOrderOfTheDimensions() {
        project.gradle("", """
                flavorDimensions 'tier', 'region'
                productFlavors {
                    eu { dimension 'region'; applicationIdSuffix 'eu'; ndk { abiFilters 'x86' } }
                    free { dimension 'tier'; applicationIdSuffix '.free' }
                    paid { dimension 'tier'; applicationId "com.example.${name}" }
                }
                buildTypes { debug { applicationIdSuffix '.debug' } }
                variantFilter { variant -> if (variant.buildType.name == 'debug' && variant.flavors*.name.contains('paid')) setIgnore(true) }
                """);
        assertThat(variants())
                .containsExactly(
                        "freeEuDebug com.example.shop.free.eu.debug",
                        "freeEuRelease com.example.shop.free.eu",
                        "paidEuRelease com.example.paid.eu");
    }

    @Test
    void kotlinScriptsTakeValuesFromCatalogsPropertiesAndBuildSrc() {
        project.file("settings.gradle.kts", "")
                .file("build.gradle.kts", "val tail by extra(\".qa\")")
                .file("names.properties", "beta=.beta")
                .file(
                        "gradle/libs.versions.toml",
                        "[plugins]\nandroid-app = { id = \"com.android.application\", version = \"8\" }")
                .file(
                        "buildSrc/src/main/kotlin/Config.kt",
                        "object Config { const val applicationId = \"com.example.shop\" }")
                .file("app/build.gradle.kts", """
                plugins { alias(libs.plugins.android.app) }
                val names = Properties().apply { rootProject.file("names.properties").inputStream().use { load(it) } }
                android {
                    defaultConfig { applicationId = Config.applicationId }
                    buildTypes {
                        val qa by creating { applicationIdSuffix = rootProject.extra["tail"] as String }
                        maybeCreate("beta").apply { applicationIdSuffix = names.getProperty("beta") }
                        create("copy") { initWith(getByName("qa")) }
                    }
                }
                androidComponents { beforeVariants { it.enable = it.buildType != "debug" } }
                """);
        assertThat(variants())
                .containsExactly(
                        "release com.example.shop",
                        "qa com.example.shop.qa",
                        "beta com.example.shop.beta",
                        "copy com.example.shop.qa");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "defaultConfig { applicationId brands.pick('id') }",
                "defaultConfig { if (System.getenv('CI')) applicationIdSuffix '.ci' }",
                "applicationVariants.all { it.mergedFlavor.applicationId = 'a.b' }",
                "for (each in list) { defaultConfig.applicationIdSuffix = each }"
            })
    void whatOnlyGradleCanWorkOutIsNotProved(String script) {
        project.gradle("", script);
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        assertThat(check().out()).contains("applicationId at ");
    }

    @Test
    void aPluginOfTheBuildThatSetsSuffixesLeavesThePackageUnknownAndOneThatReadsThemDoesNot() {
        project.gradle("", "")
                .file("app/src/main/java/Auth.kt", "val options = GoogleSignInOptions.DEFAULT_SIGN_IN")
                .file(
                        "build-logic/src/main/kotlin/App.kt",
                        "fun show(it: Variant) { val applicationId = it.applicationId }");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file(
                "build-logic/src/main/kotlin/App.kt", "fun flavour(it: Flavor) { it.applicationIdSuffix = \".demo\" }");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
    }

    @Test
    void theFirstConfigFileWinsEvenWithoutThePackage() {
        project.gradle("", "productFlavors { free {} }")
                .file(
                        "app/src/main/google-services.json",
                        Facts.googleServices().replace(Facts.APP, "com.example.other"));
        assertThat(verdict("freeRelease")).isEqualTo("ready");
        project.file(
                "app/src/release/free/google-services.json",
                Facts.googleServices().replace(Facts.APP, "com.example.other"));
        assertThat(verdict("freeRelease"))
                .startsWith("broken, config-file-mismatch google-services.json:")
                .doesNotContain("fingerprint");
        assertThat(check().out()).containsIgnoringWhitespaces("app/google-services.json lists " + Facts.APP);
    }

    @Test
    void aConfigFileThatThePipelineSuppliesIsMissingAndNotAFault() throws IOException {
        project.gradle("", "")
                .file(
                        "app/src/main/java/Auth.kt",
                        "val options = GoogleSignInOptions.Builder().requestIdToken(getString(R.string.default_web_client_id))");
        Files.delete(project.folder().resolve("app/google-services.json"));
        assertThat(verdict("release")).isEqualTo("unproven, config-file-missing build.gradle:2");
    }

    @Test
    void theDebugKeyNeedsNoKeystoreToBeSeenUnlessSomethingElseMaySign() {
        project.gradle("", "buildTypes.release.signingConfig = signingConfigs.debug");
        assertThat(verdict("release")).isEqualTo("broken, debug-key build.gradle:8");
        project.file("eas.json", "{}");
        assertThat(verdict("release")).isEqualTo("unproven, signing-key-unknown build.gradle:8");
    }

    @Test
    void aKeyThatCannotBeHadIsUnknownUntilOneIsGiven() {
        project.gradle(
                "",
                "buildTypes { release { signingConfig file('key.properties').exists() ? signingConfigs.release : signingConfigs.debug } }");
        assertThat(verdict("release")).isEqualTo("unproven, signing-key-unknown build.gradle:8");
        assertThat(verdict(
                        "release",
                        "--key",
                        "release=" + TestProject.KEY.certificate().sha1()))
                .isEqualTo("ready");
        assertThat(verdict(
                        "release",
                        "--key",
                        "release=" + Facts.certificate("other").sha1()))
                .isEqualTo("broken, fingerprint-not-registered build.gradle:8");
    }

    @Test
    void aConfigFileWithNoFingerprintAtAllMayOnlyBeOld() {
        project.gradle("", "").file("app/google-services.json", Facts.googleServices());
        assertThat(verdict("release")).isEqualTo("unproven, fingerprint-not-registered build.gradle:6");
    }

    @Test
    void aCommittedConfigFileRetiresNoRecordedClient() {
        Path fresh = shell.file(
                "fresh.json", Facts.googleServices(TestProject.KEY.certificate().sha1()));
        shell.ok("import", fresh);
        project.gradle("", "").file("app/google-services.json", Facts.googleServices());
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void linksAreCheckedWithPlaceholdersFilledIn() {
        project.gradle("", "defaultConfig { manifestPlaceholders = [host: 'shop.example.com'] }")
                .file("app/src/main/AndroidManifest.xml", """
                <manifest><application><activity android:name=".Main" android:exported="true">
                <intent-filter android:autoVerify="true"><action android:name="android.intent.action.VIEW"/>
                <category android:name="android.intent.category.DEFAULT"/><category android:name="android.intent.category.BROWSABLE"/>
                <data android:scheme="https" android:host="${host}"/></intent-filter></activity></application></manifest>""");
        shell.file("site/shop.example.com/.well-known/assetlinks.json", "[]");
        assertThat(verdict("release", "--mirror", folder.resolve("site")))
                .isEqualTo("broken, assetlinks-app-missing AndroidManifest.xml:2");
        project.gradle("", "defaultConfig { manifestPlaceholders = [host: hosts.first()] }");
        assertThat(verdict("release", "--mirror", folder.resolve("site"))).isEqualTo("unproven, gap");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void aScriptThatCannotBeParsedCostsOnlyItsOwnVariants() {
        project.gradle("one/", "").gradle("two/", "defaultConfig { applicationId 'a.b }");
        Shell.Result result = check();
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .hasLineCount(1)
                .contains("build.gradle: line 8: a string that starts here is never closed");
        assertThat(variants()).hasSize(2);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "makes symbolic links")
    void noLinkIsFollowedOutOfTheFolder() throws IOException {
        project.gradle("", "");
        Path outside = Files.move(project.folder().resolve("app/google-services.json"), folder.resolve("outside.json"));
        Files.createSymbolicLink(project.folder().resolve("app/google-services.json"), outside);
        Files.createSymbolicLink(project.folder().resolve("loop"), folder);
        assertThat(check().out()).doesNotContain(Facts.WEB);
    }

    @Test
    void limitsAreNamed() {
        project.gradle(
                "",
                "productFlavors { "
                        + IntStream.range(0, 200)
                                .mapToObj(i -> "f" + i + " {}\n")
                                .collect(joining()) + "}");
        assertThat(check().err()).contains("limit of 256 variants");
        project.gradle("", "def again() { again(); again() }\nagain()");
        assertThat(check().err()).contains("build.gradle:8", "limit of 500000 steps");
        project.gradle("", "(".repeat(5000));
        assertThat(check().err()).contains("line 8", "limit of 100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "configure<ApplicationExtension>",
                "extensions.configure<com.android.build.api.dsl.ApplicationExtension>",
                "the<BaseAppModuleExtension>().apply"
            })
    void theAndroidBlockMayBeNamedByItsType(String block) {
        project.file("settings.gradle.kts", "include(\":app\")").file("app/build.gradle.kts", """
                plugins { id("com.android.application") }
                %s { defaultConfig { applicationId = "com.example.shop" } }
                configure<OtherExtension> { defaultConfig { versionName = "1" } }
                """.formatted(block));
        assertThat(variants()).containsExactly("debug com.example.shop", "release com.example.shop");
    }

    @Test
    void aConventionPluginThatAppliesGoogleServicesNeedsTheConfigFile() throws IOException {
        project.gradle("", "")
                .file("app/src/main/java/Auth.kt", "val option = GetSignInWithGoogleOption.Builder(\"WEB_ID\")")
                .file(
                        "build-logic/build.gradle.kts",
                        "gradlePlugin { plugins { register(\"f\") {\nid = \"shop.firebase\"\nimplementationClass = \"Firebase\" } } }");
        Path script = project.folder().resolve("app/build.gradle");
        Files.writeString(script, Files.readString(script).replace("com.google.gms.google-services", "shop.firebase"));
        Files.delete(project.folder().resolve("app/google-services.json"));
        String plugin = "build-logic/src/main/kotlin/Firebase.kt";
        project.file(
                plugin,
                "class Firebase { fun apply(target: Project) {\n  target.pluginManager.apply(\"com.google.gms.google-services\")\n} }");
        assertThat(verdict("release")).isEqualTo("unproven, config-file-missing Firebase.kt:2");
        project.file(
                plugin,
                "class Firebase { fun apply(target: Project) { if (ci) {\n  apply(\"com.google.gms.google-services\")\n} } }");
        assertThat(verdict("release")).doesNotContain("config-file-missing");
    }

    @Test
    void aWrappersNameOrGooglesLibraryShowsSignIn() {
        project.gradle("", "").file("app/src/main/java/Login.kt", "fun login() {}");
        assertThat(check().out()).contains("No Google sign-in library or client ID", "Supabase");
        project.file("app/src/main/java/Login.kt", "fun login() { GoogleSignin(onSuccess = {}) }");
        assertThat(verdict("release")).isEqualTo("ready");
        project.file("app/src/main/java/Login.kt", "fun login() {}")
                .gradle("", "}\ndependencies {\n  implementation(libs.googleid)");
        assertThat(verdict("release")).isEqualTo("ready");
    }

    @Test
    void linksThatCannotBeCheckedAreSaidSo() {
        shell.file("site/other.example.com/index.html", "");
        project.gradle("", "defaultConfig { applicationId System.getenv('ID') }");
        assertThat(check("--links", "--mirror", folder.resolve("site")).out()).contains("Links were not checked");
        assertThat(check().out()).doesNotContain("Links were not checked");
    }

    @Test
    void aReadyReleaseRemindsOfPlaysKey() {
        project.gradle("", "");
        assertThat(check().out()).contains("Ready means as you sign it");
        assertThat(check("--channel", "play").out()).doesNotContain("Ready means as you sign it");
    }

    @Test
    void aFlavourCountsHoweverItIsDeclared() {
        for (String prod : List.of("prod", "prod {}", "'prod' {}", "create('prod')", "register('prod')")) {
            project.gradle("", "productFlavors {\ndev { applicationIdSuffix '.dev' }\n" + prod + "\n}");
            assertThat(variants())
                    .as(prod)
                    .contains("prodRelease com.example.shop")
                    .hasSize(4);
        }
        project.gradle("", "def note = 'x'\nproductFlavors {\ndev { stray }\nnote\n}");
        assertThat(variants()).containsExactly("devDebug com.example.shop", "devRelease com.example.shop");
    }

    @Test
    void anUnknownKeyAlsoSaysWhenTheConfigFileHasNoSha1() {
        project.reactNative("GoogleSignin.configure({webClientId: 'WEB_ID'})");
        assertThat(check("--variant", "debug").out())
                .contains("signing-key-unknown")
                .doesNotContain("no SHA-1");
        project.file("android/app/google-services.json", Facts.googleServices());
        assertThat(check("--variant", "debug").out()).contains("no SHA-1 is recorded");
    }

    @Test
    void flavoursThatUnfollowedCodeMayDeclareLeaveTheOthersUnproven() {
        for (String more : List.of(
                "for (n in names) { create(n) }", "names.each { n -> \"$n\" {} }", "['a'].each { n -> \"$n\" {} }")) {
            project.gradle("", "productFlavors {\nfree {}\n" + more + "\n}");
            assertThat(verdict("freeRelease")).as(more).isEqualTo("unproven, gap");
        }
        project.gradle("", "productFlavors {\nfree { ndk { abiFilters 'x86' }\nfor (n in names) { println n } }\n}");
        assertThat(verdict("freeRelease")).isEqualTo("ready");
    }

    @Test
    void aFallbackIsOnlyLikelySoItsVariantIsNeitherReadyNorBroken() {
        project.gradle("", "defaultConfig.applicationId = project.findProperty('id') ?: 'com.example.shop'");
        assertThat(verdict("release")).isEqualTo("unproven, gap");
        assertThat(check().out()).contains("Whorl assumed com.example.shop");
        project.gradle("", "defaultConfig.applicationId = project.findProperty('id') ?: 'com.example.other'");
        assertThat(verdict("release")).startsWith("unproven, config-file-mismatch");
    }
}
