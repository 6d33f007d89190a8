package whorl.ui.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Platform;
import whorl.workspace.ChosenBuild;

/** The builds that were read while the window has been open, each on the channel that was last chosen for it. */
public final class BuildsAtHand {
    private static final int KEPT = 200;

    private final Map<String, ChosenBuild> builds = new LinkedHashMap<>();

    public void keep(ChosenBuild chosen) {
        String key = chosen.build().file() + " " + chosen.build().packageName();
        builds.remove(key);
        builds.put(key, chosen);
        if (builds.size() > KEPT) {
            builds.remove(builds.keySet().iterator().next());
        }
    }

    /** Oldest first. */
    public List<ChosenBuild> all() {
        return List.copyOf(builds.values());
    }

    public List<Build> builds() {
        return builds.values().stream().map(ChosenBuild::build).toList();
    }

    /** The build behind a check, unless its file has been read anew since and is another now. */
    public Optional<ChosenBuild> of(BuildCheck check) {
        return all().stream().filter(chosen -> chosen.isSubjectOf(check)).findFirst();
    }

    public Optional<ChosenBuild> newestOf(Platform platform, String app) {
        return all().stream()
                .filter(chosen -> chosen.build().platform() == platform
                        && chosen.build().packageName().equals(app))
                .reduce((older, newer) -> newer);
    }
}
