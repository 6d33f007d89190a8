package whorl.check.internal.keys;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.KnownSettings;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.Texts;
import whorl.model.ValueKind;

public final class SigningKeyUnknown implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        KnownSettings settings = context.settings();
        SourceVariant.Unknown unknown =
                settings.unknown(SourceVariant.Setting.SIGNING_KEY).orElse(null);
        if (unknown == null
                || context.signsAnewWith() != null
                || !context.counted().isEmpty()
                || DebugKey.signsRelease(context)) {
            return List.of();
        }
        boolean development = settings.isForDevelopment();
        String role = development || settings.signsWithDebugKey() ? "debug" : "release";
        String check = "whorl check " + Texts.shellWord(context.build().file());
        String fix = settings.signsWithDebugKey()
                ? "Run the app once from this computer, which creates the debug keystore unless the script names"
                        + " a file of its own, and check again. If it does, or another computer builds it, give"
                : "Give";
        fix += " Whorl the keystore or its SHA-1 as the app's " + role + " key, or check a signed build.";
        if (!development) {
            fix += " If Play signs the app, check it on the play channel too.";
        }
        if (settings.configMayBeOld()) {
            fix += " Download google-services.json again as well, since no SHA-1 is recorded for the app.";
        }
        return List.of(new Finding(
                        Rule.SIGNING_KEY_UNKNOWN,
                        context.packageName() + " " + role,
                        unknown.message(),
                        "If that key is not registered: " + DEVELOPER_ERROR,
                        fix)
                .with(ValueKind.COMMAND, check + " --key " + role + "=KEYSTORE_OR_SHA1")
                .withValue("For Play", development ? null : check + " --channel play")
                .withUnproven(true)
                .at(unknown.location()));
    }
}
