package whorl.check.internal.context;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.model.AndroidBuild;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.Fingerprint;
import whorl.model.Key;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Signing;
import whorl.model.SourceVariant;
import whorl.model.Words;

/** Which certificates count on a channel, and what says that Google knows them. */
public final class Certificates {
    private Certificates() {}

    public static List<Counted> counted(Build build, Channel channel, Registry registry) {
        Role role = signsAnewWith(build, channel);
        SourceVariant variant = build.variant();
        if (role == null
                && variant != null
                && variant.choices().hasKey()
                && signers(build).isEmpty()) {
            return List.of(new Counted(
                    variant.choices().sha1(), variant.choices().sha256(), "the key that the project's settings name"));
        }
        if (role == null
                && variant != null
                && variant.unknown(SourceVariant.Setting.SIGNING_KEY).isPresent()) {
            role = roleOf(variant);
        }
        // Google goes on signing with its key when that is retired here. A team does not.
        boolean googleSigns = signsAnewWith(build, channel) != null;
        List<Key> keys = registry.keysOf(build.packageName()).stream()
                .filter(key -> googleSigns
                        || registry.retirementOf(key.sha1(), key.sha256()).isEmpty())
                .toList();
        return role == null ? own(build) : recorded(keys, role);
    }

    private static List<Counted> own(Build build) {
        return signers(build).stream()
                .map(signer -> new Counted(
                        signer.certificate().sha1(), signer.certificate().sha256(), signer.use()))
                .toList();
    }

    private static List<Counted> recorded(List<Key> keys, Role role) {
        String use =
                switch (role) {
                    case PLAY -> "Play signs with it";
                    case INTERNAL_SHARING -> "internal app sharing signs with it";
                    case DEBUG, RELEASE, UPLOAD -> "the recorded " + Words.of(role) + " key";
                };
        Set<Fingerprint> seen = new HashSet<>();
        return keys.stream()
                .filter(key -> key.role() == role && seen.add(key.fingerprint()))
                .map(key -> new Counted(key.sha1(), key.sha256(), use + (key.name() == null ? "" : "; " + key.name())))
                .toList();
    }

    /** The role of the recorded keys that count where a variant's own key cannot be had. */
    public static Role roleOf(SourceVariant variant) {
        return variant.development() || variant.debugKey() ? Role.DEBUG : Role.RELEASE;
    }

    static @Nullable Role signsAnewWith(Build build, Channel channel) {
        if (build.platform() == Platform.IOS) {
            return null;
        }
        return switch (channel) {
            case PLAY -> Role.PLAY;
            case INTERNAL_SHARING -> Role.INTERNAL_SHARING;
            case DIRECT, DEBUG -> null;
        };
    }

    static List<Registry.Registered> evidence(App app, Counted certificate, Registry registry) {
        Fingerprint sha1 = certificate.sha1();
        return sha1 == null
                ? List.of()
                : registry.registrationsOf(app.id(), sha1).stream()
                        .filter(known -> known.pair().project().equals(app.project()))
                        .toList();
    }

    static List<Signing.Signer> signers(Build build) {
        return build instanceof AndroidBuild android && android.signing().verified()
                ? android.signing().counting()
                : List.of();
    }
}
