package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a project's settings, or a profile of its build service, say of a variant.
 *
 * @param sha1 of the key that signs it, as is {@code sha256}
 * @param sites the folder that holds each host's files
 * @param skipped whether it is checked only when it is named
 */
@RecordBuilder
public record VariantChoices(
        @Nullable Channel channel,
        @Nullable Fingerprint sha1,
        @Nullable Fingerprint sha256,
        Map<String, String> sites,
        boolean skipped) {
    public static final VariantChoices NONE = new VariantChoices(null, null, null, Map.of(), false);

    public boolean hasKey() {
        return sha1 != null || sha256 != null;
    }
}
