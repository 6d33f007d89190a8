package whorl.check.internal.keys;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AndroidBuild;
import whorl.model.Channel;
import whorl.model.Finding;
import whorl.model.IosBuild;
import whorl.model.Rule;

public final class Debuggable implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        if (context.channel() != Channel.DEBUG
                && context.build() instanceof IosBuild ios
                && ios.entitlements() != null
                && ios.entitlements().debuggable()) {
            return List.of(new Finding(
                    Rule.DEBUGGABLE,
                    ios.packageName(),
                    "The app is signed for development: its entitlements hold get-task-allow.",
                    "App Store Connect refuses the upload.",
                    "Export the archive for distribution."
                            + " If this build is meant for development, check it on the debug" + " channel."));
        }
        if (context.channel() == Channel.DEBUG
                || !(context.build() instanceof AndroidBuild build)
                || !build.debuggable()) {
            return List.of();
        }
        return List.of(new Finding(
                Rule.DEBUGGABLE,
                build.packageName(),
                "The manifest sets android:debuggable=\"true\".",
                "Play refuses the upload, and anyone holding the device can read the app's data and tokens.",
                "Build the release variant, with no debuggable setting in its build type"
                        + " or manifest. If this build is meant for development, check it on the" + " debug channel."));
    }
}
