package whorl.links;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import whorl.links.android.Filters;
import whorl.links.apple.IosApp;
import whorl.links.assetlinks.AssetLinks;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.IosBuild;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Rule;

/**
 * An app that wants a site's links.
 *
 * @param sha256 on Android, the certificates that the site has to list
 * @param unproven a registry app whose shipping keys are not all known by their SHA-256
 */
record Claim(Site site, String app, @Nullable String teamId, List<Fingerprint> sha256, boolean unproven) {
    static List<Claim> of(Shipped shipped, int api) {
        String name = shipped.build().packageName();
        if (shipped.build() instanceof AndroidBuild android) {
            return Filters.hostsToVerify(android, api).stream()
                    .filter(Filters::isDomain)
                    .map(host -> new Claim(Site.of(Platform.ANDROID, host), name, null, shipped.sha256(), false))
                    .distinct()
                    .toList();
        }
        IosApp app = IosApp.of((IosBuild) shipped.build());
        String team = app.appId().equals(name) ? null : app.appId().split("\\.", 2)[0];
        try {
            return app.sites().stream()
                    .map(host -> new Claim(Site.of(Platform.IOS, host), name, team, List.of(), false))
                    .distinct()
                    .toList();
        } catch (InputException e) {
            throw e.at(shipped.build().file() + ": associated domains");
        }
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
                .map(host -> new Claim(Site.of(app.platform(), host), app.id(), app.teamId(), sha256, unproven))
                .distinct()
                .toList();
    }

    List<Finding> check(SiteFiles files) {
        if (site.platform() == Platform.IOS) {
            return files.association(site.host()).check(app, teamId);
        }
        AssetLinks file = files.assetLinks(site.host());
        List<Finding> findings = file.check(app, sha256);
        if (!findings.isEmpty() || !unproven || file.fingerprintsOf(app).isEmpty()) {
            return findings;
        }
        return List.of(new Finding(
                        Rule.ASSETLINKS_FINGERPRINT_MISSING,
                        site.host() + " " + app,
                        file.url() + " names " + app
                                + ", but the SHA-256 of the app's release or play key is not recorded, so the two could not be compared.",
                        "If they differ, links open in the browser.",
                        "Import the app's certificate, or check a build of it.")
                .asWarning());
    }
}
