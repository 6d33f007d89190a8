package whorl.check.internal.context;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Call;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.IosOrder;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Purpose;
import whorl.libraries.internal.Trait;
import whorl.model.Build;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Platform;

/** Where a build's sign-in libraries take their client IDs from, by their declarations. */
public final class Plugins {
    private final Build build;
    private final AppLibraries libraries;
    private final List<Library> natives;

    Plugins(Build build) {
        this.build = build;
        libraries = AppLibraries.of(build.code().libraries());
        natives = libraries.inUse(Library.Flow.NATIVE);
    }

    private boolean isAndroid() {
        return build.platform() == Platform.ANDROID;
    }

    public IosOrder iosOrder() {
        return new IosOrder(build.code(), build.variant());
    }

    public AppLibraries libraries() {
        return libraries;
    }

    /** Whether the build has a library that signs in through Play services or Google's SDK, and not in a browser. */
    public boolean signsInNatively() {
        return !natives.isEmpty();
    }

    private List<IdSource> androidSources(List<Library> some) {
        return some.stream()
                .flatMap(library -> library.all(Trait.OnAndroid.class).stream())
                .flatMap(order -> order.webClient().stream())
                .toList();
    }

    /** Whether default_web_client_id, or its like on iOS, is used when the code names no ID. */
    public boolean readsSetting() {
        List<IdSource> sources = androidSources(libraries.present());
        if (!isAndroid()
                || sources.stream()
                        .anyMatch(source -> source.kind() == IdSource.Kind.RESOURCE && !source.isOwnSetting())) {
            return true;
        }
        Framework framework = build.code().framework();
        return framework == Framework.NATIVE
                || framework == Framework.FLUTTER
                || (framework == Framework.UNITY && sources.isEmpty());
    }

    /** The library that cannot sign in without a web client ID, if the build has no other. */
    Optional<String> needingWebClient() {
        List<Library> signing = natives.stream()
                .filter(library -> !library.all(Trait.OnAndroid.class).isEmpty())
                .toList();
        return signing.stream()
                .findFirst()
                .filter(first -> signing.stream().allMatch(library -> library.has(Trait.Flag.NEEDS_WEB_CLIENT)))
                .map(Library::title);
    }

    /** Whether the build's libraries are known not to read an ID from this place. */
    boolean ignores(FoundClientId found) {
        List<IdSource> sources = androidSources(natives);
        if (!isAndroid()) {
            return found.origin().isPassedAsWeb()
                    && Collections.disjoint(
                            iosOrder().webClientSources(), List.of(IdSource.Kind.CODE, IdSource.Kind.CONFIG));
        }
        if (sources.isEmpty() || found.origin().isPassedAsWeb()) {
            return false;
        }
        if (sources.stream().noneMatch(source -> source.kind() == IdSource.Kind.CODE)) {
            return true;
        }
        if (sources.stream().anyMatch(IdSource::isOwnSetting) && found.origin() != FoundClientId.Origin.JAVASCRIPT) {
            List<FoundClientId> all = build.code().clientIds();
            String first = sources.stream()
                    .filter(IdSource::isOwnSetting)
                    .map(IdSource::name)
                    .filter(name -> all.stream().anyMatch(other -> passes(other) && name.equals(other.name())))
                    .findFirst()
                    .orElse("");
            return all.stream().anyMatch(other -> other.origin().isPassedAsWeb())
                    || !(passes(found) && first.equals(found.name()));
        }
        return natives.stream().anyMatch(library -> library.has(Trait.Flag.TAKES_NO_ANDROID_CLIENT))
                && ClientIds.wordsOf(found).contains("android")
                && !ClientIds.isNamedWeb(found);
    }

    /** Whether a library passes this ID as the web client unless the code overrides it, whatever its key is called. */
    boolean passes(FoundClientId found) {
        // In source, the config's value has the place where it is written, which may be an .env file.
        boolean inConfig = found.place().contains("capacitor.config.")
                || (found.location() != null && found.origin() == FoundClientId.Origin.ASSET);
        return isAndroid()
                && androidSources(natives).stream()
                        .filter(IdSource::isOwnSetting)
                        .anyMatch(source -> source.kind() == IdSource.Kind.CONFIG
                                ? inConfig
                                : source.key().equals(found.name()));
    }

    /** Whether one parameter is the iOS client on iOS and the web client on Android. */
    boolean takesIosKeyAsWebClient() {
        return libraries.all(Call.class).stream()
                .anyMatch(call -> !Collections.disjoint(
                        call.keysOf(Purpose.IOS_CLIENT), call.keysOf(Purpose.ANDROID_WEB_CLIENT)));
    }

    /** The path of the redirect to the app's own ID, where a library makes one. */
    public Optional<String> pathOfAppRedirect() {
        return libraries.all(Trait.ReturnsToAppId.class).stream()
                .map(Trait.ReturnsToAppId::path)
                .findFirst();
    }

    /** How to hand the web client ID over, as an instruction that follows "Pass it". */
    String howToPass() {
        return advice(Purpose.webClientOn(build.platform()));
    }

    /** That of the app's own library. With none, that of its framework's libraries, or else of Google's own. */
    public String advice(Purpose purpose) {
        Framework framework = purpose == Purpose.REDIRECT
                ? Framework.NATIVE
                : build.code().framework().base();
        // Google's own library lies under each plugin, but the app cannot reach its settings.
        Stream<Library> own = purpose == Purpose.REDIRECT
                ? libraries.present().stream()
                : Stream.concat(natives.stream(), libraries.inUse(Library.Flow.BROWSER).stream())
                        .filter(library ->
                                (library.framework() == Framework.NATIVE) == (framework == Framework.NATIVE));
        List<String> texts = advice(own, purpose).stream().limit(1).toList();
        if (texts.isEmpty() && framework != Framework.NATIVE) {
            texts = advice(
                    Libraries.ALL.stream()
                            .filter(library ->
                                    library.framework() == framework && library.flow() == Library.Flow.NATIVE),
                    purpose);
        }
        return String.join(
                "; or ",
                texts.isEmpty()
                        ? advice(Libraries.ALL.stream().filter(library -> library.has(Trait.Flag.USUAL)), purpose)
                        : texts);
    }

    private static List<String> advice(Stream<Library> some, Purpose purpose) {
        return some.flatMap(library -> library.all(Trait.Advice.class).stream())
                .filter(advice -> advice.purpose() == purpose)
                .map(Trait.Advice::text)
                .distinct()
                .toList();
    }
}
