package whorl.artifact.code;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.artifact.code.CodeFile.Kind;
import whorl.model.Framework;
import whorl.model.Platform;
import whorl.model.Texts;

/** Tells from an app's file names what it is built with and which files hold its code. */
final class AppLayout {
    private static final Set<String> NOT_CODE = Set.of(
            ("png jpg jpeg webp gif bmp avif heic ico svg ktx astc pvr mp3 mp4 m4a aac ogg opus wav flac webm mkv mov caf"
                            + " ttf otf ttc woff woff2 eot pdf zip gz br jar apk tflite onnx wasm car nib css map md")
                    .split(" "));
    private static final Set<String> SCRIPTS = Set.of("js", "mjs", "cjs");
    private static final List<String> ABIS = List.of("lib/arm64-v8a/", "lib/armeabi-v7a/", "lib/x86_64/", "lib/x86/");

    /** Folders of res/ that hold layouts and pictures. Shrinking moves all files up into res/ itself. */
    private static final List<String> DRAWN = List.of(
            "res/layout",
            "res/drawable",
            "res/mipmap",
            "res/anim",
            "res/color",
            "res/font",
            "res/menu",
            "res/interpolator");

    /** Libraries of tools that encrypt an app's DEX files and unpack them on the device. */
    private static final List<String> PACKERS = List.of(
            "libjiagu",
            "libDexHelper",
            "libsecexe",
            "libshella",
            "libshellx",
            "libexecmain",
            "libdexprotector",
            "libbaiduprotect");

    private final Set<Framework> frameworks = EnumSet.noneOf(Framework.class);
    private final List<CodeFile> code = new ArrayList<>();
    private final Map<String, AppFile> dartLibraries = new LinkedHashMap<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private boolean hasMono;
    private @Nullable AppFile capacitorConfig;

    private boolean packed;
    private final Platform platform;

    private AppLayout(Platform platform) {
        this.platform = platform;
    }

    Platform platform() {
        return platform;
    }

    /** Whether its DEX files are encrypted. */
    boolean isPacked() {
        return packed;
    }

    static AppLayout android(List<AppFile> files) {
        AppLayout layout = new AppLayout(Platform.ANDROID);
        for (AppFile file : files) {
            layout.addAndroid(file);
        }
        for (AppFile library : layout.dartLibraries.values()) {
            layout.add(library, Kind.DART_LIBRARY, Framework.FLUTTER);
        }
        return layout;
    }

    /** Info.plist and the Firebase file beside it are read as property lists, and not here. */
    static AppLayout ios(List<AppFile> files, @Nullable String executable) {
        AppLayout layout = new AppLayout(Platform.IOS);
        for (AppFile file : files) {
            String path = file.path();
            if (path.equals(executable) || path.equals(executable + ".debug.dylib")) {
                layout.code.add(new CodeFile(file, Kind.EXECUTABLE));
            } else if (path.equals("Frameworks/App.framework/App")) {
                layout.add(file, Kind.DART_FRAMEWORK, Framework.FLUTTER);
            } else if (path.startsWith("Frameworks/hermes")) {
                layout.frameworks.add(Framework.REACT_NATIVE);
            } else if (file.name().equals("Microsoft.iOS.dll") || file.name().equals("Xamarin.iOS.dll")) {
                layout.frameworks.add(Framework.DOTNET);
            } else if (path.endsWith(".dll") && !path.contains("/")) {
                layout.code.add(new CodeFile(file, Kind.SCENE_OR_ASSEMBLY));
            } else if (!path.equals("Info.plist")
                    && !path.equals("GoogleService-Info.plist")
                    && !path.contains("_CodeSignature/")
                    && !path.startsWith("PlugIns/")
                    && !path.startsWith("Watch/")
                    && !path.startsWith("AppClips/")
                    && (!path.startsWith("Frameworks/") || path.contains("/flutter_assets/"))) {
                layout.addAsset(file, path);
            }
        }
        return layout;
    }

    private void addAndroid(AppFile file) {
        String path = file.path();
        String name = file.name();
        if (path.startsWith("assets/")) {
            addAsset(file, path.substring("assets/".length()));
        } else if (name.startsWith("classes")
                && name.endsWith(".dex")
                && (path.equals(name) || path.startsWith("dex/"))) {
            code.add(new CodeFile(file, Kind.DEX));
        } else if (path.startsWith("lib/")) {
            addLibrary(file, name);
        } else if (path.startsWith("assemblies/") || path.startsWith("root/assemblies/")) {
            addDotNet();
        } else if (path.startsWith("res/") ? !startsWithAny(path, DRAWN) : isLooseSetting(path)) {
            addIfText(file, Kind.ASSET);
        }
    }

    /** Java resources, such as a properties file, lie at an APK's root. */
    private static boolean isLooseSetting(String path) {
        return !path.contains("META-INF/")
                && (path.endsWith(".json") || path.endsWith(".properties") || path.endsWith(".env"));
    }

    private void addLibrary(AppFile file, String name) {
        if (name.startsWith("libapp.so")) {
            // Each ABI has the same Dart code.
            dartLibraries.merge(name, file, (one, other) -> rank(other) < rank(one) ? other : one);
        } else if (name.equals("libflutter.so")) {
            frameworks.add(Framework.FLUTTER);
        } else if (name.startsWith("libreactnative")) {
            frameworks.add(Framework.REACT_NATIVE);
        } else if (name.equals("libunity.so")) {
            frameworks.add(Framework.UNITY);
        } else if (name.equals("libmonodroid.so") || name.startsWith("libassembl")) {
            addDotNet();
        } else if (startsWithAny(name, PACKERS)) {
            packed = true;
            unread.add("The DEX files are encrypted by a packer (" + name + ").");
        }
    }

    private void addDotNet() {
        frameworks.add(Framework.DOTNET);
        unread.add("The .NET assemblies are compressed in a form that Whorl does not read.");
    }

    private void addAsset(AppFile file, String path) {
        String name = file.name();
        if (name.endsWith(".android.bundle") || name.endsWith(".jsbundle")) {
            add(file, Kind.BUNDLE, Framework.REACT_NATIVE);
        } else if (path.endsWith("flutter_assets/kernel_blob.bin")) {
            add(file, Kind.DART_KERNEL, Framework.FLUTTER);
        } else if (name.equals("global-metadata.dat")) {
            add(file, Kind.UNITY_METADATA, Framework.UNITY);
        } else if (path.startsWith("bin/Data/") || (path.startsWith("Data/") && isUnityData(name))) {
            hasMono |= name.endsWith(".dll");
            if (isUnityData(name)) {
                add(file, Kind.SCENE_OR_ASSEMBLY, Framework.UNITY);
            }
        } else if (startsWithAny(name, PACKERS)) {
            addLibrary(file, name);
        } else {
            if (name.equals("capacitor.config.json")) {
                frameworks.add(Framework.CAPACITOR);
                capacitorConfig = file;
            } else if (path.equals("app.config") || path.endsWith("EXConstants.bundle/app.config")) {
                frameworks.add(Framework.EXPO);
            } else if (path.equals("www/cordova.js")) {
                frameworks.add(Framework.CORDOVA);
            } else if (path.contains("flutter_assets/")) {
                frameworks.add(Framework.FLUTTER);
            }
            boolean web = path.startsWith("public/") || path.startsWith("www/");
            addIfText(file, web && SCRIPTS.contains(extension(name)) ? Kind.SCRIPT : Kind.ASSET);
        }
    }

    /** The game's own scripts, and the scenes and assets that hold the values set in Unity's inspector. */
    private static boolean isUnityData(String name) {
        return name.startsWith("Assembly-CSharp")
                || name.matches("level[0-9]+(\\.split[0-9]+)?|resources\\.assets(\\.split[0-9]+)?");
    }

    private void addIfText(AppFile file, Kind kind) {
        if (file.size() > 0 && !NOT_CODE.contains(extension(file.name()))) {
            code.add(new CodeFile(file, kind));
        }
    }

    private void add(AppFile file, Kind kind, Framework framework) {
        code.add(new CodeFile(file, kind));
        frameworks.add(framework);
    }

    @Nullable
    AppFile capacitorConfig() {
        return capacitorConfig;
    }

    List<CodeFile> code() {
        return code;
    }

    Framework framework(boolean hasHermes) {
        Framework first = frameworks.stream()
                .filter(each -> each != Framework.EXPO)
                .findFirst()
                .orElse(hasHermes ? Framework.REACT_NATIVE : Framework.NATIVE);
        return first == Framework.REACT_NATIVE && frameworks.contains(Framework.EXPO) ? Framework.EXPO : first;
    }

    /** Code that the app must have, and that is not among the files or cannot be opened. */
    List<String> unread(boolean hasHermes) {
        List<String> all = new ArrayList<>(unread);
        Framework framework = framework(hasHermes);
        if (framework == Framework.FLUTTER
                && !has(Kind.DART_LIBRARY)
                && !has(Kind.DART_FRAMEWORK)
                && !has(Kind.DART_KERNEL)) {
            all.add("The Dart code (libapp.so) is not in the build; a split set needs the split of one ABI.");
        } else if (framework.base() == Framework.REACT_NATIVE && !hasHermes && !has(Kind.BUNDLE)) {
            all.add("The JavaScript is not in the build; a debug build loads it from the development server.");
        } else if (framework == Framework.UNITY && !hasMono && !has(Kind.UNITY_METADATA)) {
            all.add("Unity's global-metadata.dat is not in the build; it may be packed or encrypted.");
        }
        return all;
    }

    boolean has(Kind kind) {
        return code.stream().anyMatch(file -> file.kind() == kind);
    }

    private static int rank(AppFile library) {
        int rank = 0;
        while (rank < ABIS.size() && !library.path().startsWith(ABIS.get(rank))) {
            rank++;
        }
        return rank;
    }

    private static boolean startsWithAny(String text, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (text.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static String extension(String name) {
        return Texts.lower(name.substring(name.lastIndexOf('.') + 1));
    }
}
