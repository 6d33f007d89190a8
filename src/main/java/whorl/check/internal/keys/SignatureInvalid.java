package whorl.check.internal.keys;

import static java.util.stream.Collectors.joining;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Signing;

public final class SignatureInvalid implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        if (!(context.build() instanceof AndroidBuild build) || build.signing().verified()) {
            return List.of();
        }
        List<Signing.Problem> problems = build.signing().problems();
        return List.of(new Finding(
                Rule.SIGNATURE_INVALID,
                build.packageName(),
                problems.stream()
                        .map(Signing.Problem::cause)
                        .distinct()
                        .limit(3)
                        .collect(joining(" ")),
                "Android refuses to install the build (\"App not installed\","
                        + " INSTALL_PARSE_FAILED_NO_CERTIFICATES), and Play refuses the upload.",
                problems.stream().map(Signing.Problem::fix).distinct().limit(3).collect(joining(" "))));
    }

    @Override
    public List<String> notes(CheckContext context) {
        if (context.build() instanceof AndroidBuild build) {
            return build.signing().unverified();
        }
        return context.settings().areFromSource()
                ? List.of()
                : List.of("Apple's code signature was read, not verified.");
    }
}
