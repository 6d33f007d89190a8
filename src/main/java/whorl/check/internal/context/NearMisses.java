package whorl.check.internal.context;

import java.util.List;
import java.util.Optional;
import whorl.model.App;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Texts;

/** Registered IDs that a person may have meant, each with what differs. */
public final class NearMisses {
    private static final int MOST_EDITS = 2;

    private NearMisses() {}

    public static List<String> of(String id, Platform platform, Registry registry) {
        return registry.apps().stream()
                .flatMap(app -> difference(id, platform, app).map(how -> app.id() + " (" + how + ")").stream())
                .distinct()
                .limit(5)
                .toList();
    }

    public static boolean isNear(String id, Platform platform, App app) {
        return app.platform() == platform && difference(id, platform, app).isPresent();
    }

    private static Optional<String> difference(String id, Platform platform, App app) {
        String other = app.id();
        if (app.platform() != platform) {
            return other.equalsIgnoreCase(id)
                    ? Optional.of("registered for " + app.platform().title() + " only")
                    : Optional.empty();
        }
        if (other.equalsIgnoreCase(id)) {
            return Optional.of("differs in letter case, which counts");
        }
        if (id.startsWith(other + ".")) {
            return Optional.of("the build adds " + id.substring(other.length()) + ", as a flavour or build type does");
        }
        if (other.startsWith(id + ".")) {
            return Optional.of("the build lacks its suffix " + other.substring(id.length()));
        }
        if (Math.abs(id.length() - other.length()) <= MOST_EDITS
                && Texts.distance(Texts.lower(id), Texts.lower(other)) <= MOST_EDITS) {
            return Optional.of("probably a typo");
        }
        return Optional.empty();
    }
}
