package whorl.artifact.ios;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.JsonNode;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.IosOrder;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.GoogleValues;
import whorl.model.IosBuild;
import whorl.model.SourceVariant;

/** What an iOS app's two property lists say, and which of their clients its framework reads. */
public record IosSettings(Info info, Firebase firebase) {
    /** From Info.plist. */
    public record Info(
            String bundleId,
            @Nullable String version,
            @Nullable String buildNumber,
            @Nullable String label,
            @Nullable String clientId,
            @Nullable String serverClientId,
            List<String> urlSchemes) {
        static Info of(JsonNode plist) {
            String bundleId = text(plist, "CFBundleIdentifier");
            if (bundleId == null) {
                throw plist.get("CFBundleIdentifier").fault("is missing");
            }
            return new Info(
                    bundleId,
                    text(plist, "CFBundleShortVersionString"),
                    text(plist, "CFBundleVersion"),
                    either(text(plist, "CFBundleDisplayName"), text(plist, "CFBundleName")),
                    text(plist, "GIDClientID"),
                    text(plist, "GIDServerClientID"),
                    plist.get("CFBundleURLTypes").items().stream()
                            .flatMap(type -> type.get("CFBundleURLSchemes").texts().stream())
                            .distinct()
                            .toList());
        }
    }

    /** From GoogleService-Info.plist. */
    public record Firebase(
            GoogleValues values,
            @Nullable String clientId,
            @Nullable String bundleId) {
        public static final Firebase NONE = new Firebase(GoogleValues.NONE, null, null);

        public static Firebase of(JsonNode plist) {
            return new Firebase(
                    new GoogleValues(
                            text(plist, "SERVER_CLIENT_ID"),
                            text(plist, "PROJECT_ID"),
                            text(plist, "GCM_SENDER_ID"),
                            text(plist, "GOOGLE_APP_ID"),
                            text(plist, "API_KEY")),
                    text(plist, "CLIENT_ID"),
                    text(plist, "BUNDLE_ID"));
        }
    }

    /** Every client ID of the two files, read or not, under the names that messages give the files. */
    public List<FoundClientId> clientIds(String infoFile, String firebaseFile) {
        return Stream.of(
                        found(info.clientId(), Origin.IOS_SETTING, infoFile, "GIDClientID"),
                        found(firebase.clientId(), Origin.IOS_SETTING, firebaseFile, "CLIENT_ID"),
                        found(info.serverClientId(), Origin.WEB_SETTING, infoFile, "GIDServerClientID"),
                        found(firebase.values().webClientId(), Origin.WEB_SETTING, firebaseFile, "SERVER_CLIENT_ID"))
                .flatMap(Optional::stream)
                .toList();
    }

    public IosBuild describe(
            String file,
            String kind,
            IosBuild.@Nullable Entitlements entitlements,
            AppCode code,
            @Nullable SourceVariant variant) {
        GoogleValues bundled = firebase.values();
        IosOrder order = new IosOrder(code, variant);
        String clientId = first(order.clientSources(), info.clientId(), firebase.clientId());
        String serverClientId = first(order.webClientSources(), info.serverClientId(), bundled.webClientId());
        return IosBuild.builder()
                .file(file)
                .packageName(info.bundleId())
                .versionName(info.version())
                .buildNumber(info.buildNumber())
                .label(info.label())
                .google(new GoogleValues(
                        serverClientId,
                        bundled.projectId(),
                        bundled.projectNumber(),
                        bundled.appId(),
                        bundled.apiKey()))
                .clientId(clientId)
                .configBundleId(Objects.equals(clientId, firebase.clientId()) ? firebase.bundleId() : null)
                .urlSchemes(info.urlSchemes())
                .entitlements(entitlements)
                .kind(kind)
                .code(code)
                .variant(variant)
                .build();
    }

    private static Optional<FoundClientId> found(@Nullable String id, Origin origin, String file, String key) {
        return id == null ? Optional.empty() : Optional.of(new FoundClientId(id, origin, file + " (" + key + ")", key));
    }

    private static @Nullable String text(JsonNode plist, String key) {
        String text = plist.get(key).optionalText();
        return text == null || text.isBlank() ? null : text;
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first == null ? second : first;
    }

    private static @Nullable String first(
            List<IdSource.Kind> order, @Nullable String inInfo, @Nullable String inFirebase) {
        for (IdSource.Kind kind : order) {
            String id =
                    switch (kind) {
                        case INFO_PLIST -> inInfo;
                        case FIREBASE_PLIST, FIREBASE_PLIST_BY_CODE -> inFirebase;
                        default -> null;
                    };
            if (id != null) {
                return id;
            }
        }
        return null;
    }
}
