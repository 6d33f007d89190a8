package whorl.ui.fingerprints;

import static whorl.ui.kit.Messages.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.keys.CertificateExpiring;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.Registry;
import whorl.model.ReleaseSummary;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.model.internal.TeamKey;
import whorl.model.internal.online.GoogleSaid;
import whorl.ui.kit.Messages;
import whorl.ui.kit.Tone;
import whorl.ui.kit.internal.DataColumn;

/**
 * A row of the table of keys: one certificate, whatever it signs.
 *
 * @param unregistered the apps that it signs for people, and that Google does not know it with
 * @param lastSigned when a build that it signs was last checked
 */
record KeyLine(
        TeamKey key, List<String> unregistered, @Nullable Instant lastSigned, boolean expiring, boolean unused) {
    /** The ready-made views of the table. */
    enum View {
        ALL(line -> true),
        EXPIRING(KeyLine::expiring),
        UNUSED(KeyLine::unused),
        UNREGISTERED(line -> !line.unregistered().isEmpty()),
        UNOWNED(line -> line.owner().isEmpty()),
        RETIRED(line -> line.key().isRetired());

        @SuppressWarnings("ImmutableEnumChecker") // none of them has state
        private final Predicate<KeyLine> test;

        View(Predicate<KeyLine> test) {
            this.test = test;
        }

        boolean shows(KeyLine line) {
            return test.test(line);
        }
    }

    /** @param project empty for all */
    static List<KeyLine> all(Registry registry, String project, List<BuildCheck> checks, Instant now) {
        Map<Fingerprint, Instant> signed = new HashMap<>();
        Set<String> onPlay = new HashSet<>();
        for (BuildCheck check : checks) {
            ReleaseSummary summary = check.summary();
            if (summary != null && check.variant() == null) {
                summary.certificates().stream()
                        .flatMap(use -> Stream.concat(Stream.ofNullable(use.sha1()), Stream.ofNullable(use.sha256())))
                        .forEach(hash ->
                                signed.merge(hash, check.time(), BinaryOperator.maxBy(Comparator.naturalOrder())));
                if (check.channel() == Channel.PLAY) {
                    onPlay.add(check.packageName());
                }
            }
        }
        return TeamKey.all(registry).stream()
                .filter(key -> project.isEmpty()
                        || key.uses().stream().anyMatch(use -> use.project().equals(project))
                        || key.registrations().stream()
                                .anyMatch(known -> known.pair().project().equals(project)))
                .map(key -> {
                    Instant last = key.hashes()
                            .flatMap(hash -> Stream.ofNullable(signed.get(hash)))
                            .max(Comparator.naturalOrder())
                            .orElse(null);
                    // A check for Play keeps Play's keys, so it cannot show that an upload key is idle.
                    boolean uploads = key.uses().stream()
                            .anyMatch(use -> use.role() == Role.UPLOAD && onPlay.contains(use.app()));
                    boolean expiring = key.expires()
                            .filter(end -> CertificateExpiring.isDue(end, now))
                            .isPresent();
                    return new KeyLine(
                            key,
                            unregistered(key),
                            last,
                            expiring && !key.isRetired(),
                            last == null && !uploads && !key.isRetired());
                })
                .toList();
    }

    private static List<String> unregistered(TeamKey key) {
        if (key.uses().isEmpty() || key.isRetired()) {
            return List.of();
        }
        Set<String> registered =
                key.registrations().stream().map(known -> known.pair().app()).collect(Collectors.toSet());
        return key.uses().stream()
                .filter(use -> use.role() != Role.UPLOAD && !registered.contains(use.app()))
                .map(Key::app)
                .distinct()
                .toList();
    }

    static List<DataColumn<KeyLine>> columns() {
        return List.of(
                DataColumn.of(text("keys.owner"), 96, KeyLine::owner),
                DataColumn.of(text("keys.apps"), 116, KeyLine::apps),
                DataColumn.of(text("keys.role"), 72, KeyLine::roles),
                DataColumn.<KeyLine>of(
                                text("keys.expires"),
                                106,
                                line -> line.key()
                                        .expires()
                                        .map(end -> day(end, ZoneOffset.UTC))
                                        .orElse(""))
                        .toned(line -> line.expiring() ? Optional.of(Tone.WARN) : Optional.empty()),
                DataColumn.of(text("keys.registered"), 124, KeyLine::registered).toned(KeyLine::registeredTone),
                DataColumn.of(text("keys.lastSigned"), 88, line -> day(line.lastSigned(), ZoneId.systemDefault())),
                DataColumn.<KeyLine>of(
                                "SHA-1",
                                408,
                                line -> Objects.toString(line.key().sha1(), ""))
                        .mono(),
                DataColumn.of(text("keys.name"), 140, line -> line.each(Key::name)),
                DataColumn.of(text("keys.notes"), 220, KeyLine::notes),
                DataColumn.<KeyLine>of(
                                "SHA-256",
                                650,
                                line -> Objects.toString(line.key().sha256(), ""))
                        .mono());
    }

    static String day(@Nullable Instant time, ZoneId zone) {
        return time == null ? "" : LocalDate.ofInstant(time, zone).toString();
    }

    Optional<GoogleSaid.Statement> statementOn(String app, GoogleSaid said) {
        return Optional.ofNullable(key.sha1()).flatMap(sha1 -> said.ofKey(app, sha1));
    }

    /** Google need not list an upload key, and should not list a retired one. */
    Tone toneOf(GoogleSaid.Statement statement) {
        if (statement.holds()) {
            return key.isRetired() ? Tone.WARN : Tone.GOOD;
        }
        boolean onlyUploads = !key.uses().isEmpty() && key.uses().stream().allMatch(use -> use.role() == Role.UPLOAD);
        return key.isRetired() || onlyUploads ? Tone.NEUTRAL : Tone.BAD;
    }

    String owner() {
        return Objects.requireNonNullElse(key.note().holder(), "");
    }

    String notes() {
        return Objects.requireNonNullElse(key.note().notes(), "");
    }

    /** Package names differ at their ends, so the column shows those. */
    private String apps() {
        List<String> apps = key.apps().stream()
                .map(app -> app.substring(app.lastIndexOf('.', app.lastIndexOf('.') - 1) + 1))
                .toList();
        return apps.size() > 1
                ? Texts.count(apps.size(), "app") + ": " + String.join(", ", apps)
                : String.join("", apps);
    }

    private String roles() {
        return key.isRetired() ? text("keys.retired") : each(use -> Messages.word("choice", use.role()));
    }

    String each(Function<Key, @Nullable String> value) {
        return key.uses().stream()
                .flatMap(use -> Stream.ofNullable(value.apply(use)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private String registered() {
        if (key.registrations().isEmpty()) {
            return text("notRegistered");
        }
        return unregistered.isEmpty()
                ? key.registrations().stream()
                        .map(known -> known.pair().project())
                        .distinct()
                        .collect(Collectors.joining(", "))
                : text("keys.missingFor", Texts.count(unregistered.size(), "app"));
    }

    private Optional<Tone> registeredTone() {
        if (!unregistered.isEmpty()) {
            return Optional.of(Tone.BAD);
        }
        if (key.registrations().isEmpty()) {
            return Optional.of(Tone.NEUTRAL);
        }
        return Optional.of(key.isRetired() ? Tone.WARN : Tone.GOOD);
    }
}
