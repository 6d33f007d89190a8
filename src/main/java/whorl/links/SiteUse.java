package whorl.links;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.links.android.Filters;
import whorl.links.apple.IosApp;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.IosBuild;

/** What an app wants of a site. */
public enum SiteUse {
    LINKS,
    /** Passkeys and shared passwords. */
    CREDENTIALS,
    TRUSTED_WEB_ACTIVITY;

    private static final String TRUSTED = "android.support.customtabs.trusted.";
    private static final Pattern INCLUDE = Pattern.compile("include\"?\\s*+:\\s*+\"?(https://[^\\s\"},]++)");
    private static final Pattern SITE = Pattern.compile("site\"?\\s*+:\\s*+\"?(https://[^\\s\"},]++)");

    /** The hosts that a build claims for this use, with any wildcard. */
    public List<String> hostsOf(Build build, int api) {
        if (build instanceof IosBuild ios) {
            return switch (this) {
                case LINKS -> IosApp.of(ios).hosts();
                case CREDENTIALS -> IosApp.of(ios).credentialHosts();
                default -> List.of();
            };
        }
        AndroidBuild android = (AndroidBuild) build;
        return switch (this) {
            case LINKS ->
                Filters.hostsToVerify(android, api).stream()
                        .filter(Filters::isDomain)
                        .toList();
            case CREDENTIALS ->
                hosts(android.extras().texts("asset_statements").stream().flatMap(SiteUse::credentialSites));
            case TRUSTED_WEB_ACTIVITY ->
                hosts(Stream.of("DEFAULT_URL", "ADDITIONAL_TRUSTED_ORIGINS")
                        .flatMap(name -> android.extras().texts(TRUSTED + name).stream()));
        };
    }

    /** The quotes are optional here, since the build tools drop those that are not escaped. */
    private static Stream<String> credentialSites(String statements) {
        return Stream.concat(
                        INCLUDE.matcher(statements).results(),
                        statements.contains("get_login_creds")
                                ? SITE.matcher(statements).results()
                                : Stream.empty())
                .map(found -> found.group(1));
    }

    private static List<String> hosts(Stream<String> urls) {
        return urls.map(url -> Address.parse(url.strip()))
                .filter(url -> Origins.isWeb(url) && url.scheme().equals("https"))
                .map(Origins::authority)
                .distinct()
                .toList();
    }

    /** Whether a host was one of Firebase Dynamic Links. */
    static boolean isDynamicLinks(String host) {
        return ("." + host).endsWith(".page.link") || ("." + host).endsWith(".app.goo.gl");
    }
}
