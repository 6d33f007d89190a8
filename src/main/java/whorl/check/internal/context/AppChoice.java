package whorl.check.internal.context;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.check.Counted;
import whorl.model.App;
import whorl.model.Build;
import whorl.model.Channel;
import whorl.model.Registry;
import whorl.model.Role;

/** Finds the registry's app for a build. */
public final class AppChoice {
    private static final Pattern FOR_TESTING =
            Pattern.compile("(^|-)(staging|stage|stg|dev|develop|development|test|testing|qa|uat|sandbox|debug)(-|$)");

    private AppChoice() {}

    /**
     * Of several projects with the package, Google goes by the one that holds the pair, whatever the build says. But
     * Play's key belongs with what is published: if a release names another project, the key is what has to move.
     */
    public static @Nullable App of(Build build, Channel channel, List<Counted> counted, Registry registry) {
        NamedProjects named = new NamedProjects(build, registry);
        List<App> apps = registry.appsNamed(build.platform(), build.packageName()).stream()
                .filter(known -> !named.signsInElsewhere(registry.requireProject(known.project())))
                .toList();
        if (apps.size() < 2) {
            return apps.isEmpty() ? null : apps.get(0);
        }
        ToIntFunction<App> rank = app -> named.rank(registry.requireProject(app.project()));
        boolean fromPlay = Certificates.signsAnewWith(build, channel) == Role.PLAY;
        return Collections.max(
                apps,
                Comparator.comparing((App app) -> fromPlay
                                && rank.applyAsInt(app) > 0
                                && !FOR_TESTING.matcher(app.project()).find())
                        .thenComparingLong(app -> counted.stream()
                                .filter(certificate -> !Certificates.evidence(app, certificate, registry)
                                        .isEmpty())
                                .count())
                        .thenComparingInt(rank));
    }
}
