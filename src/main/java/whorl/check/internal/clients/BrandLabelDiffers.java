package whorl.check.internal.clients;

import java.util.List;
import whorl.branding.BrandRules;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;

public final class BrandLabelDiffers implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        return context
                .project()
                .flatMap(project -> context.registry().branding(project.id()))
                .flatMap(branding -> BrandRules.label(context.build(), branding))
                .stream()
                .toList();
    }

    @Override
    public List<String> notes(CheckContext context) {
        return context
                .project()
                .flatMap(project -> context.registry().branding(project.id()))
                .flatMap(BrandRules::unknown)
                .stream()
                .toList();
    }
}
