package whorl.source.internal.packages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import whorl.model.InputException;
import whorl.source.files.ProjectTree;

/** A value of a YAML file, which may be absent. Tags make no objects, and aliases are limited. */
public record Yaml(@Nullable Object value) {
    private static final int MOST_ALIASES = 50;

    public static Yaml parse(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(ProjectTree.LARGEST_FILE)
                .setMaxAliasesForCollections(MOST_ALIASES)
                .setAllowDuplicateKeys(true)
                .build();
        try {
            return new Yaml(new Load(settings).loadFromString(text));
        } catch (MarkedYamlEngineException e) {
            throw new InputException(
                    e.getProblemMark()
                                    .map(mark -> "line " + (mark.getLine() + 1) + ": ")
                                    .orElse("") + "not valid YAML",
                    e);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException("not valid YAML, or with more aliases than the limit of " + MOST_ALIASES, e);
        } catch (StackOverflowError e) { // the library has no limit of its own
            throw new InputException("the YAML is nested deeper than the limit");
        }
    }

    public Yaml get(String key) {
        return new Yaml(value instanceof Map<?, ?> map ? map.get(key) : null);
    }

    public List<String> names() {
        return value instanceof Map<?, ?> map
                ? map.keySet().stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList()
                : List.of();
    }

    /** Empty for anything but a text or a number. */
    public String text() {
        return value instanceof String || value instanceof Number ? value.toString() : "";
    }
}
