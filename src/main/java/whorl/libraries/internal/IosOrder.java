package whorl.libraries.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.AppCode;
import whorl.model.Framework;
import whorl.model.SourceVariant;

/** Where an iOS app's libraries take its clients from, and which of those places is the first that is set. */
public final class IosOrder {
    private static final Trait.OnIos FROM_INFO =
            new Trait.OnIos(IdSource.INFO_PLIST, IdSource.CODE, IdSource.INFO_PLIST, IdSource.FIREBASE_PLIST);
    private static final Trait.OnIos FROM_FIREBASE =
            new Trait.OnIos(IdSource.FIREBASE_PLIST, IdSource.CODE, IdSource.FIREBASE_PLIST);

    private final AppCode code;
    private final @Nullable SourceVariant variant;
    private final List<Library> libraries;
    private final List<Trait.OnIos> order;

    public IosOrder(AppCode code, @Nullable SourceVariant variant) {
        this.code = code;
        this.variant = variant;
        // Google's own library lies under each plugin, and has no say there.
        libraries = AppLibraries.of(code.libraries()).inUse(Library.Flow.NATIVE).stream()
                .filter(library -> (library.framework() == Framework.NATIVE) == (code.framework() == Framework.NATIVE)
                        && !library.all(Trait.OnIos.class).isEmpty())
                .toList();
        // Plugins that Whorl does not know usually hand Google's library the Firebase file's client first.
        List<Trait.OnIos> usual = code.framework() == Framework.NATIVE
                ? List.of(FROM_INFO, FROM_FIREBASE)
                : List.of(FROM_FIREBASE, FROM_INFO);
        order = libraries.isEmpty()
                ? usual
                : libraries.stream()
                        .flatMap(library -> library.all(Trait.OnIos.class).stream())
                        .toList();
    }

    /** The title of the library whose order this is, if it is a known one. */
    public Optional<String> library() {
        return libraries.stream().findFirst().map(Library::title);
    }

    /** The property lists that the iOS client is read from, the strongest first. */
    public List<IdSource.Kind> clientSources() {
        return order.stream()
                .map(each -> each.client().kind())
                .filter(kind -> kind != IdSource.Kind.FIREBASE_PLIST_BY_CODE || variant == null)
                .toList();
    }

    /** Where the web client is read from. A build does not show whether its code passes a client, so all count there. */
    public List<IdSource.Kind> webClientSources() {
        List<Trait.OnIos> taken = order.stream()
                .filter(each -> isSet(each.client().kind()))
                .limit(1)
                .toList();
        Stream<Trait.OnIos> possible =
                variant == null || taken.isEmpty() ? Stream.concat(taken.stream(), order.stream()) : taken.stream();
        return possible.flatMap(each -> each.webClient().stream())
                .map(IdSource::kind)
                .distinct()
                .toList();
    }

    private boolean isSet(IdSource.Kind kind) {
        return switch (kind) {
            case INFO_PLIST -> has("GIDClientID");
            case FIREBASE_PLIST ->
                has("CLIENT_ID")
                        || isUnknown(SourceVariant.Setting.CONFIG_FILE)
                        || (variant != null && variant.config().isMissing());
            case CODE, CONFIG ->
                isUnknown(SourceVariant.Setting.IOS_CLIENT)
                        || has("iosClientId")
                        || code.clientIds().stream().anyMatch(id -> id.origin().isPassedAsIos());
            case URL_SCHEME -> true;
            case RESOURCE, FIREBASE_PLIST_BY_CODE -> false;
        };
    }

    private boolean has(String name) {
        return code.clientIds().stream().anyMatch(id -> name.equals(id.name()));
    }

    private boolean isUnknown(SourceVariant.Setting setting) {
        return variant != null && variant.unknown(setting).isPresent();
    }
}
