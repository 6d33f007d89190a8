package whorl.check.internal.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import whorl.libraries.internal.Switch;
import whorl.model.AppCode;
import whorl.model.BuildCheck.Step;
import whorl.model.Client;
import whorl.model.ClientIdUse.Use;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Gap;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.SourceVariant;
import whorl.model.Texts;

/** Decides which of a build's client IDs is its web client, and whether that link of the chain holds. */
public final class WebClientVerdict {
    /** How an ID stands to the app's project. */
    private enum Fit {
        RIGHT,
        /** It may be right: it is not recorded, or the app's project is not known. */
        UNKNOWN,
        WRONG_TYPE,
        WRONG_PROJECT,
        PLACEHOLDER
    }

    private final CheckContext context;
    private final ClientIds ids;
    private final WebClientFindings wording;
    private final boolean ios;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<FoundClientId> taken = new ArrayList<>();
    private boolean holds;
    private boolean byBrowser;

    public WebClientVerdict(CheckContext context) {
        this.context = context;
        ids = context.ids();
        wording = new WebClientFindings(context);
        ios = context.build().platform() == Platform.IOS;
        List<FoundClientId> unexplained = ids.with(Use.UNKNOWN);
        List<FoundClientId> real = unexplained.stream()
                .filter(found -> fit(found) != Fit.PLACEHOLDER)
                .toList();

        FoundClientId setting =
                ids.setting().filter(found -> context.plugins().readsSetting()).orElse(null);
        if (setting != null
                && context.settings().areFromSource()
                && !real.isEmpty()
                && real.stream()
                        .noneMatch(found -> found.origin().isPassedAsWeb()
                                || context.plugins().passes(found)
                                || found.origin() == FoundClientId.Origin.ASSET)
                && callsKnownLibrary()) {
            judgeEach(List.of(setting), real);
        } else if (!real.isEmpty()) {
            judge(real);
        } else if (!context.settings().isUnknown(SourceVariant.Setting.WEB_CLIENT)) {
            judgeWithoutCode(unexplained);
        }
    }

    /** Then its setting counts, whatever else lies in the code. */
    private boolean callsKnownLibrary() {
        return context.plugins().signsInNatively() && !context.settings().isUnknown(SourceVariant.Setting.WEB_CLIENT);
    }

    private Fit fit(FoundClientId found) {
        String number = Names.numberInClientId(found.id()).orElse(null);
        if (number == null) {
            return !isSurelyUsed(found) && ClientIds.isPlaceholder(found) ? Fit.PLACEHOLDER : Fit.WRONG_TYPE;
        }
        Client client = context.registry().client(found.id()).orElse(null);
        if (client != null && client.type() != ClientType.WEB) {
            return Fit.WRONG_TYPE;
        }
        Project project = context.project().orElse(null);
        if (project == null) {
            return Fit.UNKNOWN;
        }
        if ((client != null && !client.project().equals(project.id()))
                || !context.registry().numberOf(project).orElse(number).equals(number)) {
            return Fit.WRONG_PROJECT;
        }
        return client != null && client.gone() == null ? Fit.RIGHT : Fit.UNKNOWN;
    }

    private static boolean isSurelyUsed(FoundClientId found) {
        return found.origin() == FoundClientId.Origin.WEB_SETTING
                || found.origin().isPassedAsWeb();
    }

    private List<FoundClientId> withFit(List<FoundClientId> some, Fit fit) {
        return some.stream().filter(found -> fit(found) == fit).toList();
    }

    private void judge(List<FoundClientId> all) {
        List<FoundClientId> passed =
                all.stream().filter(WebClientVerdict::isSurelyUsed).toList();
        if (!passed.isEmpty()) {
            judgeEach(passed, all);
            return;
        }
        // A key such as webClientId says what an ID is for, so another ID elsewhere does not make up for its type.
        List<FoundClientId> named = all.stream()
                .filter(found ->
                        ClientIds.isNamedWeb(found) || context.plugins().passes(found))
                .toList();
        boolean namedWrongly = !named.isEmpty() && named.equals(withFit(named, Fit.WRONG_TYPE));
        if (namedWrongly
                && context.plugins().passes(named.get(0))
                && !withFit(all, Fit.RIGHT).isEmpty()) {
            // Only the plugin's newest version lets the code override its config file.
            report(named.get(0), wording.wrongType(named.get(0)).asWarning().withUnproven(true));
            return;
        }
        List<FoundClientId> candidates = namedWrongly ? named : all;
        List<FoundClientId> right = withFit(candidates, Fit.RIGHT);
        List<FoundClientId> unknown = withFit(candidates, Fit.UNKNOWN);
        if (!right.isEmpty()) {
            holds = true;
            taken.addAll(right);
            checkUnityScene(right);
            requireBrowserClient();
            if (!context.settings().areFromSource()
                    || right.stream().anyMatch(context.plugins()::passes)
                    || (ios && right.get(0).origin() == FoundClientId.Origin.ASSET)) {
                noteOthers(all, right);
            } else {
                notFollowed(right.get(0));
                withFit(named, Fit.WRONG_TYPE).stream()
                        .findFirst()
                        .ifPresent(found -> findings.add(wording.wrongType(found)
                                .asWarning()
                                .withUnproven(true)
                                .at(found.location())));
            }
        } else if (!unknown.isEmpty()) {
            unknown(unknown, withFit(candidates, Fit.WRONG_TYPE));
        } else {
            withFit(candidates, Fit.WRONG_TYPE).stream()
                    .findFirst()
                    .ifPresent(found -> report(found, wording.wrongType(found)));
            withFit(candidates, Fit.WRONG_PROJECT).stream()
                    .findFirst()
                    .ifPresent(found -> report(found, wording.wrongProject(found)));
        }
    }

    /** Every call is judged, and an ID that goes to a call that Whorl does not know leaves a gap. */
    private void judgeEach(List<FoundClientId> passed, List<FoundClientId> all) {
        List<FoundClientId> right = withFit(passed, Fit.RIGHT);
        Set<String> seen = new HashSet<>();
        for (FoundClientId found : passed) {
            switch (seen.add(found.id()) ? fit(found) : Fit.RIGHT) {
                case WRONG_TYPE, PLACEHOLDER -> report(found, wording.wrongType(found));
                case WRONG_PROJECT -> report(found, wording.wrongProject(found));
                case UNKNOWN -> unknown(List.of(found), List.of());
                case RIGHT -> {}
            }
        }
        taken.addAll(right);
        holds = right.size() == passed.size();
        if (holds) {
            all.stream()
                    .filter(found -> !passed.contains(found)
                            && fit(found) != Fit.RIGHT
                            && !(ios && ClientIds.wordsOf(found).contains("android")))
                    .findFirst()
                    .ifPresent(this::notFollowed);
            requireBrowserClient();
        }
    }

    private void notFollowed(FoundClientId found) {
        if (context.settings().isUnknown(SourceVariant.Setting.WEB_CLIENT)) {
            notes.add(
                    "The web client is probably " + found.id() + " in " + found.place() + ", so that one was checked.");
            return;
        }
        gaps.add(new Gap(
                Step.WEB_CLIENT,
                "The code has the client ID " + found.id() + " in " + found.place()
                        + ", and Whorl does not know the call that takes it.",
                "If that call signs in, see that it is given the kind of client that its library asks for."
                        + " A check of a build shows whether the ID is shipped."));
    }

    private void report(FoundClientId found, Finding finding) {
        taken.add(found);
        // Source can hold IDs that no build passes, so there only a known call or setting proves a fault.
        boolean proved = !context.settings().areFromSource()
                || isSurelyUsed(found)
                || (ios && found.origin() == FoundClientId.Origin.ASSET)
                || context.plugins().passes(found);
        findings.add((proved ? finding : finding.asWarning().withUnproven(true)).at(found.location()));
    }

    private void unknown(List<FoundClientId> unknown, List<FoundClientId> wrongType) {
        FoundClientId first =
                unknown.stream().filter(ClientIds::isNamedWeb).findFirst().orElse(unknown.get(0));
        Project project = context.project().orElse(null);
        if (project == null) {
            unknown.stream()
                    .filter(found ->
                            isSurelyUsed(found) || ClientIds.isNamedWeb(found) || ids.typeOf(found) == ClientType.WEB)
                    .forEach(taken::add);
        } else if (ios
                && !context.registry().listsWebClients(project.id())
                && context.registry().webClientsOf(project.id()).isEmpty()) {
            taken.add(first);
            gaps.add(new Gap(
                    Step.WEB_CLIENT,
                    "The client ID " + first.id() + " in " + first.place()
                            + " could not be checked as the server client: a plist lists no web clients.",
                    "Add the project's google-services.json, or the web client's JSON file from Google Cloud.",
                    !context.settings().areFromSource()
                            ? context.commandWith("GoogleService-Info.plist", "google-services.json")
                            : context.commandWith("google-services.json")));
        } else {
            report(first, wording.unknown(first, project, wrongType));
        }
    }

    private void noteOthers(List<FoundClientId> all, List<FoundClientId> right) {
        List<String> others = all.stream()
                .filter(found -> !right.contains(found))
                .map(found -> found.id() + " in " + found.place())
                .toList();
        if (!others.isEmpty()) {
            notes.add("Beside its web client, the build holds " + Texts.list(others)
                    + ". Whorl cannot see which ID the code passes; sign-in needs "
                    + right.get(0).id() + ".");
        }
    }

    private void checkUnityScene(List<FoundClientId> right) {
        if (right.stream().noneMatch(FoundClientId::isInUnityScene)) {
            ids.with(Use.UNKNOWN).stream()
                    .filter(FoundClientId::isInUnityScene)
                    .findFirst()
                    .ifPresent(found -> gaps.add(new Gap(
                            Step.WEB_CLIENT,
                            "The script has the web client, but " + found.place() + " holds " + Texts.quote(found.id())
                                    + ". A value set in Unity's inspector replaces the script's.",
                            "In the inspector, set the field to " + right.get(0).id()
                                    + " or remove the unused object, and check the new build.")));
        }
    }

    /** Expo's browser flow sends the platform's own client, and has no use for the web client on a device. */
    private void requireBrowserClient() {
        if (!ios
                && context.plugins().pathOfAppRedirect().isPresent()
                && !context.plugins().signsInNatively()
                && ids.with(Use.BROWSER_FLOW).isEmpty()) {
            gaps.add(new Gap(
                    Step.WEB_CLIENT,
                    "The app signs in with expo-auth-session, which needs an Android client on"
                            + " Android, and no recorded one is in the code.",
                    "Pass the ID of the app's Android client as androidClientId, and rebuild."));
        }
    }

    private void judgeWithoutCode(List<FoundClientId> placeholders) {
        FoundClientId setting = ids.setting()
                .filter(found ->
                        context.plugins().readsSetting() && !context.flows().areTheOnlySignIn())
                .orElse(null);
        List<FoundClientId> browser = ids.with(Use.BROWSER_FLOW);
        // A package name is a scheme for many reasons, so beside a sign-in library it shows no browser flow.
        byBrowser = !ios
                && !browser.isEmpty()
                && (context.flows().isInCode() || !context.plugins().signsInNatively());
        if (!placeholders.isEmpty() && !byBrowser) {
            boolean mayBeUnused =
                    setting != null || ios || context.build().code().framework() == Framework.UNITY;
            Finding finding = wording.wrongType(placeholders.get(0));
            report(placeholders.get(0), mayBeUnused ? finding.asWarning().withUnproven(true) : finding);
        } else if (setting != null) {
            byBrowser = false;
            judge(List.of(setting));
            noteFlutterClientId();
        } else if (byBrowser) {
            judgeBrowser(browser);
        } else if (!ios && context.plugins().libraries().faults().stream().noneMatch(Switch.Fault::sure)) {
            missing();
        }
    }

    private void noteFlutterClientId() {
        if (!ios && context.plugins().takesIosKeyAsWebClient()) {
            ids.with(Use.IOS_CLIENT).stream()
                    .filter(found -> found.origin() == FoundClientId.Origin.DART)
                    .findFirst()
                    .ifPresent(found -> gaps.add(new Gap(
                            Step.WEB_CLIENT,
                            "The Dart code holds the iOS client " + found.id()
                                    + ". If it is passed as clientId on Android too, google_sign_in"
                                    + " 6 takes it for the web client, and sign-in fails with code" + " 10.",
                            "Pass the web client ID as serverClientId, which comes first, and rebuild.")));
        }
    }

    private void judgeBrowser(List<FoundClientId> clients) {
        String project = context.project().map(Project::id).orElse(null);
        List<FoundClientId> unrecorded = clients.stream()
                .filter(found -> context.registry()
                        .client(found.id())
                        .filter(client ->
                                client.gone() == null && client.project().equals(project))
                        .filter(client -> found.origin() != FoundClientId.Origin.PASSED_TO_LOOPBACK
                                || client.type() == ClientType.DESKTOP)
                        .isEmpty())
                .toList();
        // A build may hold the clients of several environments, and use one. In source each has its call.
        holds = context.settings().areFromSource() ? unrecorded.isEmpty() : unrecorded.size() < clients.size();
        FoundClientId first = (holds ? clients : unrecorded).get(0);
        boolean loopback = first.origin() == FoundClientId.Origin.PASSED_TO_LOOPBACK;
        if (!holds && project != null) {
            gaps.add(new Gap(
                    Step.WEB_CLIENT,
                    "The browser flow's client " + first.id() + " in " + first.place() + " is not recorded"
                            + (loopback ? " as a desktop client" : "") + " in project " + project + ".",
                    loopback
                            ? "Add that client's JSON file from Google Cloud."
                            : "Add a fresh google-services.json, or that client's JSON file from Google Cloud.",
                    context.commandWith(loopback ? "desktop-client.json" : "google-services.json")));
        }
    }

    private void missing() {
        AppCode code = context.build().code();
        if (!code.unread().isEmpty()) {
            return; // the ID may be in the code that could not be read
        }
        boolean lostResource =
                !context.build().google().isEmpty() && context.plugins().readsSetting();
        if (lostResource || context.plugins().signsInNatively()) {
            findings.add(wording.missing(ids));
        } else {
            gaps.add(new Gap(
                    Step.WEB_CLIENT,
                    "No web client ID was found in the build" + wording.unusedSetting(ids)
                            + ". The app may fetch it at run time, or leave sign-in to a server.",
                    "If the app signs in by itself, pass the project's web client ID "
                            + context.plugins().howToPass() + ", and check the new build."));
        }
    }

    public List<Finding> findings() {
        return findings;
    }

    public List<Gap> gaps() {
        return gaps;
    }

    public List<String> notes() {
        return notes;
    }

    /** Whether a web client of the app's project was seen, or a browser flow that needs none. */
    public boolean holds() {
        return holds;
    }

    /** The IDs that were judged as the web client. */
    public List<FoundClientId> taken() {
        return taken;
    }

    /** A few words for the chain. */
    public String detail() {
        if (!taken.isEmpty()) {
            String id = taken.get(0).id();
            return (id.length() > 20 ? id.substring(0, 20) + "…" : id) + " in "
                    + taken.get(0).place();
        }
        if (byBrowser) {
            return "none needed: browser flow";
        }
        if (!ids.with(Use.UNKNOWN).isEmpty()) {
            return "project not known";
        }
        return ios ? "none; optional on iOS" : "none found";
    }
}
