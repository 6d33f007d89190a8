package whorl.model.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.FactKind;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Key;
import whorl.model.KeyNote;
import whorl.model.Registry;

/**
 * One certificate with all that the registry knows of it, whatever it signs.
 *
 * @param uses its entry for each app and role
 */
public record TeamKey(
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        List<Key> uses,
        List<Registry.Registered> registrations,
        KeyNote note) {

    /** Each certificate that an app holds, Google lists or a note describes. */
    public static List<TeamKey> all(Registry registry) {
        List<Key> keys = registry.keys();
        List<KeyNote> notes = registry.entries(FactKind.KEY_NOTE).stream()
                .map(entry -> (KeyNote) entry.fact())
                .toList();
        Map<Fingerprint, Fingerprint> otherHash = new HashMap<>();
        notes.forEach(note -> pair(otherHash, note.sha1(), note.sha256()));
        keys.forEach(key -> pair(otherHash, key.sha1(), key.sha256()));
        Function<Fingerprint, List<Key>> none = hash -> new ArrayList<>(1);
        UnaryOperator<Fingerprint> preferSha1 = hash -> hash.isSha1() ? hash : otherHash.getOrDefault(hash, hash);
        Map<Fingerprint, List<Key>> uses = new LinkedHashMap<>();
        keys.forEach(key ->
                uses.computeIfAbsent(preferSha1.apply(key.fingerprint()), none).add(key));
        registry.registrations().forEach(known -> uses.putIfAbsent(known.pair().sha1(), List.of()));
        notes.forEach(note -> uses.putIfAbsent(preferSha1.apply(note.fingerprint()), List.of()));
        List<TeamKey> all = new ArrayList<>();
        uses.forEach((hash, held) -> {
            Fingerprint sha1 = hash.isSha1() ? hash : null;
            Fingerprint sha256 = hash.isSha1() ? otherHash.get(hash) : hash;
            all.add(new TeamKey(
                    sha1,
                    sha256,
                    held,
                    sha1 == null ? List.of() : registry.registrationsOf(sha1),
                    registry.noteOn(sha1, sha256).orElseGet(() -> new KeyNote(sha1, sha256, null, null, null))));
        });
        return all;
    }

    private static void pair(
            Map<Fingerprint, Fingerprint> otherHash, @Nullable Fingerprint sha1, @Nullable Fingerprint sha256) {
        if (sha1 != null && sha256 != null) {
            otherHash.put(sha1, sha256);
            otherHash.put(sha256, sha1);
        }
    }

    /** The certificates with these hashes. One that the registry does not know is refused. */
    public static List<TeamKey> named(Collection<Fingerprint> hashes, Registry registry) {
        Map<Fingerprint, TeamKey> byHash = new HashMap<>();
        all(registry).forEach(key -> key.hashes().forEach(hash -> byHash.put(hash, key)));
        return hashes.stream()
                .map(hash -> Optional.ofNullable(byHash.get(hash))
                        .orElseThrow(() -> new InputException("no key " + hash + " in the registry")))
                .distinct()
                .toList();
    }

    public Stream<Fingerprint> hashes() {
        return Stream.concat(Stream.ofNullable(sha1), Stream.ofNullable(sha256));
    }

    /** The SHA-1 where it is known. */
    public Fingerprint fingerprint() {
        return Objects.requireNonNull(sha1 != null ? sha1 : sha256);
    }

    /** The packages that hold it or are registered with it. */
    public List<String> apps() {
        return Stream.concat(
                        uses.stream().map(Key::app),
                        registrations.stream().map(known -> known.pair().app()))
                .distinct()
                .toList();
    }

    public Optional<Instant> expires() {
        return uses.stream().flatMap(key -> Stream.ofNullable(key.expires())).min(Comparator.naturalOrder());
    }

    public boolean isRetired() {
        return note.retired() != null;
    }
}
