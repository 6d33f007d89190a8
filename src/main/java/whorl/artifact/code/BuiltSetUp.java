package whorl.artifact.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.libraries.internal.Probe;
import whorl.model.InputException;

/** What a build shows of its libraries' set-up. The marks are absent where some DEX file could not be read. */
record BuiltSetUp(
        @Nullable AppFile capacitorConfig, @Nullable Set<String> marks) implements Probe.Reader {
    private static final int LARGEST_CONFIG = 1 << 20;

    @Override
    public Probe.@Nullable Answer ask(Probe probe) {
        return switch (probe.kind()) {
            case CONFIG -> new Probe.Answer(isConfigured(probe), null);
            case CLASS, MARK -> marks == null ? null : new Probe.Answer(marks.contains(probe.key()), null);
            default -> null;
        };
    }

    private boolean isConfigured(Probe probe) {
        try {
            JsonNode node = Json.parse(
                    capacitorConfig == null ? "{}" : new String(capacitorConfig.part(0, LARGEST_CONFIG), UTF_8));
            for (String name : probe.key().split("\\.")) {
                node = node.get(name);
            }
            return node.isArray()
                    ? node.texts().contains(probe.value())
                    : probe.value().equals(node.optionalText());
        } catch (InputException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
