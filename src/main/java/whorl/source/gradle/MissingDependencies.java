package whorl.source.gradle;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Framework;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.CodeIndex;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.variant.VariantBuilder;

/**
 * Finds what a build needs for sign-in, and its scripts do not declare. It says nothing where they may do so out of
 * sight.
 */
record MissingDependencies(GradleModule module, List<Path> modules) {
    private static final String SERVICES_PLUGIN = "com.google.gms.google-services";
    private static final Pattern HAS_ANDROID_PLUGIN =
            Pattern.compile("com\\.android\\.tools\\.build:gradle|com\\.android\\.application\"\\)?\\s?version");
    private static final Pattern MAY_HAVE_SERVICES_PLUGIN = Pattern.compile(
            "com\\.google\\.gms[:\"]|google-services(?:\"\\)?\\s*+\\.?version|\\.gradle\\.plugin)|\\balias\\(|\\bclasspath\\b(?![ (]*+\"[\\w.-]++:)");

    private static final Pattern DECLARATION =
            Pattern.compile("\\b(?:\\w*[iI]mplementation|api|compile)\\b(?:\"\\()?[ (]*+(.*)");
    private static final Pattern READABLE =
            Pattern.compile("\"[\\w.-]++:[\\w.-]++[:\"]|(?:project|projects|platform|fileTree|kotlin)\\b");
    private static final Pattern ALIAS = Pattern.compile("libs\\.([\\w.]++)");
    /** Libraries that wrap Google's, and so bring them along. */
    private static final String WRAPPERS =
            "firebase-ui|credentials-play-services|sign-?in|login|one-?tap|kmpauth|compose-auth";

    /** An artifact, the dependencies that hold or bring it, and classes that only it has. */
    private record Need(String artifact, Pattern sources, List<String> classes) {}

    private static final List<Need> NEEDS = List.of(
            new Need(
                    "com.google.android.gms:play-services-auth",
                    Pattern.compile("(?i)play-services(?:-auth(?!-)|-games|:)|" + WRAPPERS),
                    List.of("GoogleSignInClient", "GoogleSignInOptions", "BeginSignInRequest")),
            new Need(
                    "com.google.android.libraries.identity.googleid:googleid",
                    Pattern.compile("(?i)googleid|firebase-auth|" + WRAPPERS),
                    List.of("GetGoogleIdOption", "GetSignInWithGoogleOption")));

    void report(CodeIndex index, Target target, VariantBuilder out) {
        GradleBuild build = module.build();
        if (!build.logic().files().isEmpty() || module.unreadScript().isPresent()) {
            return;
        }
        GradleProject.Plugin plugin = module.plugins().get(SERVICES_PLUGIN);
        if (plugin != null && plugin.condition() == null && lacksServicesPlugin()) {
            out.unknown(
                    Setting.SIGN_IN,
                    "The plugin " + SERVICES_PLUGIN + " is applied at " + plugin.location()
                            + ", but no script gives its version, and the classpath in "
                            + build.tree().shown(build.scriptOf(build.folder()).orElse(module.script()))
                            + " lacks com.google.gms:google-services.",
                    plugin.location());
        }
        // A framework's plugins add dependencies that no script shows.
        if (module.app().framework() != Framework.NATIVE) {
            return;
        }
        declared()
                .ifPresent(declared -> NEEDS.stream()
                        .filter(need -> !need.sources().matcher(declared).find())
                        .forEach(need -> need.classes().stream()
                                .filter(name -> index.mentions(target, name))
                                .findFirst()
                                .ifPresent(name -> out.unknown(
                                        Setting.SIGN_IN,
                                        "The code uses " + name + ", but "
                                                + build.tree().shown(module.script()) + " does not list "
                                                + need.artifact() + ", so the build may lack it.",
                                        build.tree().find(module.script(), "dependencies")))));
    }

    /** Only where the scripts show where Android's own plugin comes from. */
    private boolean lacksServicesPlugin() {
        String scripts = scripts(file -> true);
        return HAS_ANDROID_PLUGIN.matcher(scripts).find()
                && !MAY_HAVE_SERVICES_PLUGIN.matcher(scripts).find();
    }

    /** The dependencies of the app's modules and of shared scripts, if there are some and each can be read. */
    private Optional<String> declared() {
        String scripts = scripts(file -> !GradleBuild.isBuildScript(file)
                || ProjectTree.parent(file).equals(module.build().folder())
                || modules.contains(ProjectTree.parent(file)));
        List<Optional<String>> each = DECLARATION
                .matcher(scripts)
                .results()
                .map(line -> read(line.group(1)))
                .toList();
        return each.isEmpty() || each.contains(Optional.<String>empty())
                ? Optional.empty()
                : Optional.of(each.stream().flatMap(Optional::stream).collect(joining("\n")));
    }

    private Optional<String> read(String dependency) {
        Matcher alias = ALIAS.matcher(dependency);
        if (alias.lookingAt()) {
            return module.build()
                    .catalog()
                    .value(List.of(alias.group(1)), module.build().tree().at(module.script(), 1))
                    .asText();
        }
        return Optional.of(dependency).filter(text -> READABLE.matcher(text).lookingAt());
    }

    private String scripts(Predicate<Path> wanted) {
        return module.build().scriptTexts().entrySet().stream()
                .filter(script -> wanted.test(script.getKey()))
                .map(Map.Entry::getValue)
                .collect(joining("\n"));
    }
}
