package whorl.workspace;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Acceptance;
import whorl.model.ApiKey;
import whorl.model.ApiKeyLimit;
import whorl.model.Branding;
import whorl.model.Bytes;
import whorl.model.Change;
import whorl.model.Draft;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Field;
import whorl.model.Fields;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Key;
import whorl.model.KeyNote;
import whorl.model.KeyNoteBuilder;
import whorl.model.Logo;
import whorl.model.RecordedRelease;
import whorl.model.Rule;
import whorl.model.Source;
import whorl.model.Texts;
import whorl.model.internal.TeamKey;

/** Adds, changes and removes facts by hand. Each call is one step of the history. */
public final class Editor {
    private final FactStore store;
    private final Clock clock;

    Editor(FactStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Adds a fact, or fills in what is missing from a known one. It never overwrites a value. */
    public List<Change> add(Fact fact) {
        return store.edit("Add " + fact.title(), clock.instant(), (registry, draft) -> {
            draft.twinOf(fact).map(Entry::fact).ifPresent(known -> refuseConflict(known, fact));
            draft.merge(fact, Source.typed(clock.instant()));
            draft.nameNumberedProjects();
        });
    }

    /** Adds keys to their apps, with their certificates' owner and notes where given. It never overwrites a value. */
    public List<Change> addKeys(List<Key> keys, @Nullable String owner, @Nullable String notes) {
        String what = keys.size() == 1 ? keys.get(0).title() : Texts.count(keys.size(), "key");
        return store.edit("Add " + what, clock.instant(), (registry, draft) -> {
            for (Key key : keys) {
                draft.twinOf(key).map(Entry::fact).ifPresent(known -> refuseConflict(known, key));
                draft.merge(key, Source.typed(clock.instant()));
            }
            draft.nameNumberedProjects();
            changeNotes(keys.stream().map(Key::fingerprint).toList(), draft, known -> {
                KeyNote note = described(
                        known, Objects.equals(owner, "") ? null : owner, Objects.equals(notes, "") ? null : notes);
                refuseConflict(known, note);
                return note;
            });
        });
    }

    /** Replaces a key, and describes its certificate as {@link #describeKeys} does. */
    public List<Change> replaceKey(Key old, Key key, @Nullable String owner, @Nullable String notes) {
        return store.edit("Edit " + old.title(), clock.instant(), (registry, draft) -> {
            draft.replace(unchanged(old, draft), key, Source.typed(clock.instant()));
            changeNotes(List.of(key.fingerprint()), draft, note -> described(note, owner, notes));
        });
    }

    /** Sets the owner and notes of certificates. Null keeps a value, and empty text clears it. */
    public List<Change> describeKeys(List<Fingerprint> hashes, @Nullable String owner, @Nullable String notes) {
        return store.edit(
                "Edit " + name(hashes),
                clock.instant(),
                (registry, draft) -> changeNotes(hashes, draft, note -> described(note, owner, notes)));
    }

    /** Retires certificates for every app. One that is retired already keeps its date. */
    public List<Change> retireKeys(List<Fingerprint> hashes) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        return store.edit(
                "Retire " + name(hashes),
                clock.instant(),
                (registry, draft) -> changeNotes(
                        hashes,
                        draft,
                        note -> note.retired() != null
                                ? note
                                : KeyNoteBuilder.builder(note).retired(now).build()));
    }

    public List<Change> reinstateKeys(List<Fingerprint> hashes) {
        return store.edit(
                "Reinstate " + name(hashes),
                clock.instant(),
                (registry, draft) -> changeNotes(
                        hashes,
                        draft,
                        note -> KeyNoteBuilder.builder(note).retired(null).build()));
    }

    private static String name(List<Fingerprint> hashes) {
        return hashes.size() == 1 ? "the key " + hashes.get(0) : Texts.count(hashes.size(), "key");
    }

    private static KeyNote described(KeyNote note, @Nullable String owner, @Nullable String notes) {
        return (KeyNote) FactKind.KEY_NOTE.parse(note.fields()
                .set("owner", owner == null ? note.holder() : owner)
                .set("notes", notes == null ? note.notes() : notes));
    }

    private void changeNotes(List<Fingerprint> hashes, Draft draft, UnaryOperator<KeyNote> change) {
        for (TeamKey key : TeamKey.named(hashes, draft.registry())) {
            KeyNote changed = change.apply(key.note());
            if (!changed.equals(key.note())) {
                draft.entry(key.note().ref()).map(Entry::fact).ifPresent(draft::remove);
                if (changed.holder() != null || changed.notes() != null || changed.retired() != null) {
                    put(
                            KeyNoteBuilder.builder(changed)
                                    .sha1(key.sha1())
                                    .sha256(key.sha256())
                                    .build(),
                            draft);
                }
            }
        }
    }

    /** Removes several facts in one step. */
    public List<Change> removeAll(List<? extends Fact> facts) {
        return store.edit(
                "Remove " + (facts.size() == 1 ? facts.get(0).title() : Texts.count(facts.size(), "fact")),
                clock.instant(),
                (registry, draft) -> facts.forEach(fact -> draft.remove(unchanged(fact, draft))));
    }

    public List<Change> replace(Fact old, Fact fact) {
        return store.edit(
                "Edit " + old.title(),
                clock.instant(),
                (registry, draft) -> draft.replace(unchanged(old, draft), fact, Source.typed(clock.instant())));
    }

    /** Adds an API key with the limits among these values. It never overwrites a value. */
    public List<Change> addApiKey(ApiKey key, Fields values) {
        return store.edit("Add " + key.title(), clock.instant(), (registry, draft) -> {
            for (Fact fact : Stream.<Fact>concat(Stream.of(key), ApiKeyLimit.of(key, values).stream())
                    .toList()) {
                draft.twinOf(fact).map(Entry::fact).ifPresent(known -> refuseConflict(known, fact));
                draft.merge(fact, Source.typed(clock.instant()));
            }
            draft.nameNumberedProjects();
        });
    }

    /** Replaces an API key, and its limits with those among these values. */
    public List<Change> replaceApiKey(ApiKey old, ApiKey key, Fields values) {
        return store.edit("Edit " + old.title(), clock.instant(), (registry, draft) -> {
            draft.replace(unchanged(old, draft), key, Source.typed(clock.instant()));
            ApiKeyLimit.of(key, values)
                    .ifPresentOrElse(
                            limit -> put(limit, draft),
                            () -> draft.entry(ApiKeyLimit.ref(key.id()))
                                    .map(Entry::fact)
                                    .ifPresent(draft::remove));
        });
    }

    /** Stores a fact whole, in place of any with the same identity. */
    public List<Change> put(Fact fact) {
        return store.edit("Set " + fact.title(), clock.instant(), (registry, draft) -> put(fact, draft));
    }

    private void put(Fact fact, Draft draft) {
        Source typed = Source.typed(clock.instant());
        draft.entry(fact.ref())
                .ifPresentOrElse(old -> draft.replace(old.fact(), fact, typed), () -> draft.merge(fact, typed));
    }

    /** Stores a project's branding together with its logo, or without one. */
    public List<Change> brand(Branding branding, @Nullable Bytes logo) {
        return store.edit("Set " + branding.title(), clock.instant(), (registry, draft) -> {
            put(branding, draft);
            if (logo == null) {
                registry.logo(branding.project()).ifPresent(draft::remove);
            } else {
                put(new Logo(branding.project(), logo), draft);
            }
        });
    }

    /** Takes back the acceptance of a finding. */
    public List<Change> withdraw(Rule rule, String subject) {
        return remove(store.registry()
                .entry(Acceptance.ref(rule, subject))
                .orElseThrow(() -> new InputException(rule.id() + " is not accepted for " + Texts.quote(subject)))
                .fact());
    }

    /** Removes a fact with all that belongs to it. */
    public List<Change> remove(Fact fact) {
        return store.edit(
                "Remove " + fact.title(), clock.instant(), (registry, draft) -> draft.remove(unchanged(fact, draft)));
    }

    /** Removes releases in one step. */
    public List<Change> removeReleases(List<RecordedRelease> releases) {
        return store.edit(
                "Remove " + Texts.count(releases.size(), "release"),
                clock.instant(),
                (registry, draft) -> releases.forEach(release -> draft.remove(unchanged(release, draft))));
    }

    /** Keeps a form that has been open for a while from overwriting what another process stored meanwhile. */
    private static Fact unchanged(Fact fact, Draft draft) {
        if (draft.entry(fact.ref()).filter(entry -> entry.fact().equals(fact)).isEmpty()) {
            throw new InputException("the " + fact.title()
                    + " was changed or removed elsewhere in the meantime; nothing was changed. Look at it again");
        }
        return fact;
    }

    private static void refuseConflict(Fact known, Fact added) {
        Fields old = known.fields();
        Fields now = added.fields();
        for (String name : now.names()) {
            if (!name.equals("id")
                    && old.names().contains(name)
                    && !old.list(name).equals(now.list(name))) {
                throw new Field.Invalid(
                        name,
                        "the " + known.title() + " is in the registry already, with the " + name + " "
                                + Texts.quote(String.join(", ", old.list(name))) + "; edit it instead");
            }
        }
    }
}
