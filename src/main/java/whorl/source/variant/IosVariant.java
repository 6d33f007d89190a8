package whorl.source.variant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import whorl.artifact.ios.IosSettings;
import whorl.model.AppCode;
import whorl.model.FoundClientId;
import whorl.model.IosBuild;
import whorl.model.Names;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.source.code.CodeIndex;
import whorl.source.code.Target;
import whorl.source.files.ProjectTree;
import whorl.source.script.Value;

/**
 * An iOS app's settings, from Xcode's files or from Expo's, on their way to being a build.
 *
 * @param info the entries of Info.plist, with their variables filled in
 * @param config the bundled GoogleService-Info.plist, if it is in the folder
 */
public record IosVariant(
        VariantBuilder variant,
        String bundleId,
        Function<String, Value> info,
        List<Value> schemes,
        @Nullable Path config,
        @Nullable String team,
        List<Value> domains) {
    private static final String FIREBASE_FILE = "GoogleService-Info.plist";

    /** With {@code addsScheme}, the config file's reversed client ID becomes a scheme, as Expo makes it. */
    public IosBuild build(
            CodeIndex index,
            Function<Target.Settings, Target> target,
            Value extra,
            boolean addsScheme,
            List<String> outputs) {
        ProjectTree tree = index.tree();
        IosSettings.Firebase firebase =
                config == null ? IosSettings.Firebase.NONE : new FirebaseConfig(tree, variant, bundleId).ios(config);
        if (config != null && variant.isUnknown(Setting.CONFIG_FILE)) {
            // The app is built with this file, also where the client ID comes from elsewhere.
            variant.assume(
                    Setting.CONFIG_FILE,
                    tree.shown(config)
                            + " is not a config file that the app can read. Whorl assumed that it is replaced"
                            + " before the build.",
                    tree.at(config, 1));
        }
        String firebaseClient = firebase.clientId();
        List<String> known = new ArrayList<>(texts(schemes, Setting.URL_SCHEMES, "A URL scheme"));
        if (addsScheme && firebaseClient != null) {
            known.add(Names.reversed(firebaseClient));
        }
        if (known.stream().anyMatch(scheme -> scheme.startsWith("com.googleusercontent.apps."))) {
            variant.configuresSignIn();
        }
        List<FoundClientId> ids = new ArrayList<>();
        String client = setting("GIDClientID", Setting.IOS_CLIENT, FoundClientId.Origin.IOS_SETTING, ids);
        String server = setting("GIDServerClientID", Setting.WEB_CLIENT, FoundClientId.Origin.WEB_SETTING, ids);
        if (config != null && firebaseClient != null) {
            ids.add(FoundClientId.at(
                    tree.find(config, firebaseClient), firebaseClient, FoundClientId.Origin.IOS_SETTING, "CLIENT_ID"));
        }
        String firebaseServer = firebase.values().webClientId();
        if (config != null && firebaseServer != null) {
            ids.add(FoundClientId.at(
                    tree.find(config, firebaseServer),
                    firebaseServer,
                    FoundClientId.Origin.WEB_SETTING,
                    "SERVER_CLIENT_ID"));
        }
        AppCode code = variant.code(
                index,
                target.apply(new Target.Settings() {
                    @Override
                    public @Nullable Value resource(String name) {
                        Value value = info.apply(name);
                        return value instanceof Value.Null ? null : value;
                    }

                    @Override
                    public Value extra() {
                        return extra;
                    }

                    @Override
                    public Value firebaseClient() {
                        if (config != null) {
                            return firebaseClient == null
                                    ? Value.NULL
                                    : new Value.Text(firebaseClient, tree.find(config, firebaseClient));
                        }
                        // Xcode bundles what lies in a synchronised folder, so the project need not name a file that
                        // git ignores.
                        return tree.named(FIREBASE_FILE).isEmpty()
                                ? new Value.Unknown(
                                        FIREBASE_FILE + ", which is not in the folder", tree.at(tree.chosen(), 1))
                                : Value.NULL;
                    }
                }),
                ids);
        IosBuild.Entitlements entitlements = new IosBuild.Entitlements(
                team == null ? null : team + "." + bundleId,
                texts(domains, Setting.LINKS, "An associated domain"),
                false);
        IosSettings.Info settings = new IosSettings.Info(
                bundleId,
                text("CFBundleShortVersionString"),
                null,
                text("CFBundleDisplayName"),
                client,
                server,
                known.stream().distinct().toList());
        return new IosSettings(settings, firebase)
                .describe(tree.shown(tree.chosen()), SourceVariant.KIND, entitlements, code, variant.build(outputs));
    }

    private @Nullable String text(String key) {
        return info.apply(key).asText().filter(text -> !text.isBlank()).orElse(null);
    }

    private @Nullable String setting(
            String key, Setting setting, FoundClientId.Origin origin, List<FoundClientId> ids) {
        Value value = info.apply(key);
        if (!(value instanceof Value.Null)) {
            variant.configuresSignIn();
        }
        Optional<Value.Text> id =
                take(setting, key, value).filter(text -> !text.text().isBlank());
        id.ifPresent(text -> ids.add(FoundClientId.at(text.location(), text.text(), origin, key)));
        return id.map(Value.Text::text).orElse(null);
    }

    private Optional<Value.Text> take(Setting setting, String what, Value value) {
        return value.doubt()
                .map(reason -> variant.take(setting, what, reason.location(), value))
                .orElseGet(() -> value instanceof Value.Text text ? Optional.of(text) : Optional.empty());
    }

    private List<String> texts(List<Value> values, Setting setting, String what) {
        List<Value.Text> known = new ArrayList<>();
        for (Value value : values) {
            // A guess at another scheme says nothing about Google's, which may be among what it hides.
            boolean other = setting == Setting.URL_SCHEMES
                    && value.likeliest()
                            .asText()
                            .filter(text -> !text.contains("googleusercontent"))
                            .isPresent();
            take(setting, what, other ? value.doubt().map(Value.class::cast).orElse(value) : value)
                    .ifPresent(known::add);
        }
        // The place that is most likely to be the wrong one: an empty or a Google scheme, else the last.
        known.stream()
                .filter(text -> text.text().isEmpty() || text.text().contains("googleusercontent"))
                .findFirst()
                .or(() -> known.stream().reduce((first, second) -> second))
                .ifPresent(text -> variant.place(setting, text.location()));
        return known.stream().map(Value.Text::text).toList();
    }
}
