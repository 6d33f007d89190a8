package whorl.check.internal.audit;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;

/** Tells products apart by their app IDs, leaving out the words that mark an edition, a build type or a platform. */
public final class SplitProject implements ProjectRule {
    private static final String EDITIONS =
            "free|pro|lite|paid|premium|plus|full|hd|demo|trial|debug|dev|development|staging|stage"
                    + "|qa|test|beta|alpha|nightly|internal|prod|production|release|android|ios|iphone|ipad|mobile|tablet|tv|wear|watch|app";
    private static final Pattern EDITION = Pattern.compile(EDITIONS);
    private static final Pattern GLUED_EDITION = Pattern.compile("(?<=.{3})(" + EDITIONS + ")$");

    @Override
    public List<Finding> check(Project project, Registry registry) {
        // One product often has quite different IDs on the two platforms.
        return Stream.of(Platform.values())
                .flatMap(platform -> check(
                        project,
                        registry.appsOf(project.id()).stream()
                                .filter(app -> app.platform() == platform)
                                .toList())
                        .stream())
                .limit(1)
                .toList();
    }

    private static List<Finding> check(Project project, List<App> apps) {
        Set<List<String>> stems = apps.stream().map(SplitProject::stem).collect(toSet());
        Map<String, String> products = new TreeMap<>();
        apps.forEach(app -> products.putIfAbsent(product(stem(app), stems), app.id()));
        if (products.size() < 2) {
            return List.of();
        }
        return List.of(new Finding(
                Rule.SPLIT_PROJECT,
                project.id(),
                Texts.list(products.values()) + " look like separate products, yet share the project " + project.id()
                        + ".",
                "They show one name and logo on the consent screen and share a quota."
                        + " Consent to one covers all, and disconnecting one signs people out of all.",
                "Give each product its own project, and keep only the editions and"
                        + " platforms of one product together." + " If these are one product, accept this finding."));
    }

    private static List<String> stem(App app) {
        return Arrays.stream(Texts.lower(app.id()).split("\\."))
                .map(part -> part.replaceAll("[_-]", ""))
                .filter(part -> !EDITION.matcher(part).matches())
                .map(part -> GLUED_EDITION.matcher(part).replaceFirst(""))
                .toList();
    }

    /** An ID that extends another app's is of that app's product; the product's name is then its last part. */
    private static String product(List<String> stem, Set<List<String>> stems) {
        return IntStream.rangeClosed(1, stem.size())
                .filter(length -> stems.contains(stem.subList(0, length)))
                .mapToObj(length -> stem.get(length - 1))
                .findFirst()
                .orElse("");
    }
}
