package whorl.report;

/** The forms in which a report can be written. */
public enum ReportFormat {
    TEXT,
    JSON,
    SARIF,
    JUNIT,
    HTML;

    public String write(Report report, boolean colour) {
        return switch (this) {
            case TEXT -> TextReport.write(report, colour);
            case JSON -> JsonReport.write(report);
            case SARIF -> SarifReport.write(report);
            case JUNIT -> JunitReport.write(report);
            case HTML -> HtmlReport.write(report);
        };
    }
}
