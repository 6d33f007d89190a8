package whorl.source.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Call;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Purpose;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;
import whorl.model.Texts;
import whorl.source.internal.packages.Packages;
import whorl.source.internal.packages.Version;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Finds the declared calls of sign-in libraries in one variant's code, and what they are given. */
record SignInCalls(Target target, CodeIndex index, Constants constants) {
    private static final Set<String> DECLARES = Set.of("fun", "func", "void", "class", "function");

    /** One call. It is not sure where the variant may never reach it. */
    record Found(Library library, Call call, Site site, Invocation arguments, Conditions.Reach reach) {
        boolean sure() {
            return reach != Conditions.Reach.MAYBE;
        }

        /** A named argument, or a path into the object of options. */
        Value option(String path) {
            Value value =
                    arguments.named().members().isEmpty() && CodeIndex.language(site.file()) == Language.JAVASCRIPT
                            ? arguments.argument(0)
                            : arguments.named();
            for (String name : path.split("\\.")) {
                value = value.member(name);
            }
            return value;
        }
    }

    /** One argument, under the name that gave it. */
    record Argument(Purpose purpose, String name, Value value, Site site, Conditions.Reach reach) {}

    List<Found> find(AppLibraries declared) {
        List<Found> found = new ArrayList<>();
        for (Library library : Libraries.ALL) {
            if (!library.has(Trait.Flag.HAS_COMMON_NAMES) || declared.found().contains(library)) {
                library.all(Call.class)
                        .forEach(call -> sites(library, call)
                                .forEach(site -> read(library, call, site).ifPresent(found::add)));
            }
        }
        Set<Library> replaced = replacedLibraries(found);
        return found.stream()
                .filter(call -> !replaced.contains(call.library()))
                .map(call -> isLeftOver(call, found)
                        ? new Found(call.library(), call.call(), call.site(), call.arguments(), Conditions.Reach.MAYBE)
                        : call)
                .toList();
    }

    /** Those that only code which never runs still calls, while other code calls another. */
    private Set<Library> replacedLibraries(List<Found> all) {
        Set<Library> called = all.stream().map(Found::library).collect(toSet());
        if (called.size() < 2) {
            return Set.of();
        }
        UnusedFunctions unused = new UnusedFunctions(index, target);
        Set<Library> running = all.stream()
                .filter(call -> !unused.enclose(call.site()) && !unused.areUnnamedAround(call.site()))
                .map(Found::library)
                .collect(toSet());
        return running.isEmpty()
                ? Set.of()
                : called.stream().filter(library -> !running.contains(library)).collect(toSet());
    }

    /** Whether nothing imports its file, while the same call stands in a file that is imported: usually an old copy. */
    private boolean isLeftOver(Found call, List<Found> all) {
        ImportedFiles files = new ImportedFiles(index, target);
        Path file = call.site().file();
        return all.stream()
                        .anyMatch(other -> other.call().equals(call.call())
                                && !other.site().file().equals(file)
                                && files.isImported(other.site().file()))
                && files.isNeverImported(file);
    }

    private Stream<Site> sites(Library library, Call call) {
        return index.filesWith(call.owner().isEmpty() ? call.name() : call.owner(), target)
                .filter(file -> isWrittenFor(library.framework(), CodeIndex.language(file))
                        && (call.fileText().isEmpty()
                                || index.tree().textOrEmpty(file).contains(call.fileText())))
                .flatMap(file -> index.sites(file, call.name()).stream())
                .filter(site -> matches(call, site));
    }

    /** Whether a name that the variant reaches may be this call, on an object that goes by another name. */
    boolean mayMake(Call call) {
        return index.sites(target, call.name())
                .filter(site -> call.form() == Call.Form.INSTANCE_CALL
                        ? site.at(1).is("(") && !DECLARES.contains(site.at(-1).text())
                        : index.tree().textOrEmpty(site.file()).contains(call.owner()))
                .anyMatch(site -> constants.reach(site) != Conditions.Reach.NO);
    }

    static boolean isWrittenFor(Framework framework, Language language) {
        return switch (language) {
            case DART -> framework == Framework.FLUTTER;
            case JAVASCRIPT -> framework != Framework.FLUTTER && framework != Framework.NATIVE;
            default -> framework == Framework.NATIVE;
        };
    }

    private static boolean matches(Call call, Site site) {
        boolean called = site.at(1).is("(") && !DECLARES.contains(site.at(-1).text());
        return switch (call.form()) {
            case CALL -> called && (call.owner().isEmpty() || site.at(-2).is(call.owner()));
            case INSTANCE_CALL ->
                called
                        && (isOnInstance(call, site)
                                || (!call.name().equals("init")
                                        && site.at(1).inner().stream()
                                                .anyMatch(token -> token.is(call.parameters()
                                                        .get(0)
                                                        .keys()
                                                        .get(0)))));
            case KEY_OF_OBJECT -> site.outer() != null && site.at(1).is(":");
            case PROPERTY ->
                (site.at(1).is("=")
                                ? site.at(-1).is(".")
                                : site.at(1).is(":")
                                        && site.outer() != null
                                        && site.outer().at(0).is("["))
                        && isOnInstance(call, site);
        };
    }

    /** Whether the owner stands shortly before, or a variable that is named after it. */
    private static boolean isOnInstance(Call call, Site site) {
        for (int back = 1; back <= 8; back++) {
            Token token = site.at(-back);
            if (token.is(call.owner()) || token.inner().stream().anyMatch(part -> part.is(call.owner()))) {
                return true;
            }
            if (token.is(";")
                    || token.is("{")
                    || (token.startsLine() && token.isName() && !site.at(1).is(":"))) {
                break;
            }
        }
        return site.at(-1).is(".") && Texts.lower(site.at(-2).text()).matches(".*(signin|google).*");
    }

    private Optional<Found> read(Library library, Call call, Site site) {
        Conditions.Reach reach = constants.reach(site);
        if (reach == Conditions.Reach.NO
                || (IosConfigurations.isMadeBy(call) && new IosConfigurations(target, index).isDiscarded(site))) {
            return Optional.empty();
        }
        Invocation arguments =
                switch (call.form()) {
                    case KEY_OF_OBJECT -> constants.asArgument(requireNonNull(site.outer()));
                    case PROPERTY -> constants.asArgument(site.moved(2));
                    case CALL, INSTANCE_CALL -> constants.arguments(site);
                };
        return Optional.of(new Found(library, call, site, arguments, reach));
    }

    /** Those that this platform reads. */
    List<Argument> arguments(Found found) {
        return found.call().parameters().stream()
                .filter(parameter -> parameter.purpose().appliesTo(target.platform()))
                .map(parameter -> argument(found, parameter))
                .toList();
    }

    private Argument argument(Found found, Call.Parameter parameter) {
        String key = parameter.keys().stream()
                .filter(each -> !(found.option(each) instanceof Value.Null))
                .findFirst()
                .orElse(null);
        Value value = parameter.position() < 0 ? Value.NULL : found.arguments().argument(parameter.position());
        if (key != null) {
            value = found.option(key);
        }
        String name =
                requireNonNullElse(key, parameter.keys().stream().findFirst().orElse(""));

        if (IosConfigurations.isMadeBy(found.call())
                && !(value instanceof Value.Null)
                && !new IosConfigurations(target, index).isAnyHandedOver()) {
            value = Values.likely(
                    value,
                    new Value.Unknown(
                            "code that gives the GIDConfiguration to GIDSignIn, which was not found",
                            found.arguments().location()));
        }
        if (!parameter.since().isEmpty()) {
            Optional<Version> version = Packages.in(index.tree(), target.app().folder())
                    .version(found.library().all(Trait.Dependency.class).get(0).name());
            value = version.isPresent() || value instanceof Value.Null
                    ? value
                    : Values.likely(
                            value,
                            new Value.Unknown(
                                    "the version of " + found.library().title(),
                                    found.arguments().location()));
            value = version.filter(known -> known.isBelow(parameter.since())).isPresent() ? Value.NULL : value;
        }
        return new Argument(
                parameter.purpose(), name.substring(name.lastIndexOf('.') + 1), value, found.site(), found.reach());
    }
}
