package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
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
@RecordBuilder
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
        return FindingBuilder.builder(this).symptom(seen).build();
    }

    public Finding reworded(String cause, String advice) {
        return FindingBuilder.builder(this).message(cause).fix(advice).build();
    }

    public Finding withValue(String label, @Nullable Object text) {
        if (text == null) {
            return this;
        }
        List<Value> more = new ArrayList<>(values);
        more.add(new Value(label, text.toString()));
        return FindingBuilder.builder(this).values(List.copyOf(more)).build();
    }

    /** Adds what is there in place of the first value. With no value to set it against, it adds nothing. */
    public Finding withWrong(@Nullable Object text) {
        return values.isEmpty() ? this : withValue(WRONG, text);
    }

    public Finding withPage(String address) {
        return FindingBuilder.builder(this).page(address).build();
    }

    public Finding asWarning() {
        return FindingBuilder.builder(this).severity(Severity.WARNING).build();
    }

    public Finding asError() {
        return FindingBuilder.builder(this).severity(Severity.ERROR).build();
    }

    public Finding withUnproven(boolean lacksEvidence) {
        return FindingBuilder.builder(this).unproven(lacksEvidence).build();
    }

    public Finding at(@Nullable Location place) {
        return FindingBuilder.builder(this).location(place).build();
    }

    public Finding withAccepted(@Nullable String reason) {
        return FindingBuilder.builder(this).accepted(reason).build();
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
