package whorl.check.internal.keys;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.NamedProjects;
import whorl.check.internal.context.NearMisses;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.GooglePages;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;

/**
 * A package that the registry lacks. Only a source that lists all the apps of the build's project makes that a fault.
 */
public final class PackageNotRegistered implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        if (context.app() != null
                || context.online().settleTheApp()
                || context.otherBundleOfIosClient().isPresent()) {
            return List.of();
        }
        Registry registry = context.registry();
        Platform platform = context.build().platform();
        String id = context.packageName();
        List<String> near = NearMisses.of(id, platform, registry);
        List<Project> projects = projects(context);
        Project full = projects.stream()
                .filter(project -> registry.listsAllApps(project.id(), platform))
                .findFirst()
                .orElse(null);
        String message = cause(registry, id, full) + (near.isEmpty() ? "" : " Close to it: " + Texts.list(near) + ".");
        Project project = full != null ? full : projects.stream().findFirst().orElse(null);
        String firebase = registry.appsNamed(platform, id).stream()
                .map(App::project)
                .findFirst()
                .orElse(null);
        if (firebase != null) {
            return List.of(new Finding(
                            Rule.PACKAGE_NOT_REGISTERED,
                            id,
                            id + " is an app of " + firebase + ", which has no OAuth client."
                                    + " The code signs in with another project, and nothing shows"
                                    + " whether that one knows the app.",
                            "If it does not: " + DEVELOPER_ERROR,
                            "Give Whorl the files of the app's clients in that project, from"
                                    + " Google Cloud (Google Auth Platform > Clients).")
                    .withPage(GooglePages.clients())
                    .withUnproven(true));
        }
        Optional<Finding> foreign = projects.isEmpty() ? foreignWebClient(context) : Optional.empty();
        if (foreign.isPresent()) {
            return List.of(foreign.get());
        }
        Finding finding = platform == Platform.IOS
                ? ios(context, message, full != null, project)
                : android(context, message, full != null, project);
        return List.of(finding.withUnproven(full == null));
    }

    /** Where all that Whorl was given is the clients of one project, and the app names another: usually a fork. */
    private static Optional<Finding> foreignWebClient(CheckContext context) {
        Registry registry = context.registry();
        List<FoundClientId> passed = context.webClient().taken();
        if (registry.projects().size() != 1 || !registry.apps().isEmpty() || passed.isEmpty()) {
            return Optional.empty();
        }
        Project project = registry.projects().iterator().next();
        FoundClientId found = passed.get(0);
        return registry.webClientsOf(project.id()).stream()
                .findFirst()
                .flatMap(own -> Names.numberInClientId(found.id())
                        .filter(number -> !number.equals(own.number()))
                        .map(number -> new Finding(
                                        Rule.WEB_CLIENT_WRONG_PROJECT,
                                        context.packageName() + " " + found.id(),
                                        "The ID " + found.id() + " in " + found.place()
                                                + " belongs to the project with the number " + number
                                                + ", but the clients that Whorl has are those of " + project.id() + " ("
                                                + own.number() + ").",
                                        DEVELOPER_ERROR,
                                        "If the app is registered in " + project.id()
                                                + ", pass that project's web client ID in this one's place, and rebuild.")
                                .with(ValueKind.WEB_CLIENT_ID, own.id())
                                .withWrong(found.id())
                                .withUnproven(true)
                                .at(found.location())));
    }

    private static String cause(Registry registry, String id, @Nullable Project full) {
        if (full != null) {
            return "Project " + full.id() + " has no app " + id + ".";
        }
        return registry.isEmpty()
                ? "Whorl has no facts from Google yet, so it cannot tell whether Google knows " + id + "."
                : "Nothing in the registry says whether Google knows " + id + ".";
    }

    /**
     * The recorded projects that the build names; if it names none, those with an app that it may have been meant for.
     */
    private static List<Project> projects(CheckContext context) {
        Registry registry = context.registry();
        NamedProjects named = new NamedProjects(context.build(), registry);
        return registry.projects().stream()
                .filter(project -> named.isEmpty()
                        ? registry.appsOf(project.id()).stream()
                                        .anyMatch(app -> NearMisses.isNear(
                                                context.packageName(),
                                                context.build().platform(),
                                                app))
                                || !AndroidClientGuide.withoutApp(registry, project.id())
                                        .isEmpty()
                        : named.rank(project) > 0)
                .toList();
    }

    private static Finding android(CheckContext context, String message, boolean proved, @Nullable Project project) {
        String id = context.packageName();
        if (!proved && project != null && !context.usesFirebase()) {
            return new AndroidClientGuide(context, project.id())
                    .finding(Rule.PACKAGE_NOT_REGISTERED, id, message, context.counted());
        }
        String files = context.usesFirebase()
                ? "Give Whorl the project's google-services.json."
                        + " Download it afresh in Firebase (Project settings > Your apps)."
                : "Give Whorl the JSON files of the app's Android and web clients from"
                        + " Google Cloud (Google Auth Platform > Clients)."
                        + " With Firebase, google-services.json does for both.";
        String fix = proved
                ? "If the build's ID is wrong, correct its applicationId."
                        + " If not, add an Android app with this package name and SHA-1 in Firebase (Project"
                        + " settings > Your apps), then download google-services.json again and import it."
                : files;
        Finding finding = new Finding(
                        Rule.PACKAGE_NOT_REGISTERED,
                        id,
                        message,
                        (proved ? "" : "If Google does not know it: ") + DEVELOPER_ERROR,
                        fix)
                .with(ValueKind.PACKAGE_NAME, id);
        for (Counted certificate : context.counted()) {
            finding = finding.with(ValueKind.SHA1, certificate.sha1());
        }
        String command = context.usesFirebase()
                ? context.commandWith("google-services.json")
                : context.commandWith("android-client.json", "web-client.json");
        return finding.with(ValueKind.COMMAND, proved ? null : command).withPage(page(context, project));
    }

    private static Finding ios(CheckContext context, String message, boolean proved, @Nullable Project project) {
        String plist = context.usesFirebase() ? "GoogleService-Info.plist" : "ios-client.plist";
        return new Finding(
                        Rule.PACKAGE_NOT_REGISTERED,
                        context.packageName(),
                        message,
                        (proved ? "" : "If Google does not know it: ")
                                + "Google's sign-in page shows an error in place of the account chooser.",
                        proved
                                ? "Correct the bundle ID, or add an iOS app with it in Firebase"
                                        + " (Project settings > Your apps) and import its"
                                        + " GoogleService-Info.plist."
                                : "Give Whorl this bundle ID's GoogleService-Info.plist from"
                                        + " Firebase, or the plist of its iOS client from Google Cloud"
                                        + " (Google Auth Platform > Clients)."
                                        + " If neither has the bundle ID, correct it or create the client.")
                .with(ValueKind.BUNDLE_ID, context.packageName())
                .with(ValueKind.COMMAND, proved ? null : context.commandWith(plist))
                .withPage(page(context, project));
    }

    /** Google's consoles take a project's number in place of its ID. */
    private static String page(CheckContext context, @Nullable Project project) {
        String id = project != null
                ? project.id()
                : new NamedProjects(context.build(), context.registry()).first().orElse(null);
        if (context.usesFirebase()) {
            return id == null ? GooglePages.firebase() : GooglePages.firebaseSettings(id);
        }
        return id == null ? GooglePages.clients() : GooglePages.clients(id);
    }
}
