package whorl.ui.check;

import java.util.List;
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

    private final Desk desk;
    private final ReadOnlyObjectWrapper<Optional<BuildCheck>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    public CheckModel(Desk desk) {
        this.desk = desk;
        desk.registryProperty()
                .addListener((property, was, now) -> shown.get().ifPresent(check -> recheck(check.channel())));
    }

    public void check(List<Build> dropped) {
        for (Build build : dropped) {
            desk.keep(build);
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
                .flatMap(check -> desk.builds().stream()
                        .filter(build -> build.file().equals(check.file()))
                        .findFirst()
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
