package whorl.report;

import java.util.Optional;
import java.util.stream.Stream;
import whorl.model.Texts;
import whorl.model.Words;

/** The forms in which a report can be written. */
public enum ReportFormat {
    TEXT,
    JSON,
    SARIF,
    JUNIT,
    HTML,
    MARKDOWN;

    public String write(Report report, boolean colour) {
        return switch (this) {
            case TEXT -> TextReport.write(report, colour);
            case JSON -> JsonReport.write(report);
            case SARIF -> SarifReport.write(report);
            case JUNIT -> JunitReport.write(report);
            case HTML -> HtmlReport.write(report);
            case MARKDOWN -> MarkdownReport.write(report);
        };
    }

    /** The format that a file's name asks for. */
    public static Optional<ReportFormat> ofFile(String name) {
        String lower = Texts.lower(name);
        if (lower.endsWith(".sarif.json")) {
            return Optional.of(SARIF);
        }
        if (lower.endsWith(".htm")) {
            return Optional.of(HTML);
        }
        return Stream.of(values())
                .filter(format -> lower.endsWith("." + format.extension()))
                .findFirst();
    }

    public String extension() {
        return switch (this) {
            case TEXT -> "txt";
            case JUNIT -> "xml";
            case MARKDOWN -> "md";
            default -> Words.of(this);
        };
    }
}
