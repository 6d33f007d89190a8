package whorl.links.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.links.android.Approvals;
import whorl.links.apple.Association;
import whorl.model.AndroidBuild;
import whorl.model.LinkFilter;
import whorl.model.LinkFilterBuilder;
import whorl.model.UrlRule;
import whorl.testing.Builds;

/** Small texts for brute force, and the inputs of the analysis. */
final class Samples {
    private Samples() {}

    static List<String> texts(int longest, String... tokens) {
        List<String> texts = new ArrayList<>(List.of(""));
        int from = 0;
        for (int length = 0; length < longest; length++) {
            int to = texts.size();
            for (int i = from; i < to; i++) {
                for (String token : tokens) {
                    texts.add(texts.get(i) + token);
                }
            }
            from = to;
        }
        return texts;
    }

    static String text(Random random, int longest, String... tokens) {
        return random.ints(random.nextInt(longest + 1), 0, tokens.length)
                .mapToObj(i -> tokens[i])
                .collect(Collectors.joining());
    }

    static <T> List<T> some(Random random, int most, Supplier<T> one) {
        return Stream.generate(one).limit(1L + random.nextInt(most)).toList();
    }

    static LinkFilter filter(
            String scheme,
            List<LinkFilter.Authority> hosts,
            List<LinkFilter.Match> paths,
            List<LinkFilter.Match> ssps,
            List<LinkFilter.Group> groups) {
        return LinkFilterBuilder.builder()
                .component("Main")
                .reachable(true)
                .autoVerify(true)
                .actions(List.of("android.intent.action.VIEW"))
                .categories(List.of("android.intent.category.DEFAULT", "android.intent.category.BROWSABLE"))
                .schemes(List.of(scheme))
                .authorities(hosts)
                .paths(paths)
                .ssps(ssps)
                .groups(groups)
                .build();
    }

    static LinkFilter web(String host, LinkFilter.Form form, String path) {
        return filter(
                "https",
                List.of(new LinkFilter.Authority(host, null)),
                List.of(new LinkFilter.Match(form, path)),
                List.of(),
                List.of());
    }

    static AndroidBuild app(String name, LinkFilter... filters) {
        AndroidBuild plain = Builds.apk();
        return AndroidBuild.builder()
                .file("app.apk")
                .kind("apk")
                .packageName(name)
                .versionCode(1)
                .sdk(plain.sdk())
                .google(plain.google())
                .signing(plain.signing())
                .filters(List.of(filters))
                .build();
    }

    /** Sites that vouch for every app, with these dynamic rules by package. */
    static Approvals approvals(Map<String, List<UrlRule>> rules) {
        return new Approvals() {
            @Override
            public Optional<String> refusal(String host, AndroidBuild build) {
                return Optional.empty();
            }

            @Override
            public List<UrlRule> dynamicRules(String host, AndroidBuild build) {
                return rules.getOrDefault(build.packageName(), List.of());
            }
        };
    }

    static List<UrlRule> paths(String... paths) {
        return Arrays.stream(paths)
                .map(path -> new UrlRule(
                        path.replace("NOT ", ""), null, Map.of(), null, path.startsWith("NOT "), true, true))
                .toList();
    }

    /** The apps are T.app0, T.app1 and so on. */
    static Association file(boolean ordered, List<List<UrlRule>> apps) {
        List<Association.Detail> details = IntStream.range(0, apps.size())
                .mapToObj(i -> new Association.Detail(List.of("T.app" + i), apps.get(i)))
                .toList();
        return new Association(
                "https://a.com/apple-app-site-association",
                null,
                details,
                Map.of("v", List.of("a", "b?")),
                List.of(),
                ordered,
                List.of(),
                true,
                new Association.Extras(List.of(), List.of()));
    }
}
