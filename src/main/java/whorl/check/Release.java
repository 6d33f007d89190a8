package whorl.check;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import whorl.check.internal.context.AppChoice;
import whorl.check.internal.context.Certificates;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.SourceVariant;

/**
 * A build on a channel, with what the registry knows of it.
 *
 * @param app the registry's app for this build; absent if the package is not registered
 * @param counted the certificates that count; none if the signature is invalid
 */
public record Release(
        Build build,
        Channel channel,
        Registry registry,
        Instant now,
        @Nullable App app,
        List<Counted> counted) {
    public static Release of(Build build, Channel channel, Registry registry, Instant now) {
        List<Counted> counted = counted(build, channel, registry);
        return new Release(build, channel, registry, now, AppChoice.of(build, channel, counted, registry), counted);
    }

    public static Channel defaultChannel(Build build) {
        SourceVariant variant = build.variant();
        if (variant != null
                && variant.choices().channel() != null
                && channels(build.platform()).contains(variant.choices().channel())) {
            return variant.choices().channel();
        }
        if (variant != null && variant.development()) {
            return Channel.DEBUG;
        }
        return build.kind().equals("aab") ? Channel.PLAY : Channel.DIRECT;
    }

    /** The channels that a build of this platform can take. */
    public static List<Channel> channels(Platform platform) {
        return platform == Platform.IOS ? List.of(Channel.DIRECT, Channel.DEBUG) : List.of(Channel.values());
    }

    /** The certificates that people's devices will see. */
    public static List<Counted> counted(Build build, Channel channel, Registry registry) {
        return Certificates.counted(build, channel, registry);
    }
}
