package whorl.artifact.ios;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.ZipArchive;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.GoogleValues;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Texts;

/** Puts an IPA's Info.plist, Firebase file and entitlements together. */
public final class IpaReader {
    private static final String INFO = "Info.plist";
    private static final String FIREBASE = "GoogleService-Info.plist";
    private static final Pattern OWN_INFO = Pattern.compile("Payload/[^/]+\\.app/Info\\.plist");
    private final ZipArchive zip;
    private final String folder;

    private record Firebase(
            GoogleValues values,
            @Nullable String clientId,
            @Nullable String bundleId) {}

    private IpaReader(ZipArchive zip, String folder) {
        this.zip = zip;
        this.folder = folder;
    }

    /** Nothing if the archive holds no iOS app. */
    public static Optional<IosBuild> read(String file, ZipArchive zip) {
        List<String> apps = zip.entries().stream()
                .map(ArchiveEntry::name)
                .filter(name -> OWN_INFO.matcher(name).matches())
                .toList();
        if (apps.size() > 1) {
            throw new InputException(
                    "this IPA holds " + apps.size() + " apps in Payload, where there must be one. Export it again");
        }
        return apps.stream()
                .findFirst()
                .map(info -> new IpaReader(zip, info.substring(0, info.length() - INFO.length())))
                .flatMap(reader -> reader.read(file));
    }

    private Optional<IosBuild> read(String file) {
        Firebase firebase = plist(FIREBASE, IpaReader::firebase).orElse(new Firebase(GoogleValues.NONE, null, null));
        IosBuild.Entitlements entitlements = plist(INFO, info -> text(info, "CFBundleExecutable"))
                .flatMap(name -> zip.find(folder + name))
                .flatMap(this::entitlements)
                .orElse(null);
        return plist(INFO, info -> describe(file, info, firebase, entitlements));
    }

    private static IosBuild describe(
            String file, JsonNode info, Firebase firebase, IosBuild.@Nullable Entitlements entitlements) {
        String bundleId = text(info, "CFBundleIdentifier");
        if (bundleId == null) {
            throw info.get("CFBundleIdentifier").fault("is missing");
        }
        String clientId = either(text(info, "GIDClientID"), firebase.clientId());
        GoogleValues bundled = firebase.values();
        return new IosBuild(
                file,
                bundleId,
                text(info, "CFBundleShortVersionString"),
                text(info, "CFBundleVersion"),
                either(text(info, "CFBundleDisplayName"), text(info, "CFBundleName")),
                new GoogleValues(
                        either(text(info, "GIDServerClientID"), bundled.webClientId()),
                        bundled.projectId(),
                        bundled.projectNumber(),
                        bundled.appId(),
                        bundled.apiKey()),
                clientId,
                Objects.equals(clientId, firebase.clientId()) ? firebase.bundleId() : null,
                info.get("CFBundleURLTypes").items().stream()
                        .flatMap(type -> type.get("CFBundleURLSchemes").texts().stream())
                        .distinct()
                        .toList(),
                entitlements);
    }

    private static Firebase firebase(JsonNode plist) {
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

    private Optional<IosBuild.Entitlements> entitlements(ArchiveEntry executable) {
        try {
            return new MachO(zip, executable).codeSignature().flatMap(CodeSignature::entitlements);
        } catch (InputException e) {
            throw e.at(Texts.quote(executable.name()));
        }
    }

    private <T> Optional<T> plist(String name, Function<JsonNode, @Nullable T> reader) {
        Optional<byte[]> content = zip.find(folder + name).map(entry -> zip.read(entry, Plist.LARGEST));
        try {
            return content.map(Plist::parse).map(reader);
        } catch (InputException e) {
            throw e.at(Texts.quote(folder + name));
        }
    }

    private static @Nullable String text(JsonNode plist, String key) {
        String text = plist.get(key).optionalText();
        return text == null || text.isBlank() ? null : text;
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first == null ? second : first;
    }
}
