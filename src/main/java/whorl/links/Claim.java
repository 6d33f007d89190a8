package whorl.links;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.android.Filters;
import whorl.links.apple.Association;
import whorl.links.apple.IosApp;
import whorl.links.assetlinks.AssetLinks;
import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.IosBuild;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;

/**
 * An app that wants a site's links or credentials.
 *
 * @param sha256 on Android, the certificates that the site has to list
 * @param unproven a registry app whose shipping keys are not all known by their SHA-256
 */
record Claim(Site site, String app, @Nullable String teamId, List<Fingerprint> sha256, boolean unproven, SiteUse use) {
    static List<Claim> of(Shipped shipped, int api) {
        Build build = shipped.build();
        String name = build.packageName();
        String appId = build instanceof IosBuild ios ? IosApp.of(ios).appId() : name;
        String team = appId.equals(name) ? null : appId.split("\\.", 2)[0];
        return Stream.of(SiteUse.values())
                .flatMap(use -> use.hostsOf(build, api).stream()
                        .filter(host -> !SiteUse.isDynamicLinks(host)
                                && Origins.isWeb(Address.parse("https://" + Filters.fileHost(host))))
                        .map(host ->
                                new Claim(Site.of(build.platform(), host), name, team, shipped.sha256(), false, use)))
                .distinct()
                .toList();
    }

    static List<Claim> of(App app, Registry registry) {
        List<Key> keys = registry.shippingKeysOf(app).stream()
                .filter(key -> key.role() != Role.INTERNAL_SHARING)
                .toList();
        List<Fingerprint> sha256 = keys.stream()
                .map(Key::sha256)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        boolean unproven = app.platform() == Platform.ANDROID
                && (keys.isEmpty() || keys.stream().anyMatch(key -> key.sha256() == null));
        return app.hosts().stream()
                .map(host -> new Claim(
                        Site.of(app.platform(), host), app.id(), app.teamId(), sha256, unproven, SiteUse.LINKS))
                .distinct()
                .toList();
    }

    List<Finding> check(SiteFiles files) {
        if (site.platform() == Platform.IOS) {
            Association file = files.association(site.host());
            return use == SiteUse.CREDENTIALS ? file.checkCredentials(app, teamId) : file.check(app, teamId);
        }
        AssetLinks file = files.assetLinks(site.host());
        if (use == SiteUse.CREDENTIALS) {
            return file.checkCredentials(app, sha256);
        }
        List<Finding> findings = file.check(app, sha256);
        if (use == SiteUse.TRUSTED_WEB_ACTIVITY) {
            return findings.stream()
                    .map(found -> found.withSymptom("The Trusted Web Activity shows the site with an address bar."))
                    .toList();
        }
        if (!findings.isEmpty() || !unproven || file.fingerprintsOf(app).isEmpty()) {
            return findings;
        }
        return List.of(new Finding(
                        Rule.ASSETLINKS_FINGERPRINT_MISSING,
                        site.host() + " " + app,
                        file.url() + " names " + app + ", but the SHA-256 of the app's release or play key is not"
                                + " recorded, so the two could not be compared.",
                        "If they differ, links open in the browser.",
                        "Import the app's certificate, or check a build of it.")
                .asWarning()
                .withUnproven(true));
    }
}
