package whorl.ui;

import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import whorl.io.Home;
import whorl.ui.state.Desk;
import whorl.workspace.Sample;
import whorl.workspace.Workspace;

/** A workspace that is ready to be shown: the person's own, or the sample's. */
record OpenWorkspace(Workspace workspace, @Nullable Sample sample, Desk.Snapshot snapshot) {
    static OpenWorkspace of(Home home, Clock clock, boolean useSample) {
        Sample sample = useSample ? new Sample(clock) : null;
        return read(sample != null ? sample.workspace() : new Workspace(home, clock), sample);
    }

    static OpenWorkspace onFile(Home home, Clock clock, @Nullable Path registryFile) {
        return read(new Workspace(home, clock, registryFile), null);
    }

    private static OpenWorkspace read(Workspace workspace, @Nullable Sample sample) {
        try {
            return new OpenWorkspace(workspace, sample, Desk.Snapshot.of(workspace));
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    void close() {
        if (sample != null) {
            sample.close();
        } else {
            workspace.close();
        }
    }
}
