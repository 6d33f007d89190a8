package whorl.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of fact, owners before what they own. */
public enum FactKind {
    PROJECT,
    APP,
    KEY,
    CLIENT,
    REGISTRATION,
    API_KEY,
    ACCEPTANCE,
    LINK_ORDER,
    SAVED_LINK,
    BRANDING,
    LOGO,
    KEY_NOTE,
    RELEASE,
    API_KEY_LIMIT;

    public List<Field> fields() {
        return switch (this) {
            case PROJECT -> Project.FIELDS;
            case APP -> App.FIELDS;
            case KEY -> Key.FIELDS;
            case CLIENT -> Client.FIELDS;
            case REGISTRATION -> Registration.FIELDS;
            case API_KEY -> ApiKey.FIELDS;
            case ACCEPTANCE -> Acceptance.FIELDS;
            case LINK_ORDER -> LinkOrder.FIELDS;
            case SAVED_LINK -> SavedLink.FIELDS;
            case BRANDING -> Branding.FIELDS;
            case LOGO -> Logo.FIELDS;
            case KEY_NOTE -> KeyNote.FIELDS;
            case RELEASE -> RecordedRelease.FIELDS;
            case API_KEY_LIMIT -> ApiKeyLimit.FIELDS;
        };
    }

    /** What forms and commands take: its own fields, and for an API key its limits. */
    public List<Field> editedFields() {
        return this == API_KEY
                ? Stream.concat(fields().stream(), ApiKeyLimit.LISTS.stream()).toList()
                : fields();
    }

    /** Builds a fact from values that were checked before they were stored. */
    public Fact restore(Fields fields) {
        return switch (this) {
            case PROJECT -> Project.from(fields);
            case APP -> App.from(fields);
            case KEY -> Key.from(fields);
            case CLIENT -> Client.from(fields);
            case REGISTRATION -> Registration.from(fields);
            case API_KEY -> ApiKey.from(fields);
            case ACCEPTANCE -> Acceptance.from(fields);
            case LINK_ORDER -> LinkOrder.from(fields);
            case SAVED_LINK -> SavedLink.from(fields);
            case BRANDING -> Branding.from(fields);
            case LOGO -> Logo.from(fields);
            case KEY_NOTE -> KeyNote.from(fields);
            case RELEASE -> RecordedRelease.from(fields);
            case API_KEY_LIMIT -> ApiKeyLimit.from(fields);
        };
    }

    /** Builds a fact from values as people type them, or says which one is wrong. */
    public Fact parse(Fields typed) {
        Fields cleaned = new Fields();
        for (Field field : editedFields()) {
            cleaned.setAll(field.name(), field.clean(typed.list(field.name())));
        }
        Fact fact = restore(cleaned);
        fact.validate();
        return fact;
    }

    /** Whether a field makes sense beside the other values, as origins do for a web client only. */
    public boolean applies(Field field, Fields values) {
        String type = values.text(this == APP ? "platform" : "type");
        return switch (field.name()) {
            case "allowed" -> values.text("restriction").equals("android");
            case "bundleIds" -> values.text("restriction").equals("ios");
            case "teamId" -> type.equals("ios");
            case "origins", "redirects" -> type.equals("web");
            case "sha1" -> this != CLIENT || type.equals("android");
            case "app" -> this != CLIENT || type.equals("android") || type.equals("ios");
            default -> true;
        };
    }

    public Optional<Field> field(String name) {
        return fields().stream().filter(field -> field.name().equals(name)).findFirst();
    }

    public String word() {
        return Words.of(this);
    }

    /** The name of this kind's list in an export. */
    public String plural() {
        return word() + "s";
    }

    /**
     * Whether an export has its list even when that is empty. Later kinds are left out then, so that version 1.1 reads
     * the file.
     */
    public boolean isAlwaysExported() {
        return compareTo(LOGO) <= 0;
    }
}
