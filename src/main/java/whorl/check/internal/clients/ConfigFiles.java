package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.KnownSettings;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.GooglePages;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.SourceVariant.Setting;
import whorl.model.Texts;
import whorl.model.ValueKind;

/** The Firebase config file that a variant would be built with. */
public final class ConfigFiles implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        KnownSettings settings = context.settings();
        ConfigFile file = settings.config();
        boolean ios = context.build().platform() == Platform.IOS;
        String name = ios ? "GoogleService-Info.plist" : "google-services.json";
        if (file.state() == ConfigFile.State.LACKS_APP) {
            Finding mismatch = mismatch(context, file, name, ios);
            return List.of(hasOwnClientElsewhere(context) ? mismatch.asWarning().withUnproven(true) : mismatch);
        }
        if (!file.isMissing() || !settings.lack(Setting.CONFIG_FILE)) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.CONFIG_FILE_MISSING,
                        context.packageName(),
                        file.file() + " is not in the folder.",
                        "Nothing, if a pipeline supplies it. Otherwise the build stops.",
                        "Download " + name
                                + " in Firebase (Project settings > Your apps), put it there, and check again.")
                .withPage(GooglePages.firebase())
                .withUnproven(settings.needConfig())
                .at(file.location()));
    }

    private static Finding mismatch(CheckContext context, ConfigFile file, String name, boolean ios) {
        String id = context.packageName();
        String apps = file.apps().isEmpty() ? "lists no app." : "is for " + Texts.list(file.apps()) + ".";
        String order = ios ? "" : " Gradle takes the first file that it finds, even if another has the package.";
        String symptom = ios
                ? "Firebase warns of the bundle ID at start, and Google's sign-in page may refuse the client."
                : "The build stops with \"No matching client found for package name\".";
        String fix =
                "If the ID is right, add an app with it in Firebase (Project settings > Your apps), and put a fresh "
                        + name + " in this file's place. If the ID is wrong, change it to one that the file lists, at "
                        + context.settings().placeOf(Setting.APP_ID) + ".";
        String project = context.build().google().projectId();
        return new Finding(
                        Rule.CONFIG_FILE_MISMATCH,
                        id,
                        id + " would be built with " + file.file() + ", which " + apps + order,
                        symptom,
                        fix)
                .with(ios ? ValueKind.BUNDLE_ID : ValueKind.PACKAGE_NAME, id)
                .withWrong(file.apps().isEmpty() ? "No app" : Texts.list(file.apps()))
                .withPage(project == null ? GooglePages.firebase() : GooglePages.firebaseSettings(project))
                .at(file.location());
    }

    /** Firebase only warns of the bundle ID, so a sign-in with a client from another place may well work. */
    private static boolean hasOwnClientElsewhere(CheckContext context) {
        FoundClientId client = context.iosClient().client();
        return client != null
                && Names.numberInClientId(client.id()).isPresent()
                && context.otherBundleOfIosClient().isEmpty();
    }
}
