package whorl.model;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One intent filter, with its {@code <data>} elements pooled as Android pools them.
 *
 * @param component the activity or alias that declares it
 * @param reachable whether that component is enabled and exported
 * @param typed whether it names a MIME type, which no tapped link has
 * @param blocksInstall whether the component lacks the android:exported that targetSdk 31 and later demand
 */
@RecordBuilder
public record LinkFilter(
        String component,
        boolean reachable,
        boolean autoVerify,
        int priority,
        int order,
        List<String> actions,
        List<String> categories,
        List<String> schemes,
        List<Authority> authorities,
        List<Match> paths,
        List<Match> ssps,
        List<Group> groups,
        boolean typed,
        boolean blocksInstall) {
    /** Such as "filter of com.example.Main for example.com". */
    public String describe() {
        return "filter of " + component
                + (authorities.isEmpty()
                        ? ""
                        : " for "
                                + Texts.list(authorities.stream()
                                        .map(Authority::host)
                                        .distinct()
                                        .toList()));
    }

    /** A host as written, wildcard included, and the port on the same element. */
    public record Authority(String host, @Nullable Integer port) {}

    /** SIMPLE is pathPattern, ADVANCED is pathAdvancedPattern. */
    public enum Form {
        LITERAL,
        PREFIX,
        SUFFIX,
        SIMPLE,
        ADVANCED
    }

    /** One rule for a part of a URL, with its text as compiled. */
    public record Match(Form form, String text) {}

    /** What a condition of a group looks at. */
    public enum Part {
        PATH,
        QUERY,
        FRAGMENT
    }

    /** One rule of a group. */
    public record Condition(Part part, Match match) {}

    /** A {@code <uri-relative-filter-group>}: all its conditions must hold. */
    public record Group(boolean allow, List<Condition> conditions) {}
}
