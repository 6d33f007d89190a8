package whorl.source.variant;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.AppCode;
import whorl.model.Channel;
import whorl.model.FoundClientId;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.SourceVariant.Setting;
import whorl.model.VariantChoicesBuilder;
import whorl.source.code.ClientIdFinder;
import whorl.source.code.CodeIndex;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;

/** Gathers what is known and unknown of one variant, while a reader works through its settings. */
public final class VariantBuilder {
    private final ProjectTree tree;
    private final String name;
    private final String module;
    private final boolean development;
    private final Map<Setting, Location> places = new EnumMap<>(Setting.class);
    private final Set<SourceVariant.Unknown> unknowns = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private ConfigFile config = ConfigFile.NONE;
    private SourceVariant.SignIn signIn = SourceVariant.SignIn.NO_SIGN;
    private boolean debugKey;
    private @Nullable Channel channel;
    private @Nullable Value expoPlugins;

    public VariantBuilder(ProjectTree tree, String name, String module, boolean development) {
        this.tree = tree;
        this.name = name;
        this.module = module;
        this.development = development;
    }

    public boolean development() {
        return development;
    }

    /** The package name or bundle ID, under the name that the project's files give that setting. */
    public String appId(Value value, String key, Location setAt) {
        Value.Text stated = tree.inputs().appId();
        Value.Text id = take(Setting.APP_ID, key, setAt, stated == null || value instanceof Value.Text ? value : stated)
                .filter(text -> !text.text().isBlank())
                .orElse(null);
        place(Setting.APP_ID, id == null ? setAt : id.location());
        if (id == null && !isUnknown(Setting.APP_ID)) {
            unknown(Setting.APP_ID, key + " is not set in " + setAt.file() + ".", setAt);
        }
        return id == null ? SourceVariant.UNKNOWN_ID : id.text();
    }

    /**
     * The way from a value to a setting's text. It records what is assumed of a likely one, and the gap of an unknown
     * one.
     */
    public Optional<Value.Text> take(Setting setting, String what, Location setAt, Value value) {
        Value.Unknown reason = value.doubt().orElse(null);
        if (value.likeliest() instanceof Value.Text text) {
            if (reason != null) {
                assume(
                        setting,
                        dependency(what, setAt, reason) + " Whorl assumed " + text.text() + ".",
                        text.location());
            }
            return Optional.of(text);
        }
        if (reason != null) {
            unknown(setting, what, setAt, reason);
        }
        return Optional.empty();
    }

    /** Says that a setting's value is only likely. The message says what was assumed, and why it is not sure. */
    public void assume(Setting setting, String message, Location at) {
        unknown(setting.likely(), message, at);
    }

    public void place(Setting setting, Location at) {
        places.put(setting, at);
    }

    public void unknown(Setting setting, String what, Location setAt, Value.Unknown reason) {
        unknown(setting, dependency(what, setAt, reason), setAt);
    }

    private static String dependency(String what, Location setAt, Value.Unknown reason) {
        boolean placed = reason.location().equals(setAt)
                || reason.cause().contains(reason.location().file());
        return what + " at " + setAt + " depends on " + reason.cause() + (placed ? "" : " (" + reason.location() + ")")
                + ".";
    }

    public void unknown(Setting setting, String message, Location at) {
        unknowns.add(new SourceVariant.Unknown(setting, message, at));
    }

    public boolean isUnknown(Setting setting) {
        return unknowns.stream().anyMatch(unknown -> unknown.setting() == setting);
    }

    public void note(String note) {
        notes.add(note);
    }

    public void config(ConfigFile file) {
        config = file;
    }

    /** Says that the config file or a property list names an OAuth client. */
    public void configuresSignIn() {
        signIn = signIn == SourceVariant.SignIn.CODE ? signIn : SourceVariant.SignIn.CONFIG_FILE;
    }

    /** Says that the app depends on a library that serves only for Google sign-in. */
    public void dependsOnSignIn() {
        signIn = SourceVariant.SignIn.CODE;
    }

    public boolean hasSignInCode() {
        return signIn == SourceVariant.SignIn.CODE;
    }

    public void channel(Channel chosen) {
        channel = chosen;
    }

    /** Says that prebuild makes the native project, with these config plugins. */
    public void expoPlugins(Value plugins) {
        expoPlugins = plugins;
    }

    public void signsWithDebugKey() {
        debugKey = true;
    }

    /** The code's client IDs, after those of the variant's settings. */
    public AppCode code(CodeIndex index, Target target, List<FoundClientId> settings) {
        UnseenFiles.lower(tree, target, name, this);
        ClientIdFinder.Result found = ClientIdFinder.find(index, target);
        unknowns.addAll(found.unknowns());
        // Most config files list OAuth clients, also where the app never signs in. So they count only where there is no
        // code to ask.
        boolean named = settings.stream().anyMatch(id -> "GIDClientID".equals(id.name()));
        if (found.signsIn() || named) {
            signIn = SourceVariant.SignIn.CODE;
        } else if (signIn != SourceVariant.SignIn.CODE && found.hasCode()) {
            signIn = SourceVariant.SignIn.NO_SIGN;
        }
        if (found.signsIn() && !isUnknown(Setting.CONFIG_FILE)) {
            new FirebaseStart(index, target, expoPlugins).doubt(config).ifPresent(unknowns::add);
        }
        AppCode code = found.code();
        List<FoundClientId> ids =
                Stream.concat(settings.stream(), code.clientIds().stream()).toList();
        ClientIdFinder.otherFirebaseProject(index, target, ids).ifPresent(unknowns::add);
        return code.withClientIds(ids);
    }

    /** Says that the folder is the native part of an app whose own code lies outside it. */
    public void lacksSharedCode(Location at) {
        signIn = SourceVariant.SignIn.CODE;
        unknown(
                Setting.WEB_CLIENT,
                "The app's Dart or JavaScript code lies above " + tree.shown(tree.root())
                        + ", and was not read. Check the folder that has pubspec.yaml or package.json.",
                at);
    }

    public SourceVariant build(List<String> outputs) {
        return new SourceVariant(
                        name,
                        module,
                        development,
                        signIn,
                        config,
                        debugKey,
                        Map.copyOf(places),
                        List.copyOf(unknowns),
                        List.copyOf(notes),
                        outputs)
                .withChoices(VariantChoicesBuilder.builder().channel(channel).build());
    }
}
