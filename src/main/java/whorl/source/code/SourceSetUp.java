package whorl.source.code;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Probe;
import whorl.libraries.internal.Probe.Answer;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** What a variant's source shows of its libraries' set-up. */
final class SourceSetUp {
    private static final Pattern POD = Pattern.compile("(?m)^[ \\t]*+pod[ (]++['\"]([\\w/-]++)['\"]([^#\\r\\n]*+)");

    private final SignInCalls finder;
    private final CodeIndex index;
    private final ProjectTree tree;
    private final Target target;
    private final List<SignInCalls.Found> calls;
    private final @Nullable CapacitorConfig config;

    SourceSetUp(SignInCalls finder, List<SignInCalls.Found> calls, @Nullable CapacitorConfig config) {
        this.finder = finder;
        index = finder.index();
        tree = index.tree();
        target = finder.target();
        this.calls = calls;
        this.config = config;
    }

    /** One for each call, so that a switch is judged on the options of one call at a time. */
    List<Probe.Reader> readers() {
        List<Probe.Reader> readers = new ArrayList<>(List.of(this::ask));
        for (SignInCalls.Found call : calls) {
            readers.add(probe -> probe.kind() == Probe.Kind.OPTION ? option(probe, call) : ask(probe));
        }
        return readers;
    }

    private @Nullable Answer option(Probe probe, SignInCalls.Found call) {
        if (!probe.isAbout(call.call())) {
            return null;
        }
        Answer answer = of(probe, call.option(probe.key()), placeOf(call));
        return call.sure() || !Boolean.TRUE.equals(answer.holds()) ? answer : new Answer(null, answer.place());
    }

    private @Nullable Answer ask(Probe probe) {
        Path app = target.app().folder();
        return switch (probe.kind()) {
            case CONFIG ->
                config == null
                        ? new Answer(null, null)
                        : of(probe, config.at(probe.key()), config.placeOf(probe.key()));
            case CALLED ->
                calls.stream()
                        .filter(call -> probe.isAbout(call.call()))
                        .min(Comparator.comparing(SignInCalls.Found::reach))
                        .map(call -> new Answer(
                                (call.sure() && !isLeftOut(probe, call.library())) ? true : null, placeOf(call)))
                        .orElseGet(() -> new Answer(
                                probe.missingCall().filter(finder::mayMake).isPresent() ? null : false, null));
            case WORD ->
                target.isAndroid() || index.anyFile(file -> Target.isNative(file) && target.owns(file, tree))
                        ? new Answer(
                                index.sites(target, probe.key())
                                        .anyMatch(site -> Target.isNative(site.file()) && !site.isInImport()),
                                null)
                        : null;
            case GRADLE_PROPERTY ->
                of(
                        probe,
                        target.settings().gradleProperty(probe.key()),
                        tree.first(app, "android/variables.gradle")
                                .map(file -> tree.find(file, probe.key()))
                                .orElse(null));
            case MAVEN_ARTIFACT -> new Answer(target.settings().hasArtifact(probe.key()), null);
            case INDIRECT_ARTIFACT -> new Answer(target.settings().hasArtifact(probe.key()) ? true : null, null);
            case POD ->
                tree.first(app, "ios/App/Podfile", "ios/Podfile")
                        .map(file -> pod(probe.key(), file))
                        .orElse(null);
            case SYNCED -> new CapacitorSync(tree, target, config).lists(probe.key());
            case VERSION ->
                Packages.in(tree, app)
                        .version(probe.key())
                        .map(version -> new Answer(!version.isBelow(probe.value()), null))
                        .orElse(null);
            case OPTION, CLASS, MARK -> null;
        };
    }

    /**
     * Whether a call that is needed stands only in unused functions, while other code uses the library or imports
     * them, or only on other screens.
     */
    private boolean isLeftOut(Probe probe, Library library) {
        if (probe.missingCall().isEmpty()) {
            return false;
        }
        UnusedFunctions unused = new UnusedFunctions(index, target);
        Map<Boolean, List<Site>> bySetUp = calls.stream()
                .filter(call -> call.library().equals(library) && !unused.surround(call.site()))
                .collect(Collectors.partitioningBy(
                        call -> probe.isAbout(call.call()),
                        Collectors.mapping(SignInCalls.Found::site, Collectors.toList())));
        List<Site> setUps = requireNonNull(bySetUp.get(true));
        List<Site> others = requireNonNull(bySetUp.get(false));
        return setUps.isEmpty()
                ? (!others.isEmpty()
                        || calls.stream()
                                .anyMatch(call -> probe.isAbout(call.call()) && unused.areImportedAround(call.site())))
                : new Screens(index, target).signInWithout(setUps, others);
    }

    private Answer pod(String name, Path podfile) {
        String[] parts = name.split("/", 2);
        boolean named = POD.matcher(tree.textOrEmpty(podfile))
                .results()
                .anyMatch(pod -> pod.group(1).equals(name)
                        || (parts.length == 2
                                && pod.group(1).equals(parts[0])
                                && pod.group(2).matches(".*subspecs.*['\"]" + parts[1] + "['\"].*")));
        return new Answer(named, tree.find(podfile, parts[0]));
    }

    private Location placeOf(SignInCalls.Found call) {
        return tree.at(call.site().file(), call.site().at(0).line());
    }

    private static Answer of(Probe probe, Value value, @Nullable Location place) {
        Value holds = probe.value().isEmpty() ? value : Values.map(value, option -> has(option, probe.value()));
        return new Answer(Values.truth(holds).orElse(null), place);
    }

    /** Whether it is the text, or a list with it. */
    private static Value has(Value value, String text) {
        for (Value item : value.asList()) {
            if (item instanceof Value.Flag flag
                    ? text.equals(String.valueOf(flag.set()))
                    : item.asText().equals(Optional.of(text))) {
                return new Value.Flag(true);
            }
        }
        return value.asList().stream()
                .<Value>flatMap(item -> item.doubt().stream())
                .findFirst()
                .orElse(new Value.Flag(false));
    }
}
