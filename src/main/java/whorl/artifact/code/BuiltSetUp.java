package whorl.artifact.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.libraries.internal.AppLibraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Probe;
import whorl.libraries.internal.Trait;
import whorl.model.InputException;

/** What a build shows of its libraries' set-up. */
record BuiltSetUp(@Nullable AppFile capacitorConfig) {
    private static final int LARGEST_CONFIG = 1 << 20;

    AppLibraries of(Set<Library> libraries) {
        Map<Probe, Boolean> probes = new HashMap<>();
        for (Library library : libraries) {
            library.all(Trait.UsedIf.class).forEach(used -> probes.put(used.probe(), holds(used.probe())));
        }
        return new AppLibraries(libraries, probes);
    }

    private boolean holds(Probe probe) {
        try {
            JsonNode node = Json.parse(
                    capacitorConfig == null ? "{}" : new String(capacitorConfig.part(0, LARGEST_CONFIG), UTF_8));
            for (String name : probe.key().split("\\.")) {
                node = node.get(name);
            }
            return node.texts().contains(probe.value());
        } catch (InputException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
