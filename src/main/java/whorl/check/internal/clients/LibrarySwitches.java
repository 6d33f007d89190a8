package whorl.check.internal.clients;

import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.KnownSettings;
import whorl.libraries.internal.Switch;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Severity;
import whorl.model.SourceVariant;

/** What the app's sign-in libraries need set up, by their declarations. */
public final class LibrarySwitches implements BuildRule {
    private static Stream<Switch.Fault> faults(CheckContext context) {
        return context.plugins().libraries().faults().stream();
    }

    @Override
    public List<Finding> check(CheckContext context) {
        return faults(context)
                .filter(Switch.Fault::sure)
                .map(fault -> new Finding(
                                fault.of().rule(),
                                context.packageName() + " " + fault.of().name(),
                                fault.of().cause(),
                                fault.of().symptom(),
                                fault.of().fix())
                        .at(fault.place()))
                .toList();
    }

    /** One that only a value from outside the files could turn off is no gap beside that value's own. */
    @Override
    public List<Gap> gaps(CheckContext context) {
        KnownSettings settings = context.settings();
        return settings.isUnknown(SourceVariant.Setting.WEB_CLIENT)
                        || settings.isUnknown(SourceVariant.Setting.IOS_CLIENT)
                ? List.of()
                : faults(context)
                        .filter(fault -> !fault.sure() && fault.of().rule().severity() == Severity.ERROR)
                        .map(fault -> new Gap(
                                BuildCheck.Step.BUILD,
                                "The source" + (fault.place() == null ? "" : " at " + fault.place())
                                        + " does not rule this out: "
                                        + fault.of().cause(),
                                "If it is so: " + fault.of().fix()))
                        .toList();
    }
}
