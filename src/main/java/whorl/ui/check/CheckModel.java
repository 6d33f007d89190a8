package whorl.ui.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import whorl.check.Release;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.ui.state.Desk;

/** The check on show. While its build is at hand, it is run again whenever the registry or the channel changes. */
public final class CheckModel {
    private static final int BUILDS_KEPT = 20;

    private final Desk desk;
    private final ReadOnlyObjectWrapper<Optional<BuildCheck>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The builds read in this sitting, by the checks that were made of them. */
    private final Map<String, Build> builds = new LinkedHashMap<>();

    public CheckModel(Desk desk, List<Build> known) {
        this.desk = desk;
        known.forEach(this::keep);
        desk.registryProperty()
                .addListener((property, was, now) -> shown.get().ifPresent(check -> recheck(check.channel())));
    }

    private void keep(Build build) {
        builds.remove(build.file());
        builds.put(build.file(), build);
        if (builds.size() > BUILDS_KEPT) {
            builds.remove(builds.keySet().iterator().next());
        }
    }

    public void check(List<Build> dropped) {
        for (Build build : dropped) {
            keep(build);
            desk.change(workspace -> workspace.check(build, Release.defaultChannel(build)), this::show);
        }
    }

    public void show(BuildCheck check) {
        shown.set(Optional.of(check));
    }

    ReadOnlyObjectProperty<Optional<BuildCheck>> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The build behind the check on show, unless the file has been read anew since and is another now. */
    Optional<Build> build() {
        return shown.get()
                .flatMap(check -> Optional.ofNullable(builds.get(check.file()))
                        .filter(build -> build.packageName().equals(check.packageName())
                                && build.version().equals(check.version())));
    }

    /** Checks the build again. A result that differs is a new past check. */
    void recheck(Channel channel) {
        build().ifPresent(build -> {
            BuildCheck former = shown.get().orElseThrow();
            desk.change(workspace -> workspace.recheck(build, channel, former), check -> {
                if (build().filter(build::equals).isPresent()) {
                    show(check);
                }
            });
        });
    }
}
