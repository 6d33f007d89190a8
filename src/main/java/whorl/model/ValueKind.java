package whorl.model;

/** The values of a finding that programs act on. Stored checks hold their labels, which therefore never change. */
public enum ValueKind {
    SHA1("SHA-1"),
    SHA256("SHA-256"),
    PACKAGE_NAME("Package name"),
    BUNDLE_ID("Bundle ID"),
    PROJECT("Project"),
    CLIENT_ID("Client ID"),
    WEB_CLIENT_ID("Web client ID"),
    IOS_CLIENT_ID("iOS client ID"),
    URL_SCHEME("URL scheme"),
    COMMAND("Command"),
    /** What is there in place of the finding's first value. */
    WRONG(Finding.WRONG);

    private final String label;

    ValueKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
