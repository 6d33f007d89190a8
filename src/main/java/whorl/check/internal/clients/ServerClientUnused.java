package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.check.internal.context.ClientIds;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Purpose;
import whorl.model.Build;
import whorl.model.ClientIdUse;
import whorl.model.ClientType;
import whorl.model.Finding;
import whorl.model.FoundClientId;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.SourceVariant;
import whorl.model.ValueKind;

/** A web client that is set where the iOS app's library does not look. */
public final class ServerClientUnused implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Build build = context.build();
        ClientIds ids = context.ids();
        if (build.platform() != Platform.IOS
                || ids.setting().isPresent()
                || !ids.with(ClientIdUse.Use.UNKNOWN).isEmpty()
                || context.settings().isUnknown(SourceVariant.Setting.WEB_CLIENT)) {
            return List.of();
        }
        String library = context.plugins().iosOrder().library().orElse(null);
        return ids.with(ClientIdUse.Use.NOT_READ).stream()
                .filter(found -> library != null
                        && (found.origin() == FoundClientId.Origin.WEB_SETTING
                                || found.origin().isPassedAsWeb()))
                // To move an ID of another type to where it is read would break a sign-in that works.
                .filter(found -> context.registry()
                        .client(found.id())
                        .filter(client -> client.type() != ClientType.WEB)
                        .isEmpty())
                .limit(1)
                .map(found -> new Finding(
                                Rule.SERVER_CLIENT_UNUSED,
                                context.packageName() + " " + found.id(),
                                "The web client in " + found.place() + " is not read by " + library
                                        + " as this app sets it up.",
                                "The token is made out to the iOS client, and a server that expects the web"
                                        + " client refuses it.",
                                fix(context))
                        .with(ValueKind.WEB_CLIENT_ID, found.id())
                        .at(found.location()))
                .toList();
    }

    private static String fix(CheckContext context) {
        return context.plugins().iosOrder().webClientSources().equals(List.of(IdSource.Kind.INFO_PLIST))
                ? "Set it as GIDServerClientID in Info.plist, beside GIDClientID, and rebuild."
                : "Pass it " + context.plugins().advice(Purpose.IOS_WEB_CLIENT) + ", and rebuild.";
    }
}
