package whorl.workspace.internal.setup;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.check.Release;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.Platform;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;

/** A variant as whorl.toml names it, and what its project's files do not show. */
public record VariantTable(String name, Build build) {
    static List<VariantTable> of(List<Build> builds) {
        List<SourceVariant> all = builds.stream()
                .flatMap(build -> Stream.ofNullable(build.variant()))
                .toList();
        Map<String, Long> counts =
                all.stream().collect(Collectors.groupingBy(SourceVariant::name, Collectors.counting()));
        return builds.stream()
                .filter(build -> build.variant() != null)
                .map(build -> {
                    SourceVariant variant = requireNonNull(build.variant());
                    boolean shared = counts.getOrDefault(variant.name(), 0L) > 1;
                    return new VariantTable(shared ? withModule(build) : variant.name(), build);
                })
                .toList();
    }

    /** The module counts from the project's folder, so that the name holds on every desk. */
    static String withModule(Build build) {
        SourceVariant variant = requireNonNull(build.variant());
        String module = variant.module().replace('\\', '/');
        String folder = Path.of(build.file()).normalize().toString().replace('\\', '/');
        if (module.equals(folder) || module.equals(".")) {
            return variant.name();
        }
        return (module.startsWith(folder + "/") ? module.substring(folder.length() + 1) : module) + ":"
                + variant.name();
    }

    public SourceVariant variant() {
        return requireNonNull(build.variant());
    }

    public Channel channel() {
        return Release.defaultChannel(build);
    }

    boolean lacksChannel() {
        return build.platform() == Platform.ANDROID
                && !variant().development()
                && variant().choices().channel() == null;
    }

    boolean lacksKey() {
        return build instanceof AndroidBuild android
                && android.signing().signers().isEmpty()
                && !variant().choices().hasKey();
    }

    boolean lacksPackage() {
        return build.packageName().equals(SourceVariant.UNKNOWN_ID);
    }

    /** The first value that waits for a variable. */
    Optional<SourceVariant.Unknown> unsetVariable() {
        return variant().unknowns().stream()
                .filter(unknown -> unknown.setting() != Setting.SIGNING_KEY && unknown.isOfVariable())
                .findFirst();
    }
}
