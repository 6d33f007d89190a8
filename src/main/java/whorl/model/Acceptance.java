package whorl.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding that the team has decided to live with, and why. */
public record Acceptance(Rule rule, String subject, String reason) implements Fact {
    static final List<Field> FIELDS = List.of(
            Field.choice("rule", Rule.class),
            Field.text("subject").needed(),
            Field.text("reason").needed());

    public static Acceptance of(Rule rule, String subject, String reason) {
        return (Acceptance) FactKind.ACCEPTANCE.parse(new Acceptance(rule, subject, reason).fields());
    }

    static Acceptance from(Fields fields) {
        return new Acceptance(
                Words.parse(Rule.class, fields.text("rule")), fields.text("subject"), fields.text("reason"));
    }

    public static String ref(Rule rule, String subject) {
        return "acceptance " + rule.id() + " " + Texts.trim(subject);
    }

    /** Accepting a bad signature once would pass every later one of that package too. */
    public static boolean isPossibleFor(Rule rule) {
        return rule != Rule.SIGNATURE_INVALID;
    }

    @Override
    public void validate() {
        if (!isPossibleFor(rule)) {
            throw new Field.Invalid("rule", rule.id() + " cannot be accepted, since no device installs such a build");
        }
    }

    @Override
    public Fields fields() {
        return new Fields().set("rule", rule).set("subject", subject).set("reason", reason);
    }

    @Override
    public FactKind kind() {
        return FactKind.ACCEPTANCE;
    }

    @Override
    public String ref() {
        return ref(rule, subject);
    }

    @Override
    public @Nullable String owner() {
        return null;
    }

    @Override
    public String project() {
        return "";
    }

    @Override
    public String title() {
        return "acceptance of " + rule.id() + " for " + subject;
    }
}
