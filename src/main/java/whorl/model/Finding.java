package whorl.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wrong, and how to put it right.
 *
 * @param subject what it is about; the same from run to run
 * @param message the cause
 * @param symptom what people will see
 * @param values what the fix asks to paste
 * @param page where to make the fix
 * @param accepted the team's reason for living with it
 * @param unproven whether it reports missing evidence, and not a fault that the files prove
 * @param location the wrong value's place in a project's source
 */
public record Finding(
        Rule rule,
        Severity severity,
        String subject,
        String message,
        String symptom,
        String fix,
        List<Value> values,
        @Nullable String page,
        @Nullable String accepted,
        boolean unproven,
        @Nullable Location location) {
    /** The label of the value that is wrong, which stands beside the first value: the right one. */
    public static final String WRONG = "Has now";

    /** A value to copy. */
    public record Value(String label, String text) {
        public boolean is(ValueKind kind) {
            return label.equals(kind.label());
        }
    }

    public Finding(Rule rule, String subject, String message, String symptom, String fix) {
        this(rule, rule.severity(), subject, message, symptom, fix, List.of(), null, null, lacksEvidence(rule), null);
    }

    /** @deprecated start with the short constructor, and add the rest by name */
    @Deprecated
    public Finding(
            Rule rule,
            Severity severity,
            String subject,
            String message,
            String symptom,
            String fix,
            List<Value> values,
            @Nullable String page,
            @Nullable String accepted) {
        this(rule, severity, subject, message, symptom, fix, values, page, accepted, lacksEvidence(rule), null);
    }

    private static boolean lacksEvidence(Rule rule) {
        return rule == Rule.PLAY_KEY_UNKNOWN || rule == Rule.WEB_CLIENT_UNKNOWN;
    }

    public Finding with(ValueKind kind, @Nullable Object text) {
        return withValue(kind.label(), text);
    }

    public Finding withSymptom(String seen) {
        return new Finding(rule, severity, subject, message, seen, fix, values, page, accepted, unproven, location);
    }

    public Finding reworded(String cause, String advice) {
        return new Finding(rule, severity, subject, cause, symptom, advice, values, page, accepted, unproven, location);
    }

    public Finding withValue(String label, @Nullable Object text) {
        if (text == null) {
            return this;
        }
        List<Value> more = new ArrayList<>(values);
        more.add(new Value(label, text.toString()));
        return new Finding(
                rule, severity, subject, message, symptom, fix, List.copyOf(more), page, accepted, unproven, location);
    }

    /** Adds what is there in place of the first value. With no value to set it against, it adds nothing. */
    public Finding withWrong(@Nullable Object text) {
        return values.isEmpty() ? this : withValue(WRONG, text);
    }

    public Finding withPage(String address) {
        return new Finding(
                rule, severity, subject, message, symptom, fix, values, address, accepted, unproven, location);
    }

    public Finding asWarning() {
        return new Finding(
                rule, Severity.WARNING, subject, message, symptom, fix, values, page, accepted, unproven, location);
    }

    public Finding asError() {
        return new Finding(
                rule, Severity.ERROR, subject, message, symptom, fix, values, page, accepted, unproven, location);
    }

    public Finding withUnproven(boolean lacksEvidence) {
        return new Finding(
                rule, severity, subject, message, symptom, fix, values, page, accepted, lacksEvidence, location);
    }

    public Finding at(@Nullable Location place) {
        return new Finding(rule, severity, subject, message, symptom, fix, values, page, accepted, unproven, place);
    }

    public Finding withAccepted(@Nullable String reason) {
        return new Finding(rule, severity, subject, message, symptom, fix, values, page, reason, unproven, location);
    }

    public Optional<String> value(ValueKind kind) {
        return value(kind.label());
    }

    /** The first value with this label. */
    public Optional<String> value(String label) {
        return values.stream()
                .filter(value -> value.label().equals(label))
                .map(Value::text)
                .findFirst();
    }

    /** Whether it fails a check. */
    public boolean blocks(boolean strict) {
        return accepted == null && (strict || severity == Severity.ERROR);
    }
}
