package whorl.io;

import java.util.ResourceBundle;
import whorl.model.FactKind;

/** The labels and help of facts' fields, shared by forms and command options. */
public final class FieldTexts {
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle("whorl.fields");

    private FieldTexts() {}

    public static String label(FactKind kind, String field) {
        return find(kind, field);
    }

    public static String help(FactKind kind, String field) {
        return find(kind, field + ".help");
    }

    /** "a project", "an app". */
    public static String noun(FactKind kind) {
        return TEXTS.getString(kind.word() + ".noun");
    }

    public static String about(FactKind kind) {
        return TEXTS.getString(kind.word() + ".about");
    }

    private static String find(FactKind kind, String key) {
        String own = kind.word() + "." + key;
        return TEXTS.getString(TEXTS.containsKey(own) ? own : key);
    }
}
