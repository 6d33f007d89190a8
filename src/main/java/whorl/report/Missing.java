package whorl.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import whorl.model.Finding;
import whorl.model.Gap;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.Words;
import whorl.model.internal.NextStep;
import whorl.report.TerminalText.Style;
import whorl.report.internal.Invocation;

/** What a check of a folder could not see, by cause, and the one step to take first. */
final class Missing {
    private static final int INDENT = 10;

    /**
     * @param kind the rule's ID, or for a gap its step
     * @param supplied whether a key or a file from Google settles it
     */
    private record Item(String kind, String cause, String next, List<String> commands, boolean supplied) {}

    private final List<Item> items;
    private final Report report;

    Missing(List<LikeFindings> findings, Report report, VariantSummary variants) {
        this.report = report;
        this.items = Stream.concat(
                        findings.stream().map(like -> item(like, variants)),
                        ReportedOnce.gaps(report.builds()).stream().map(shared -> item(shared, variants)))
                .toList();
    }

    private static Item item(LikeFindings like, VariantSummary variants) {
        Finding finding = like.first();
        StringBuilder cause = new StringBuilder(finding.message());
        List<String> commands = new ArrayList<>();
        for (Finding.Value value : Report.inOrder(finding.values())) {
            if (value.is(ValueKind.COMMAND) || value.text().startsWith("whorl ")) {
                commands.add(value.text());
            } else if (cause.indexOf(value.text()) < 0) {
                cause.append(" " + value.label() + ": "
                        + String.join(", ", value.text().lines().toList()) + ".");
            }
        }
        if (finding.location() != null && cause.indexOf(finding.location().toString()) < 0) {
            cause.append(" (" + finding.location() + ")");
        }
        if (!like.others().isEmpty()) {
            cause.append(" Likewise for " + Texts.count(like.others().size(), "other") + ".");
        }
        return new Item(
                finding.rule().id(),
                variants.about(like.checks(), cause.toString()),
                finding.fix() + (finding.page() == null ? "" : " " + finding.page()),
                commands,
                !(NextStep.of(finding) instanceof NextStep.Edit));
    }

    private static Item item(ReportedOnce<Gap> shared, VariantSummary variants) {
        Gap gap = shared.item();
        return new Item(
                Words.of(gap.step()).replace('-', ' '),
                variants.about(shared.checks(), gap.missing()),
                gap.next(),
                Stream.ofNullable(gap.command()).toList(),
                gap.command() != null);
    }

    void list(TerminalText text, int limit) {
        if (items.isEmpty()) {
            return;
        }
        text.end().add(Style.BLUE, "Not seen").end();
        Map<String, List<Item>> kinds = new LinkedHashMap<>();
        items.forEach(item ->
                kinds.computeIfAbsent(item.kind(), key -> new ArrayList<>()).add(item));
        kinds.forEach((kind, all) -> {
            for (int i = 0; i < Math.min(limit, all.size()); i++) {
                text.labelled(i == 0 ? "  " + kind + ":" : "", 4, told(all.get(i)));
            }
            if (all.size() > limit) {
                text.labelled("", 4, "And " + (all.size() - limit) + " more.");
            }
        });
    }

    /** One variant leaves room to say what settles each of the causes that the next step is not about. */
    private String told(Item item) {
        return report.builds().size() == 1 && !item.equals(first()) ? item.cause() + " " + item.next() : item.cause();
    }

    /** Keys and Google's files come first, since most other causes wait for them. */
    private Item first() {
        return items.stream().filter(Item::supplied).findFirst().orElse(items.get(0));
    }

    void nextStep(TerminalText text, Invocation run) {
        if (items.isEmpty()) {
            return;
        }
        Item first = first();
        if (first.supplied() && run.lacksSettings()) {
            text.add(Style.FAINT, "Next      ")
                    .add(
                            Style.BOLD,
                            "whorl init "
                                    + Texts.shellWord(report.builds().get(0).file()))
                    .end();
            // Whoever asks about one variant has room for the way without a settings file too.
            if (report.builds().size() == 1) {
                advise(text, "Or", first);
            } else {
                first.commands().stream().limit(1).forEach(command -> command(text, "Or", command));
            }
        } else {
            advise(text, "Next", first);
        }
    }

    private static void advise(TerminalText text, String label, Item item) {
        text.labelled(label, INDENT, item.next());
        item.commands().forEach(command -> command(text, "", command));
    }

    /** Not wrapped, so that it can be pasted. */
    private static void command(TerminalText text, String label, String command) {
        text.add(Style.FAINT, label + " ".repeat(INDENT - label.length()))
                .add(Style.BOLD, command)
                .end();
    }
}
