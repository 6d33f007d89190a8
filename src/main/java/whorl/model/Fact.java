package whorl.model;

import org.jspecify.annotations.Nullable;

/** One record of the registry. */
public sealed interface Fact
        permits Project,
                App,
                Key,
                Client,
                Registration,
                ApiKey,
                Acceptance,
                LinkOrder,
                SavedLink,
                Branding,
                Logo,
                KeyNote,
                RecordedRelease,
                ApiKeyLimit {
    FactKind kind();

    /** Its identity among all facts. It starts with its kind, and sorts as exports list facts. */
    String ref();

    /** The ref of the fact that this one cannot be without. */
    @Nullable
    String owner();

    /** The ID of the project that it belongs to; empty for a fact of no one project. */
    String project();

    /** A phrase for messages, such as "app com.example.app". */
    String title();

    Fields fields();

    /** Checks what involves more than one field. */
    default void validate() {}
}
