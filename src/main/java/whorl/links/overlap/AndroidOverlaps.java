package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.ALL;
import static whorl.links.overlap.Language.Constant.EMPTY;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import whorl.links.android.AndroidResolver;
import whorl.links.android.Approvals;
import whorl.links.android.Filters;
import whorl.links.effort.Effort;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Route;
import whorl.model.Rule;
import whorl.model.UrlRule;

/** Links that two Android apps both take, and path rules that take none. */
public final class AndroidOverlaps {
    private static final Comparator<String> HTTPS_FIRST =
            Comparator.comparing((String scheme) -> !scheme.equals("https")).thenComparing(Comparator.naturalOrder());
    private static final Language WITH_HOST = Globs.literal("//", Parts.split(EMPTY.not(), ":/?#", ALL));

    private AndroidOverlaps() {}

    /**
     * One finding for each pair of packages that share a link on this API level.
     *
     * @throws InputException if the patterns are too intricate to tell
     */
    public static List<Finding> check(List<AndroidBuild> builds, int api, Approvals approvals) {
        List<AndroidLinks> apps = builds.stream()
                .filter(build -> build.sdk().min() <= api)
                .sorted(Comparator.comparing(AndroidBuild::packageName))
                .map(build -> about(build, () -> new AndroidLinks(build, api, approvals)))
                .toList();
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (int i = 0; i < apps.size(); i++) {
            AndroidLinks first = apps.get(i);
            for (AndroidLinks second : apps.subList(i + 1, apps.size())) {
                AndroidBuild a = first.build();
                AndroidBuild b = second.build();
                String subject = a.packageName() + " " + b.packageName();
                if (a.packageName().equals(b.packageName()) || findings.containsKey(subject)) {
                    continue;
                }
                AndroidResolver phone = new AndroidResolver(List.of(a, b), api, approvals);
                try {
                    Effort.bounded(() -> common(first, second, phone))
                            .ifPresent(url -> findings.put(
                                    subject,
                                    overlap(
                                            subject,
                                            a,
                                            b,
                                            url,
                                            api,
                                            winner(
                                                    phone.resolve(url),
                                                    new AndroidResolver(List.of(b, a), api, approvals).resolve(url)))));
                } catch (InputException e) {
                    throw e.at("The links of " + a.packageName() + " and " + b.packageName());
                }
            }
        }
        return List.copyOf(findings.values());
    }

    /** A finding if filters take this verified host, and yet no link to it opens the app. */
    public static Optional<Finding> noLink(AndroidBuild build, String host, int api, Approvals approvals) {
        List<LinkFilter> filters = build.filters().stream()
                .filter(f -> Filters.takesLinks(f)
                        && f.authorities().stream()
                                .anyMatch(named -> named.host().equalsIgnoreCase(host)))
                .toList();
        if (filters.isEmpty()) {
            return Optional.empty();
        }
        return about(build, () -> {
            AndroidLinks links = new AndroidLinks(build, api, approvals);
            Language declared =
                    links.declared("https").or(links.declared("http")).and(AndroidLinks.onHost(host));
            boolean none = ExampleSearch.isEmpty(declared);
            if (!none && !ExampleSearch.isEmpty(declared.and(links.allowed()))) {
                return Optional.empty();
            }
            String filter = filters.get(0).describe();
            String cause = none
                    ? "the rules of the " + filter + " let no URL in."
                    : "the dynamic rules in the site's assetlinks.json exclude all that the " + filter + " takes.";
            String fix = none
                    ? "Correct the filter's path rules. A filter whose groups only block needs one"
                            + " that allows the rest."
                    : "A link that no dynamic rule fits is excluded."
                            + " End the list with {\"/\": \"*\"}, or add the app's paths.";
            return Optional.of(new Finding(
                    Rule.APP_GETS_NO_LINK,
                    host + " " + build.packageName(),
                    "No link to " + host + " opens " + build.packageName() + ": " + cause,
                    "Every link to this host opens in the browser" + (none ? "." : " on Android 15 and later."),
                    fix));
        });
    }

    /** A link that the earlier build's filters take and the later one's do not, or whose host it no longer verifies. */
    public static Optional<String> lostLink(AndroidBuild earlier, AndroidBuild later, int api) {
        Approvals none = new Approvals() {
            @Override
            public Optional<String> refusal(String fileHost, AndroidBuild build) {
                return Optional.empty();
            }

            @Override
            public List<UrlRule> dynamicRules(String fileHost, AndroidBuild build) {
                return List.of();
            }
        };
        return about(later, () -> {
            AndroidLinks old = new AndroidLinks(earlier, api, none);
            AndroidLinks now = new AndroidLinks(later, api, none);
            return old.schemes().stream()
                    .filter(scheme -> !scheme.startsWith("com.googleusercontent.") && !scheme.equals("msauth"))
                    .sorted(HTTPS_FIRST)
                    .flatMap(scheme -> ExampleSearch.find(
                            old.opened(scheme).and(now.opened(scheme).not()).and(WITH_HOST), rest -> true)
                            .map(rest -> scheme + ":" + rest)
                            .stream())
                    .findFirst();
        });
    }

    /** One finding for each path rule that no link satisfies. */
    public static List<Finding> deadPatterns(AndroidBuild build) {
        return about(build, () -> DeadPaths.of(build));
    }

    private static <T> T about(AndroidBuild build, Supplier<T> question) {
        try {
            return Effort.bounded(question);
        } catch (InputException e) {
            throw e.at(build.file());
        }
    }

    private static Optional<String> common(AndroidLinks a, AndroidLinks b, AndroidResolver phone) {
        List<String> schemes = a.schemes().stream()
                .filter(b.schemes()::contains)
                // What is no scheme, such as "app://", is in no link.
                .filter(scheme -> scheme.matches("[A-Za-z0-9][A-Za-z0-9+._-]*"))
                .sorted(HTTPS_FIRST)
                .toList();
        for (String scheme : schemes) {
            Predicate<String> confirmed = rest -> {
                Address url = Address.parse(scheme + ":" + rest);
                return phone.takes(a.build(), url) && phone.takes(b.build(), url);
            };
            Language both = a.declared(scheme).and(b.declared(scheme));
            // Only apps whose manifests meet are worth asking their sites about.
            if (ExampleSearch.isEmpty(both)) {
                continue;
            }
            Optional<String> found = Filters.isWeb(scheme)
                    ? ExampleSearch.find(
                            CombinedLanguage.all(List.of(both, WITH_HOST, a.allowed(), b.allowed())), confirmed)
                    : ExampleSearch.find(both.and(WITH_HOST), confirmed).or(() -> ExampleSearch.find(both, confirmed));
            if (found.isPresent()) {
                String rest = found.get();
                return Optional.of(
                        scheme + ":" + (rest.endsWith("/") && confirmed.test(rest + "1") ? rest + "1" : rest));
            }
        }
        return Optional.empty();
    }

    private static String winner(Route oneOrder, Route otherOrder) {
        if (oneOrder.outcome() != Route.Outcome.APP) {
            return oneOrder.outcome() == Route.Outcome.CHOOSER
                    ? "Android asks the person to choose"
                    : "the browser opens it, and neither app does";
        }
        return Objects.equals(oneOrder.app(), otherOrder.app())
                ? oneOrder.app() + " opens it"
                : "the one installed last opens it";
    }

    private static Finding overlap(String subject, AndroidBuild a, AndroidBuild b, String url, int api, String winner) {
        return new Finding(
                        Rule.LINK_OVERLAP,
                        subject,
                        a.packageName() + " and " + b.packageName() + " both take " + url
                                + ". With both installed on API level " + api + ", " + winner + ".",
                        "People who have both apps may not land in the one that the link was meant for.",
                        "Give each app its own scheme, host or paths in its intent filters."
                                + " On Android a more specific path does not win.")
                .withValue("Example link", url);
    }
}
