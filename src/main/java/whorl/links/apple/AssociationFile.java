package whorl.links.apple;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.links.site.SiteJson;
import whorl.model.Bytes;
import whorl.model.InputException;
import whorl.model.Texts;

/** Writes apple-app-site-association. */
public final class AssociationFile {
    private AssociationFile() {}

    /**
     * The existing file with an entry added, in the map's order, for each app that it lacks. Patterns replace an app's
     * old ones, and may start with "NOT "; a new app without patterns gets every path.
     * A malformed existing file is refused.
     */
    public static String generate(Map<String, List<String>> pathPatternsByAppId, @Nullable Bytes existing) {
        return generate(pathPatternsByAppId, List.of(), existing);
    }

    /** The same, and these apps get the site's passkeys and passwords. */
    public static String generate(
            Map<String, List<String>> pathPatternsByAppId, List<String> credentials, @Nullable Bytes existing) {
        JsonNode root;
        try {
            root = existing == null ? Json.parse("{}") : SiteJson.anyEncoding(SignedForm.unwrap(existing));
        } catch (InputException e) {
            throw e.at("the existing apple-app-site-association");
        }
        Association before = sound(
                root.isObject() && root.names().isEmpty() ? "{\"appclips\":{}}" : Json.compact(root),
                "the existing apple-app-site-association");
        List<Object> details = entries(root.get("applinks").get("details"));
        pathPatternsByAppId.forEach((appId, patterns) -> {
            if (!before.names(appId)) {
                details.add(entry(appId, patterns.isEmpty() ? List.of("/*") : patterns));
            } else if (!patterns.isEmpty()) {
                replace(details, appId, entry(appId, patterns));
            }
        });
        Map<String, Object> applinks = SiteJson.members(root.get("applinks"));
        applinks.put("details", details);
        Map<String, Object> file = SiteJson.members(root);
        if (!details.isEmpty()) {
            file.put("applinks", applinks);
        }
        if (!credentials.isEmpty()) {
            file.put(
                    "webcredentials",
                    Json.object(
                            "apps",
                            Stream.concat(before.extras().credentials().stream(), credentials.stream())
                                    .distinct()
                                    .toList()));
        }
        String text = SiteJson.write(file, AssociationParser.LIMIT);
        sound(text, "the new apple-app-site-association");
        return text;
    }

    private static Object entry(String appId, List<String> patterns) {
        if (!AppIds.isValid(appId)) {
            throw new InputException(Texts.quote(appId) + " is not an app ID: it should be " + AppIds.FORM);
        }
        return Json.object(
                "appIDs",
                List.of(appId),
                "components",
                patterns.stream().map(AssociationFile::component).toList());
    }

    /** The new entry takes the place of the app's first. Apps that shared an entry with it keep theirs. */
    private static void replace(List<Object> details, String appId, Object fresh) {
        List<Object> result = new ArrayList<>();
        for (Object detail : details) {
            JsonNode entry = Json.parse(Json.compact(detail));
            List<String> apps = Stream.concat(
                            Stream.ofNullable(entry.get("appID").optionalText()), entry.get("appIDs").texts().stream())
                    .distinct()
                    .toList();
            if (!apps.contains(appId)) {
                result.add(detail);
                continue;
            }
            if (!result.contains(fresh)) {
                result.add(fresh);
            }
            if (apps.size() > 1) {
                Map<String, Object> rest = SiteJson.members(entry);
                rest.remove("appID");
                rest.put(
                        "appIDs",
                        apps.stream().filter(app -> !app.equals(appId)).toList());
                result.add(rest);
            }
        }
        details.clear();
        details.addAll(result);
    }

    /** The oldest form, an object keyed by app ID, becomes a list so that it has an order. */
    private static List<Object> entries(JsonNode details) {
        if (!details.isObject()) {
            return new ArrayList<>(details.items());
        }
        List<Object> entries = new ArrayList<>();
        for (String appId : details.names()) {
            Map<String, Object> entry = SiteJson.members(details.get(appId));
            entry.put("appID", appId);
            entries.add(entry);
        }
        return entries;
    }

    private static Object component(String pattern) {
        return pattern.startsWith(AssociationParser.NOT)
                ? Json.object("/", pattern.substring(AssociationParser.NOT.length()), "exclude", true)
                : Json.object("/", pattern);
    }

    private static Association sound(String json, String name) {
        Association file = new AssociationParser(name).parse(new Bytes(json.getBytes(StandardCharsets.UTF_8)));
        if (!file.faults().isEmpty()) {
            throw new InputException(file.problems().get(0));
        }
        return file;
    }
}
