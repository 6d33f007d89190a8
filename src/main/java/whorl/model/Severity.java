package whorl.model;

/** An error fails a check; a warning does so only with --strict. */
public enum Severity {
    ERROR,
    WARNING
}
