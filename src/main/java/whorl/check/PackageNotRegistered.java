package whorl.check;

import java.util.List;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.Texts;

final class PackageNotRegistered implements BuildRule {
    @Override
    public List<Finding> check(Release release) {
        if (release.app() != null) {
            return List.of();
        }
        String id = release.packageName();
        List<String> near = NearMisses.of(id, release.build().platform(), release.registry());
        String message = release.registry().isEmpty()
                ? "The registry is empty, so nothing says that Google knows " + id + "."
                : "No app in the registry is " + id + "."
                        + (near.isEmpty() ? "" : " Close to it: " + Texts.list(near) + ".");
        String fix = (near.isEmpty() ? "If" : "If the build's ID is wrong, correct its applicationId. Otherwise, if")
                + " Google knows the app, import its project's google-services.json. If not, add an Android app with this package name and SHA-1 in Firebase (Project settings > Your apps), then download that file and import it.";
        if (release.build().platform() == Platform.IOS) {
            return List.of(new Finding(
                            Rule.PACKAGE_NOT_REGISTERED,
                            id,
                            message,
                            "Google's sign-in page shows an error in place of the account chooser.",
                            "Correct the bundle ID, or add an iOS app with it in Firebase (Project settings > Your apps) and import its GoogleService-Info.plist.")
                    .withValue("Bundle ID", id)
                    .withPage(GooglePages.firebase()));
        }
        Finding finding = new Finding(Rule.PACKAGE_NOT_REGISTERED, id, message, DEVELOPER_ERROR, fix)
                .withValue("Package name", id);
        for (Counted certificate : release.counted()) {
            finding = finding.withValue("SHA-1", certificate.sha1());
        }
        return List.of(finding.withPage(GooglePages.firebase()));
    }
}
