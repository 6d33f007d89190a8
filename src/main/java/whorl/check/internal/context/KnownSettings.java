package whorl.check.internal.context;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.ClientIdUse;
import whorl.model.Entry;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.model.Source;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.ConfigFile;
import whorl.model.SourceVariant.Setting;

/** What is known of a build's settings. A built app shows them all; a project's source may leave some open. */
public record KnownSettings(CheckContext context) {
    private Optional<SourceVariant> variant() {
        return Optional.ofNullable(context.build().variant());
    }

    public boolean areFromSource() {
        return variant().isPresent();
    }

    public List<SourceVariant.Unknown> unknowns() {
        return variant().map(SourceVariant::unknowns).orElse(List.of());
    }

    public Optional<SourceVariant.Unknown> unknown(Setting setting) {
        return variant().flatMap(variant -> variant.unknown(setting));
    }

    public boolean isUnknown(Setting setting) {
        return unknown(setting).isPresent();
    }

    public @Nullable Location placeOf(Setting setting) {
        return variant().map(variant -> variant.placeOf(setting)).orElse(null);
    }

    public ConfigFile config() {
        return variant().map(SourceVariant::config).orElse(ConfigFile.NONE);
    }

    /** Whether the signing config is the debug one, and that keystore was not seen. */
    public boolean signsWithDebugKey() {
        return variant().filter(SourceVariant::debugKey).isPresent();
    }

    public boolean isForDevelopment() {
        return variant().filter(SourceVariant::development).isPresent();
    }

    public boolean showNoSignIn() {
        return variant()
                .filter(variant -> variant.signIn() == SourceVariant.SignIn.NO_SIGN)
                .isPresent();
    }

    /** Whether a finding follows from a value that Whorl assumed. A client ID that is surely passed stands by itself. */
    public boolean assumedFor(Finding finding) {
        boolean atProvedId = context.build().code().clientIds().stream()
                .anyMatch(found ->
                        found.origin().isSurelyPassed() && Objects.equals(found.location(), finding.location()));
        Set<Setting> settings = finding.rule().restsOn();
        if (!context.iosClient().certain()
                && areFromSource()
                && settings.contains(Setting.IOS_CLIENT)
                && !settings.contains(Setting.WEB_CLIENT)) {
            return true;
        }
        if (atProvedId) {
            settings.removeAll(List.of(Setting.WEB_CLIENT, Setting.IOS_CLIENT, Setting.CONFIG_FILE));
        } else if (settings.contains(Setting.WEB_CLIENT)) {
            settings.add(Setting.CONFIG_FILE);
        }
        // That a variant exists, and that Google sees its certificate, can be assumptions too.
        return settings.stream()
                .anyMatch(setting -> (setting == Setting.VARIANTS
                                || setting == Setting.NATIVE_SIGN_IN
                                || setting.likely() != setting)
                        && isUnknown(setting.likely()));
    }

    /** Whether the verdict rests on a SHA-1 or web client that only another variant's config file, or a copy, lists. */
    public boolean restsOn(SourceVariant.Unknown otherFile) {
        Predicate<Source> fromIt =
                source -> source.name().equals(otherFile.location().file());
        boolean key = context.counted().stream()
                .filter(counted -> otherFile.message().contains(String.valueOf(counted.sha1())))
                .map(context::evidence)
                .anyMatch(all -> !all.isEmpty()
                        && all.stream()
                                .allMatch(known -> fromIt.test(known.evidence().source())));
        return key
                || context.webClient().taken().stream()
                        .filter(found -> otherFile.message().contains(found.id()))
                        .anyMatch(found -> context.registry()
                                .entry(Client.ref(found.id()))
                                .map(Entry::source)
                                .filter(fromIt)
                                .isPresent());
    }

    /** Whether a rule that needs this setting has to stay silent. */
    public boolean lack(Setting setting) {
        return switch (setting) {
            case SIGN_IN -> showNoSignIn() || config().state() == ConfigFile.State.LACKS_APP;
            case NATIVE_SIGN_IN -> showNoSignIn() || context.flows().areTheOnlySignIn();
            case CONFIG_FILE -> isConfigUnseen() && isConfigRead();
            case IOS_CLIENT ->
                context.build().platform() == Platform.IOS
                        && (isUnknown(setting) || (isConfigUnseen() && needConfig() && !passesIosClient()));
            default -> isUnknown(setting);
        };
    }

    private boolean isConfigUnseen() {
        return config().isMissing() || isUnknown(Setting.CONFIG_FILE);
    }

    /** An optional file matters only to an app that takes its web client from it. */
    private boolean isConfigRead() {
        return config().state() != ConfigFile.State.MISSING_OPTIONAL
                || (context.ids().with(ClientIdUse.Use.UNKNOWN).isEmpty()
                        && !isUnknown(Setting.WEB_CLIENT)
                        && context.plugins().readsSetting());
    }

    /** An ID that the code passes comes before that of any config file. */
    private boolean passesIosClient() {
        return context.build().code().clientIds().stream()
                .anyMatch(found -> found.origin().isPassedAsIos());
    }

    /** Whether the verdict needs something that the config file would have given. */
    public boolean needConfig() {
        if (context.app() == null) {
            return true;
        }
        if (context.build().platform() == Platform.ANDROID) {
            return !context.webClient().holds()
                    && context.webClient().taken().isEmpty()
                    && !isUnknown(Setting.WEB_CLIENT);
        }
        FoundClientId client = context.iosClient().client();
        return client == null
                || (client.origin() == FoundClientId.Origin.IOS_SETTING
                        && context.build().code().framework() != Framework.NATIVE);
    }

    /** A SHA-1 works without a new download, so a committed config file that lists none at all may only be old. */
    public boolean configMayBeOld() {
        App app = context.app();
        return areFromSource()
                && app != null
                && context.registry().registrationsOf(app.id()).isEmpty()
                && context.registry().sourceOf(app).kind().equals("google-services");
    }
}
