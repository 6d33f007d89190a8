package whorl.check;

import java.util.List;
import whorl.branding.BrandRules;
import whorl.model.Finding;

final class BrandLabelDiffers implements BuildRule {
    @Override
    public List<Finding> check(Release release) {
        return release
                .project()
                .flatMap(project -> release.registry().branding(project.id()))
                .flatMap(branding -> BrandRules.label(release.build(), branding))
                .stream()
                .toList();
    }
}
