package whorl.workspace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.keys.KeyRetired;
import whorl.check.internal.keys.Leftover;
import whorl.links.SiteFiles;
import whorl.links.assetlinks.Statement;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.KeyNote;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.internal.TeamKey;

/**
 * What is left to do once a key is retired.
 *
 * @param onSites the sites of its apps, which were not read
 */
public record Retirement(TeamKey key, List<Leftover> atGoogle, List<Leftover> onSites) {
    public static List<Retirement> of(List<Fingerprint> hashes, Registry registry) {
        return TeamKey.named(hashes, registry).stream()
                .map(key -> new Retirement(key, Leftover.atGoogle(key, registry), Leftover.onSites(key, registry)))
                .toList();
    }

    /** A warning for each app whose sites list a retired key. What could not be looked at goes to {@code unseen}. */
    public static List<Finding> stillOnSites(
            List<Project> projects, Registry registry, @Nullable SiteFiles sites, Consumer<String> unseen) {
        List<App> apps = projects.stream()
                .flatMap(project -> registry.appsOf(project.id()).stream())
                .filter(app ->
                        app.platform() == Platform.ANDROID && !app.hosts().isEmpty())
                .toList();
        if (apps.isEmpty() || registry.retiredKeys().isEmpty()) {
            return List.of();
        }
        if (sites == null) {
            unseen.accept("Sites were not searched for retired keys. Give a copy of their files with --mirror DIR.");
            return List.of();
        }
        apps.stream()
                .flatMap(app -> app.hosts().stream())
                .distinct()
                .filter(host -> !sites.assetLinks(host).problems().isEmpty())
                .forEach(host -> unseen.accept(
                        "The assetlinks.json of " + host + " was not read in full, and may list a retired key."));
        List<Finding> findings = new ArrayList<>();
        for (KeyNote note : registry.retiredKeys()) {
            Fingerprint sha256 = note.sha256();
            if (sha256 == null) {
                unseen.accept("Sites list a key by its SHA-256, which is not known for the retired key "
                        + note.fingerprint() + ".");
                continue;
            }
            for (App app : apps) {
                List<Leftover> places = app.hosts().stream()
                        .filter(host -> sites.assetLinks(host)
                                        .fingerprintsOf(app.id(), Statement.HANDLE_ALL_URLS)
                                        .contains(sha256)
                                || sites.assetLinks(host)
                                        .fingerprintsOf(app.id(), Statement.GET_LOGIN_CREDS)
                                        .contains(sha256))
                        .map(host -> Leftover.onSite(app, host, sha256))
                        .toList();
                if (!places.isEmpty()) {
                    findings.add(KeyRetired.listed(note, "A site", places, ""));
                }
            }
        }
        return findings;
    }

    /** A list to work through, or to paste into a ticket. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Key " + key.fingerprint()
                + (key.note().holder() == null ? "" : " of " + key.note().holder()));
        lines.add("Apps: " + (key.apps().isEmpty() ? "none" : String.join(", ", key.apps())));
        if (key.sha1() == null) {
            lines.add("Its SHA-1 is not known, so look for it at Google yourself.");
        } else {
            lines.add(atGoogle.isEmpty() ? "The registry knows of nothing to delete at Google." : "Delete at Google:");
        }
        atGoogle.forEach(place -> add(place, lines));
        if (!onSites.isEmpty()) {
            lines.add("Delete on sites, where it is listed:");
        }
        onSites.forEach(place -> add(place, lines));
        if (key.uses().stream().anyMatch(use -> use.role() == Role.PLAY || use.role() == Role.RELEASE)) {
            lines.add("Installed copies that this key signed lose sign-in and links once it is deleted there.");
        }
        return lines;
    }

    private static void add(Leftover place, List<String> lines) {
        lines.add("  " + place.app() + ": " + place.what());
        lines.add("    " + place.page());
    }
}
