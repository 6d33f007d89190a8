package whorl.source.variant;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import whorl.artifact.ios.IosSettings;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.GoogleValues;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Names;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.SourceVariant.Setting;
import whorl.source.files.ProjectTree;

/** What a variant takes from the Firebase config file that it is built with. */
public record FirebaseConfig(ProjectTree tree, VariantBuilder variant, String appId) {
    /** The values that the Google Services plugin would generate. */
    public GoogleValues android(Path file) {
        try {
            JsonNode root = tree.parse(file, text -> Json.parse(JsonComments.blank(text)));
            GoogleValues values = tree.parse(file, text -> android(file, root));
            refusedForm(file)
                    .ifPresent(form -> variant.assume(
                            Setting.CONFIG_FILE,
                            tree.shown(file) + " " + form
                                    + ", which the build may refuse. Whorl assumed that it is replaced by a plain copy.",
                            tree.at(file, 1)));
            new OtherConfigFiles(tree, variant, appId).compareWith(file);
            return values;
        } catch (InputException e) {
            unreadable(file, e);
            return GoogleValues.NONE;
        }
    }

    private Optional<String> refusedForm(Path file) {
        String text = tree.text(file);
        if (new String(tree.bytes(file), StandardCharsets.UTF_8).indexOf(0) >= 0) {
            return Optional.of("is saved as UTF-16 or UTF-32");
        }
        return JsonComments.blank(text).equals(text) ? Optional.empty() : Optional.of("has comments");
    }

    /** Says so where the file that Gradle takes lacks the app, and one further down its list has it. */
    public void noteLaterFile(Path taken, List<Path> places) {
        Predicate<Path> hasApp =
                file -> tree.has(file) && tree.textOrEmpty(file).contains('"' + appId + '"');
        if (!hasApp.test(taken)) {
            places.stream()
                    .filter(hasApp)
                    .findFirst()
                    .ifPresent(file -> variant.note(tree.shown(file) + " lists " + appId
                            + ". Gradle would take that file if " + tree.shown(taken) + " were deleted."));
        }
    }

    private GoogleValues android(Path file, JsonNode root) {
        JsonNode project = root.get("project_info");
        String projectId = project.get("project_id").text();
        Map<String, JsonNode> clients = new LinkedHashMap<>();
        root.get("client")
                .items()
                .forEach(client -> clients.putIfAbsent(
                        client.get("client_info")
                                .get("android_client_info")
                                .get("package_name")
                                .text(),
                        client));
        clients.values()
                .forEach(client -> client.get("oauth_client")
                        .items()
                        .forEach(each -> Names.clientId(each.get("client_id").text())));
        JsonNode own = clients.get(appId);
        state(file, own != null, "\"package_name\"", List.copyOf(clients.keySet()));
        if (clients.values().stream()
                .anyMatch(client -> !client.get("oauth_client").items().isEmpty())) {
            variant.configuresSignIn();
        }
        if (own == null) {
            return new GoogleValues(
                    null, projectId, project.get("project_number").optionalText(), null, null);
        }
        return new GoogleValues(
                own.get("oauth_client").items().stream()
                        .filter(client -> "3".equals(client.get("client_type").optionalText()))
                        .map(client -> client.get("client_id").text())
                        .findFirst()
                        .orElse(null),
                projectId,
                project.get("project_number").optionalText(),
                own.get("client_info").get("mobilesdk_app_id").optionalText(),
                own.get("api_key").items().stream()
                        .flatMap(key -> Stream.ofNullable(key.get("current_key").optionalText()))
                        .findFirst()
                        .orElse(null));
    }

    public IosSettings.Firebase ios(Path file) {
        byte[] content = tree.bytes(file);
        try {
            IosSettings.Firebase found = IosSettings.Firebase.of(Plist.parse(content));
            String bundleId = found.bundleId();
            if (bundleId == null) {
                throw new InputException("it has no BUNDLE_ID");
            }
            state(file, bundleId.equalsIgnoreCase(appId), ">" + bundleId + "<", List.of(bundleId));
            if (found.clientId() != null) {
                variant.configuresSignIn();
            }
            return found;
        } catch (InputException e) {
            unreadable(file, e.at(tree.shown(file)));
            return IosSettings.Firebase.NONE;
        }
    }

    private void state(Path file, boolean fits, String marker, List<String> apps) {
        variant.place(Setting.CONFIG_FILE, tree.find(file, marker));
        variant.config(new ConfigFile(
                fits || appId.equals(SourceVariant.UNKNOWN_ID) ? ConfigFile.State.FITS : ConfigFile.State.LACKS_APP,
                tree.shown(file),
                tree.find(file, marker),
                apps));
    }

    /** Such a file is usually a stand-in that a pipeline replaces. */
    private void unreadable(Path file, InputException fault) {
        variant.unknown(
                Setting.CONFIG_FILE,
                "The config file could not be read: " + fault.getMessage() + ".",
                tree.at(file, 1));
    }

    public void missing(Path file, Location askedAt, boolean required) {
        variant.config(new ConfigFile(
                required ? ConfigFile.State.MISSING : ConfigFile.State.MISSING_OPTIONAL,
                tree.shown(file),
                askedAt,
                List.of()));
    }
}
