package whorl.io;

/** The systems that Whorl runs on. Any other Unix counts as Linux. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : LINUX;
    }
}
