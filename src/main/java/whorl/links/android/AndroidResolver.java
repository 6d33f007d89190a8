package whorl.links.android;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.effort.Effort;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.InputException;
import whorl.model.LinkFilter;
import whorl.model.Route;
import whorl.model.Route.Outcome;
import whorl.model.Texts;

/** A phone of one API level with these builds installed, on which nobody has changed a default. */
public final class AndroidResolver {
    /** An app with its filters that take the link, as declared. */
    private record Claim(AndroidBuild build, List<LinkFilter> filters) {
        String app() {
            return build.packageName();
        }

        int priority() {
            return filters.stream().mapToInt(AndroidResolver::priority).max().orElse(0);
        }
    }

    private final int api;
    private final Verification verification;
    /** In order of first install, which an update does not change. */
    private final Map<String, AndroidBuild> installed = new LinkedHashMap<>();

    private final List<String> installSteps = new ArrayList<>();

    public AndroidResolver(List<AndroidBuild> inInstallOrder, int api, Approvals approvals) {
        this.api = api;
        this.verification = new Verification(api, approvals);
        for (AndroidBuild build : inInstallOrder) {
            String name = build.packageName() + " " + build.version();
            if (build.sdk().min() > api) {
                installSteps.add(name + " is not installed: it needs API level "
                        + build.sdk().min() + " and the phone has " + api + ".");
            } else if (installed.put(build.packageName(), build) != null) {
                installSteps.add(name + " updates the earlier build and keeps its place in the install order.");
            }
        }
    }

    public Route resolve(String url) {
        Address address = Address.parse(Effort.link(Texts.trim(url)));
        if (!address.scheme().matches("[A-Za-z0-9][A-Za-z0-9+._-]*")) {
            throw new InputException(
                    "The link " + Texts.quote(url) + " has no scheme; begin it with one, such as https://");
        }
        List<String> steps = new ArrayList<>(installSteps);
        List<Claim> claims = claims(address, steps);
        boolean web = Filters.isWeb(address.scheme());
        if (claims.isEmpty()) {
            return browser(
                    claims,
                    steps,
                    web
                            ? "No app takes the link, so it opens in the browser."
                            : "No app takes the link and it is no web link, so nothing opens it.");
        }
        if (web) {
            return resolveWeb(Escapes.asAndroid(address), claims, steps);
        }
        steps.add("Android verifies only http and https links, so any app may claim this scheme.");
        return compete(claims, claims, steps);
    }

    /** Whether this build's filters, narrowed by dynamic rules where the version has them, take the URL. */
    public boolean takes(AndroidBuild build, Address url) {
        return !fitting(build, url).isEmpty()
                && verification.excludedBy(build, url).isEmpty();
    }

    private List<LinkFilter> fitting(AndroidBuild build, Address url) {
        return build.filters().stream()
                .filter(f -> Filters.matches(f, url, api))
                .map(f -> Filters.seenBy(f, api))
                .toList();
    }

    private List<Claim> claims(Address url, List<String> steps) {
        List<Claim> claims = new ArrayList<>();
        installed.forEach((app, build) -> {
            List<LinkFilter> filters = fitting(build, url);
            Optional<String> out = filters.isEmpty()
                    ? Optional.of(Misses.explain(build, url, api))
                    : verification
                            .excludedBy(build, url)
                            .map(site ->
                                    "its manifest takes the link, but the dynamic rules of " + site + " exclude it");
            if (out.isPresent()) {
                steps.add(app + " drops out: " + out.get() + ".");
            } else {
                steps.add(app + " takes the link in " + Texts.list(components(filters)) + ".");
                claims.add(new Claim(build, filters));
            }
        });
        return claims;
    }

    private Route resolveWeb(Address url, List<Claim> claims, List<String> steps) {
        List<Claim> verified = new ArrayList<>();
        for (Claim claim : claims) {
            Optional<String> failure = verification.failure(claim.build(), url);
            steps.add(claim.app()
                    + failure.map(why -> " is not verified for " + url.hostName() + ": " + why)
                            .orElse(" is verified for " + url.hostName())
                    + ".");
            if (failure.isEmpty()) {
                verified.add(claim);
            }
        }
        if (api >= Filters.ANDROID_12) {
            return lastInstalled(verified, claims, steps);
        }
        if (!verified.isEmpty()) {
            return compete(verified, claims, steps);
        }
        if (claims.stream().allMatch(claim -> claim.priority() < 0)) {
            return browser(
                    claims,
                    steps,
                    "The browser outranks unverified filters of negative priority, so it opens the link.");
        }
        return chooser(
                claims,
                steps,
                "With no verified app, versions before Android 12 ask the person to choose between "
                        + Texts.list(apps(claims)) + " and the browser.");
    }

    private static Route lastInstalled(List<Claim> verified, List<Claim> claims, List<String> steps) {
        if (verified.isEmpty()) {
            return browser(
                    claims,
                    steps,
                    "Android 12 and later give web links only to verified apps, so it opens in the browser.");
        }
        Claim winner = verified.get(verified.size() - 1);
        if (verified.size() > 1) {
            steps.add("Of the verified apps " + Texts.list(apps(verified))
                    + ", Android 12 and later pick the one installed last.");
        }
        return opens(winner, winner.filters().get(winner.filters().size() - 1).component(), claims, steps);
    }

    /** Priority ranks apps, and order ranks filters within one. A more specific path counts for nothing. */
    private static Route compete(List<Claim> rivals, List<Claim> claims, List<String> steps) {
        int top = rivals.stream().mapToInt(Claim::priority).max().orElse(0);
        List<Claim> best =
                rivals.stream().filter(claim -> claim.priority() == top).toList();
        rivals.stream()
                .filter(claim -> claim.priority() < top)
                .forEach(claim -> steps.add(
                        claim.app() + " drops out: its priority " + claim.priority() + " is below " + top + "."));
        if (rivals.stream().flatMap(claim -> claim.filters().stream()).anyMatch(f -> f.priority() > 0)) {
            steps.add("Android counts a priority above 0 as 0.");
        }
        if (best.size() > 1) {
            return chooser(
                    claims, steps, Texts.list(apps(best)) + " rank the same, so Android asks the person to choose.");
        }
        Claim winner = best.get(0);
        List<LinkFilter> filters =
                winner.filters().stream().filter(f -> priority(f) == top).toList();
        int order = filters.stream().mapToInt(LinkFilter::order).max().orElse(0);
        List<String> components =
                components(filters.stream().filter(f -> f.order() == order).toList());
        return components.size() == 1
                ? opens(winner, components.get(0), claims, steps)
                : chooser(
                        claims,
                        steps,
                        "The activities " + Texts.list(components) + " of " + winner.app()
                                + " rank the same, so Android asks the person to choose.");
    }

    private static int priority(LinkFilter filter) {
        return Math.min(0, filter.priority());
    }

    private static Route opens(Claim winner, String component, List<Claim> claims, List<String> steps) {
        return route(Outcome.APP, winner.app(), claims, steps, winner.app() + " opens the link in " + component + ".");
    }

    private static Route browser(List<Claim> claims, List<String> steps, String last) {
        return route(Outcome.BROWSER, null, claims, steps, last);
    }

    private static Route chooser(List<Claim> claims, List<String> steps, String last) {
        return route(Outcome.CHOOSER, null, claims, steps, last);
    }

    private static Route route(
            Outcome outcome, @Nullable String app, List<Claim> claims, List<String> steps, String last) {
        return new Route(
                outcome,
                app,
                apps(claims),
                Stream.concat(steps.stream(), Stream.of(last)).toList());
    }

    private static List<String> apps(List<Claim> claims) {
        return claims.stream().map(Claim::app).toList();
    }

    private static List<String> components(List<LinkFilter> filters) {
        return filters.stream().map(LinkFilter::component).distinct().toList();
    }
}
