package whorl.importer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import whorl.model.InputException;

/**
 * A team's sheet as it reads with some choices.
 *
 * @param document its facts, unless there is a problem
 * @param problem the first thing that stops the import
 */
public record SheetReading(
        List<Page> pages,
        @Nullable Document document,
        @Nullable String problem) {
    /** One table. Only a workbook's have names. */
    public record Page(String name, List<String> header, List<String> meanings, List<Line> lines) {}

    /** One row, and why it cannot be read. */
    public record Line(
            long number,
            List<String> cells,
            boolean skipped,
            @Nullable String fault) {}

    public Document requireDocument() {
        if (document == null) {
            throw new InputException(Objects.requireNonNull(problem));
        }
        return document;
    }
}
