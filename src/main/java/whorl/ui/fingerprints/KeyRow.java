package whorl.ui.fingerprints;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static whorl.ui.kit.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.Matrix;
import whorl.links.Listings;
import whorl.links.SiteUse;
import whorl.links.android.Filters;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Key;
import whorl.model.Role;
import whorl.model.Words;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;

/** One of an app's keys with what each place says of it. With no key, it names one that the app lacks. */
record KeyRow(App app, Matrix.@Nullable Column key, String roles, List<Mark> marks) {
    /** What one place says. */
    record Mark(Lister lister, Tone tone, String words) {}

    /** A place that lists keys. */
    enum Lister {
        GOOGLE,
        API_KEY,
        SITE
    }

    Stream<Mark> marksOf(Lister lister) {
        return marks.stream().filter(mark -> mark.lister() == lister);
    }

    String fingerprint() {
        return key == null ? "" : key.fingerprint().toString();
    }

    boolean hasGap() {
        return marks.stream().anyMatch(mark -> mark.tone() == Tone.BAD);
    }

    /** The hosts that an app uses, from the registry and from its build if one is at hand. */
    static List<String> hosts(App app, @Nullable Build build, SiteUse use) {
        Stream<String> recorded = use == SiteUse.LINKS ? app.hosts().stream() : Stream.empty();
        return Stream.concat(recorded, build == null ? Stream.empty() : use.hostsOf(build, Filters.NEWEST).stream())
                .distinct()
                .toList();
    }

    /** What the app lacks, then its keys. */
    static List<KeyRow> of(App app, @Nullable Build build, Matrix matrix, Listings listings) {
        List<KeyRow> keys = matrix.keysOf(app).stream()
                .map(key -> of(app, build, key, matrix, listings))
                .toList();
        Set<Role> roles =
                matrix.registry().keysOf(app.id()).stream().map(Key::role).collect(toSet());
        // An upload key means that Play signs what people install.
        boolean lacksPlayKey = roles.contains(Role.UPLOAD) && !roles.contains(Role.PLAY);
        String lack = keys.isEmpty() ? "matrix.noKeys" : "matrix.noPlayKey";
        KeyRow lacking = new KeyRow(app, null, "", List.of(new Mark(Lister.GOOGLE, Tone.BAD, text(lack))));
        return keys.isEmpty() || lacksPlayKey
                ? Stream.concat(Stream.of(lacking), keys.stream()).toList()
                : keys;
    }

    private static KeyRow of(App app, @Nullable Build build, Matrix.Column key, Matrix matrix, Listings listings) {
        Matrix.Cell cell = matrix.cell(app, key);
        if (matrix.registry().retirementOf(key.sha1(), key.sha256()).isPresent()) {
            Mark mark = cell.registered()
                    ? new Mark(Lister.GOOGLE, Tone.BAD, text("matrix.stillRegistered"))
                    : new Mark(Lister.GOOGLE, Tone.NEUTRAL, text("notRegistered"));
            return new KeyRow(app, key, text("keys.retired"), List.of(mark));
        }
        // No phone sees an upload key, and sites rarely list a debug key.
        Tone missing = cell.roles().equals(Set.of(Role.UPLOAD)) ? Tone.NEUTRAL : Tone.BAD;
        Tone unlisted = cell.roles().equals(Set.of(Role.DEBUG)) ? Tone.NEUTRAL : missing;
        List<Mark> marks = new ArrayList<>(List.of(
                cell.registered()
                        ? new Mark(Lister.GOOGLE, Tone.GOOD, text("registered"))
                        : new Mark(Lister.GOOGLE, missing, text("notRegistered"))));
        if (cell.apiKey() != Matrix.Answer.UNKNOWN) {
            marks.add(mark(Lister.API_KEY, "matrix.api", cell.apiKey(), missing));
        }
        for (SiteUse use : SiteUse.values()) {
            List<String> hosts = hosts(app, build, use);
            if (!hosts.isEmpty() && key.sha256() != null) {
                marks.add(mark(
                        Lister.SITE,
                        "matrix." + Words.of(use),
                        listings.lists(app, key.sha256(), use, hosts),
                        unlisted));
            } else if (!hosts.isEmpty() && use == SiteUse.LINKS) {
                marks.add(new Mark(Lister.SITE, Tone.NEUTRAL, text("matrix.links.noHash")));
            }
        }
        return new KeyRow(
                app,
                key,
                cell.roles().isEmpty()
                        ? text("matrix.notHeld")
                        : cell.roles().stream()
                                .map(role -> Messages.word("choice", role))
                                .collect(joining(", ")),
                marks);
    }

    private static Mark mark(Lister lister, String topic, Matrix.Answer answer, Tone missing) {
        Tone tone =
                switch (answer) {
                    case YES -> Tone.GOOD;
                    case NO -> missing;
                    default -> Tone.NEUTRAL;
                };
        return new Mark(lister, tone, Messages.word(topic, answer));
    }
}
