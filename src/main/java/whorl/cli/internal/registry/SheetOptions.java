package whorl.cli.internal.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;
import whorl.cli.internal.options.FileOptions;
import whorl.cli.internal.shared.CommandContext;
import whorl.importer.Document;
import whorl.importer.DocumentReader;
import whorl.importer.SheetChoices;
import whorl.importer.SheetFile;
import whorl.model.InputException;
import whorl.workspace.ImportOperation;

/** What the window's table of a sheet lets a person choose. */
final class SheetOptions {
    @Option(
            names = "--column",
            paramLabel = "COLUMN=MEANING",
            description = "What a sheet's column, by header or number, means: a header that Whorl knows, or ignore.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--skip-row",
            paramLabel = "ROW",
            description = "Leave out a sheet's row: its number, or SHEET!NUMBER in a workbook.")
    private List<String> rows = new ArrayList<>();

    @Option(names = "--skip-bad-rows", description = "Leave out a sheet's rows that cannot be read, and name them.")
    private boolean skipBadRows;

    List<Document> readAll(CommandContext context, FileOptions options, List<Path> files) {
        SheetChoices choices = new SheetChoices(columns, Set.copyOf(rows), skipBadRows);
        if (choices.equals(SheetChoices.NONE)) {
            return options.readAll(context, files);
        }
        DocumentReader reader = options.reader(context);
        List<Document> documents = new ArrayList<>();
        int sheets = 0;
        for (Path file : files) {
            byte[] piped = file.toString().equals("-") ? context.streams().readBytes() : null;
            Optional<SheetFile> sheet =
                    piped == null ? reader.readSheet(file) : reader.readSheet("standard input", piped);
            if (sheet.isPresent()) {
                sheets++;
                documents.add(ImportOperation.read(sheet.get(), choices).requireDocument());
            } else {
                documents.addAll(
                        piped == null ? reader.readAll(file) : List.of(reader.readBytes("standard input", piped)));
            }
        }
        if (sheets == 0) {
            throw new InputException("--column, --skip-row and --skip-bad-rows are for a sheet, and none was given");
        }
        if (sheets > 1 && !rows.isEmpty()) {
            throw new InputException("--skip-row is for one file; import each sheet by itself");
        }
        return documents;
    }
}
