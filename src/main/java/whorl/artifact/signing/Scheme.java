package whorl.artifact.signing;

import java.util.Optional;

/** The signature schemes, oldest first. */
enum Scheme {
    V1("v1", 0, 1),
    V2("v2", 0x7109871a, 24),
    V3("v3", 0xf05368c0, 28),
    V31("v3.1", 0x1b93ad61, 33),
    V32("v3.2", 0x70e1c89f, 37);

    static final int MOST_SIGNERS = 10;

    private final String label;
    /** Its pair's ID in the signing block. */
    final int id;
    /** The first API level that knows it. */
    final int since;

    Scheme(String label, int id, int since) {
        this.label = label;
        this.id = id;
        this.since = since;
    }

    /** The scheme that stripping protection means by this number. */
    static Optional<Scheme> numbered(String number) {
        return switch (number) {
            case "2" -> Optional.of(V2);
            case "3" -> Optional.of(V3);
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
