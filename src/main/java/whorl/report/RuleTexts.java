package whorl.report;

import java.util.ResourceBundle;
import whorl.model.Rule;
import whorl.model.Words;

/** What each rule means. The command, the window, the reports and the manual all take it from here. */
public final class RuleTexts {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle("whorl.rules");

    private RuleTexts() {}

    public static String title(Rule rule) {
        return TEXTS.getString(rule.id());
    }

    public static String explanation(Rule rule) {
        return TEXTS.getString(rule.id() + ".text");
    }

    /** The page docs/rules.md. */
    public static String markdown() {
        StringBuilder page = new StringBuilder("""
            # Rules

            An error fails a check; a warning does so only with `--strict`. One cause gives one finding: where a rule's premise
            has already failed, it stays silent. `whorl explain RULE` prints these texts, and
            `whorl explain --markdown > docs/rules.md` makes this page.
            """);
        for (Rule rule : Rule.values()) {
            page.append("\n## `" + rule.id() + "` (" + Words.of(rule.severity()) + ")\n\n**" + title(rule) + ".** "
                    + explanation(rule) + "\n");
        }
        return page.toString();
    }
}
