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

/** A row of the Fingerprints screen: an app's heading, or one of its keys with what each place says of it. */
record KeyRow(App app, Matrix.@Nullable Column key, String roles, List<Mark> marks) {
    /** What one place says. */
    record Mark(Tone tone, String words) {}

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

    /** The app's heading, then its keys. */
    static List<KeyRow> of(App app, @Nullable Build build, Matrix matrix, Listings listings) {
        List<KeyRow> keys = matrix.keysOf(app).stream()
                .map(key -> of(app, build, key, matrix.cell(app, key), listings))
                .toList();
        Set<Role> roles =
                matrix.registry().keysOf(app.id()).stream().map(Key::role).collect(toSet());
        // An upload key means that Play signs what people install.
        boolean lacksPlayKey = roles.contains(Role.UPLOAD) && !roles.contains(Role.PLAY);
        String lack = keys.isEmpty() ? "matrix.noKeys" : "matrix.noPlayKey";
        List<Mark> marks = keys.isEmpty() || lacksPlayKey ? List.of(new Mark(Tone.BAD, text(lack))) : List.of();
        KeyRow heading = new KeyRow(app, null, "", marks);
        return Stream.concat(Stream.of(heading), keys.stream()).toList();
    }

    private static KeyRow of(App app, @Nullable Build build, Matrix.Column key, Matrix.Cell cell, Listings listings) {
        // No phone sees an upload key, and sites rarely list a debug key.
        Tone missing = cell.roles().equals(Set.of(Role.UPLOAD)) ? Tone.NEUTRAL : Tone.BAD;
        Tone unlisted = cell.roles().equals(Set.of(Role.DEBUG)) ? Tone.NEUTRAL : missing;
        List<Mark> marks = new ArrayList<>(List.of(
                cell.registered()
                        ? new Mark(Tone.GOOD, text("registered"))
                        : new Mark(missing, text("notRegistered"))));
        if (cell.apiKey() != Matrix.Answer.UNKNOWN) {
            marks.add(mark("matrix.api", cell.apiKey(), missing));
        }
        for (SiteUse use : SiteUse.values()) {
            List<String> hosts = hosts(app, build, use);
            if (!hosts.isEmpty() && key.sha256() != null) {
                marks.add(mark("matrix." + Words.of(use), listings.lists(app, key.sha256(), use, hosts), unlisted));
            } else if (!hosts.isEmpty() && use == SiteUse.LINKS) {
                marks.add(new Mark(Tone.NEUTRAL, text("matrix.links.noHash")));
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

    private static Mark mark(String topic, Matrix.Answer answer, Tone missing) {
        Tone tone =
                switch (answer) {
                    case YES -> Tone.GOOD;
                    case NO -> missing;
                    default -> Tone.NEUTRAL;
                };
        return new Mark(tone, Messages.word(topic, answer));
    }
}
