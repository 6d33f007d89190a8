package whorl.cli;

/** The exit codes, which pipelines rely on. */
final class Exit {
    static final int DONE = 0;
    static final int FINDINGS = 1;
    static final int BAD_INPUT = 2;
    static final int UNAVAILABLE = 3;

    private Exit() {}
}
