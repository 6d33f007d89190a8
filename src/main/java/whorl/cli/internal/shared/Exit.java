package whorl.cli.internal.shared;

/** The exit codes, which pipelines rely on. */
public final class Exit {
    public static final int DONE = 0;
    public static final int FINDINGS = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNAVAILABLE = 3;

    private Exit() {}
}
