package whorl.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.BuildCheckBuilder;
import whorl.model.Finding;
import whorl.model.FindingBuilder;
import whorl.model.Gap;
import whorl.model.Texts;
import whorl.report.internal.Invocation;

/** Makes the commands in a report work when pasted after a run. */
record PrintedCommands(Invocation run) {
    private static final Pattern CHECK = Pattern.compile("whorl check (?:'[^']*+'|\\\\'|[^\\s'])++(.*)");
    private static final Pattern RECORDS = Pattern.compile("whorl (import|client|app|key|links order) ");
    private static final String NOT_STORED =
            "To record a fact, import the files given with --with, and check without that option.";

    /** The same report, with commands that fit this run. */
    Report adapt(Report report) {
        return ReportBuilder.builder(report)
                .builds(report.builds().stream()
                        .map(check -> BuildCheckBuilder.builder(check)
                                .findings(check.findings().stream()
                                        .map(this::adapt)
                                        .toList())
                                .gaps(check.gaps().stream().map(this::adapt).toList())
                                .build())
                        .toList())
                .general(report.general().stream().map(this::adapt).toList())
                .gaps(report.gaps().stream().map(this::adapt).toList())
                .build();
    }

    private Gap adapt(Gap gap) {
        return gap.command() == null ? gap : new Gap(gap.step(), gap.missing(), gap.next(), repeated(gap.command()));
    }

    private Finding adapt(Finding finding) {
        List<Finding.Value> values = finding.values().stream()
                .filter(value -> works(value.text()))
                .map(value -> new Finding.Value(value.label(), repeated(value.text())))
                .toList();
        boolean leftWithout = values.size() < finding.values().size()
                && values.stream().noneMatch(value -> value.text().startsWith("whorl "));
        String fix = finding.fix();
        if (leftWithout || !works(fix)) {
            fix = Stream.concat(Texts.sentences(fix).stream().filter(this::works), Stream.of(NOT_STORED))
                    .collect(Collectors.joining(" "));
        }
        return FindingBuilder.builder(finding).values(values).fix(fix).build();
    }

    private boolean works(String text) {
        return run.stored() || !RECORDS.matcher(text).find();
    }

    private String repeated(String text) {
        Matcher check = CHECK.matcher(text);
        return check.matches() && !(run.inputs().isEmpty() && run.options().isEmpty())
                ? run.command("check", check.group(1))
                : text;
    }
}
