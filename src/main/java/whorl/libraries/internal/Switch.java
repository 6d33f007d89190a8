package whorl.libraries.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Rule;

/**
 * Something that a library needs set up. It is off when all the probes hold; the first with a place says where.
 *
 * @param platform null for both
 * @param remedy null where no single edit is the right one
 */
public record Switch(
        Rule rule,
        @Nullable Platform platform,
        List<Probe> offWhen,
        String cause,
        String symptom,
        String fix,
        @Nullable Remedy remedy)
        implements Trait {
    /** A switch that is off, or if not sure, that the files leave open. */
    public record Fault(Switch of, boolean sure, @Nullable Location place) {}

    static Switch offWhen(@Nullable Platform platform, Probe... probes) {
        return new Switch(Rule.SIGN_IN_NOT_SET_UP, platform, List.of(probes), "", "", "", null);
    }

    Switch says(String whatIsWrong, String whatPeopleSee, String whatToDo) {
        return new Switch(rule, platform, offWhen, whatIsWrong, whatPeopleSee, whatToDo, remedy);
    }

    Switch as(Rule other) {
        return new Switch(other, platform, offWhen, cause, symptom, fix, remedy);
    }

    Switch fixedBy(Remedy.Kind kind, String key, String value) {
        return new Switch(rule, platform, offWhen, cause, symptom, fix, new Remedy(kind, key, value));
    }

    /** The setting that it is about, which tells it from the library's other switches. */
    public String name() {
        return offWhen.stream()
                .map(Probe::key)
                .filter(key -> !key.isEmpty())
                .findFirst()
                .orElse("");
    }

    Optional<Fault> judge(Probe.Reader reader) {
        boolean sure = true;
        Location place = null;
        for (Probe probe : offWhen) {
            Probe.Answer answer = probe.askOf(reader);
            if (answer == null || Boolean.FALSE.equals(answer.holds())) {
                return Optional.empty();
            }
            sure &= answer.holds() != null;
            place = place == null ? answer.place() : place;
        }
        return Optional.of(new Fault(this, sure, place));
    }
}
