package whorl.source.code;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.libraries.internal.Call;
import whorl.source.script.Token;

/** A GIDConfiguration does nothing until the code hands it to GIDSignIn. */
record IosConfigurations(Target target, CodeIndex index) {
    private static final String TYPE = "GIDConfiguration";
    private static final Pattern INSTANCE = Pattern.compile("(?i).*(shared|instance|signin|google|gid)");

    static boolean isMadeBy(Call call) {
        return call.name().equals(TYPE) || call.owner().equals(TYPE);
    }

    /** Whether the one that is made here goes to "_", or to a name that nothing reads. */
    boolean isDiscarded(Site made) {
        Site start = made.at(0).is(TYPE) ? made : made.moved(-2);
        if (!start.at(0).is(TYPE) || !start.at(-1).is("=") || made.at(2).is(".")) {
            return false;
        }
        boolean declared = start.at(-3).is("let") || start.at(-3).is("var");
        return start.at(-2).is("_")
                || (declared
                        && index.sites(target, start.at(-2).text()).limit(2).count() == 1);
    }

    /** By the property since version 7, or with each sign-in in version 6. */
    boolean isAnyHandedOver() {
        return Stream.of(
                        index.sites(target, "configuration")
                                .filter(site -> isOnGoogle(site) && site.at(1).is("=")),
                        index.sites(target, "setConfiguration"),
                        index.sites(target, "signInWithConfiguration"),
                        index.sites(target, "signIn")
                                .filter(site -> isOnGoogle(site)
                                        && Token.at(site.at(1).inner(), 0).is("with")))
                .flatMap(sites -> sites)
                .anyMatch(site -> index.tree().textOrEmpty(site.file()).contains("GIDSignIn"));
    }

    /** Firebase has a signIn(with:) too, and a button a configuration. */
    private static boolean isOnGoogle(Site member) {
        Token owner = member.at(-2).is("(") ? member.at(-3) : member.at(-2);
        return member.at(-1).is(".") && INSTANCE.matcher(owner.text()).matches();
    }
}
