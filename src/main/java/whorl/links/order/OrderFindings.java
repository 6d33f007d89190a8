package whorl.links.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.links.order.OrderAnalysis.Miss;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.Platform;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.ValueKind;
import whorl.model.Words;

/** Words what an analysis of the order found. */
final class OrderFindings {
    private final OrderAnalysis analysis;
    private final AppOrder order;
    private final @Nullable AppOrder better;
    private final Map<String, Set<String>> yielding = new HashMap<>();

    OrderFindings(OrderAnalysis analysis) {
        this.analysis = analysis;
        order = analysis.order();
        better = analysis.better().orElse(null);
    }

    List<Finding> all() {
        List<Finding> findings = new ArrayList<>();
        List<Miss> misses = analysis.misses(order);
        if (!misses.isEmpty()) {
            findings.add(wrongApp(misses));
        }
        for (int i = 1; i < order.apps().size(); i++) {
            App app = order.apps().get(i);
            if (!app.handles().isEmpty()) {
                findings.addAll(taken(app, order.apps().subList(0, i)));
            }
        }
        return findings;
    }

    private Finding wrongApp(List<Miss> misses) {
        Miss miss = misses.get(0);
        String receiver = miss.receiver().id();
        String able = miss.able().id();
        String link = Texts.quote(miss.link());
        String cause = miss.receiver().equals(order.apps().get(0))
                ? "With no app installed, the link " + link + " leads to the store page of " + receiver
                        + ", which cannot open it. With " + receiver + " installed it goes there, even beside " + able
                        + ", which can."
                : "With " + receiver + " and " + able + " installed, the link " + link + " goes to " + receiver
                        + ", which cannot open it, though " + able + " can.";
        List<Miss> left = analysis.misses(better == null ? order : better);
        String fix = left.isEmpty()
                ? "Apply the best order, which is right for every set of installed apps."
                : noOrderWorks(left.get(0));
        return withBetterOrder(new Finding(
                        Rule.ORDER_WRONG_APP,
                        subject(),
                        cause + (misses.size() > 1 ? " In all, " + misses.size() + " pairs of apps go wrong." : ""),
                        "A tap opens an app, or a store page, that has nothing to show for the link.",
                        fix
                                + (miss.receiver().handles().isEmpty()
                                        ? " No deep-link IDs are recorded for " + receiver
                                                + "; if it handles some, add them."
                                        : ""))
                .with(
                        ValueKind.COMMAND,
                        left.isEmpty()
                                ? null
                                : "whorl app edit " + left.get(0).receiver().id() + " --forwards-to "
                                        + left.get(0).able().id()));
    }

    private static String noOrderWorks(Miss miss) {
        return "No order works: even in the best, " + miss.receiver().id() + " gets links that only "
                + miss.able().id()
                + " opens. Let it forward them and record in the app that it does, or give the apps separate projects.";
    }

    /** An earlier app that is preferred, or that forwards, takes these apps' links by design. */
    private Set<String> yieldingTo(App earlier) {
        return Stream.concat(order.preferredOver(earlier).stream(), order.reach(earlier).stream())
                .map(App::id)
                .collect(Collectors.toSet());
    }

    private List<Finding> taken(App app, List<App> earlier) {
        Map<App, String> rivals = new LinkedHashMap<>();
        earlier.stream()
                .filter(other -> !other.handles().isEmpty()
                        && !yielding.computeIfAbsent(other.id(), id -> yieldingTo(other))
                                .contains(app.id()))
                .forEach(other -> analysis.find(List.of(app.handles(), other.handles()), List.of())
                        .ifPresent(link -> rivals.put(other, link)));
        if (rivals.isEmpty()) {
            return List.of();
        }
        if (analysis.find(
                        List.of(app.handles()),
                        rivals.keySet().stream()
                                .flatMap(other -> other.handles().stream())
                                .toList())
                .isEmpty()) {
            Map.Entry<App, String> first = rivals.entrySet().iterator().next();
            return List.of(advised(
                    Rule.LINK_SHADOWED,
                    subject() + " " + app.id(),
                    first.getKey(),
                    app,
                    first.getValue(),
                    Texts.list(rivals.keySet().stream().map(App::id).toList()) + ", earlier in the order, "
                            + (rivals.size() == 1 ? "takes" : "take") + " every link that " + app.id()
                            + " serves, such as " + Texts.quote(first.getValue()) + "."));
        }
        return rivals.entrySet().stream()
                .map(rival -> advised(
                        Rule.LINK_OVERLAP,
                        subject() + " " + rival.getKey().id() + " " + app.id(),
                        rival.getKey(),
                        app,
                        rival.getValue(),
                        rival.getKey().id() + " and " + app.id() + " both serve " + Texts.quote(rival.getValue()) + ". "
                                + rival.getKey().id() + " is earlier in the order and wins."))
                .toList();
    }

    private Finding advised(Rule rule, String subject, App winner, App loser, String link, String cause) {
        String symptom = "People who have both apps get " + winner.id() + ", never " + loser.id() + ".";
        if (better != null && better.apps().indexOf(loser) < better.apps().indexOf(winner)) {
            return withBetterOrder(new Finding(
                            rule, subject, cause, symptom, "Apply the best order, which puts " + loser.id() + " first.")
                    .withValue("Example link", link));
        }
        String record = "If that is meant, record in " + winner.id() + " that it is preferred over the other. ";
        boolean swappable = analysis.miss(loser, winner).isEmpty();
        return new Finding(
                        rule,
                        subject,
                        cause,
                        symptom,
                        record
                                + (swappable
                                        ? "If not, put " + loser.id() + " before it."
                                        : "If not, narrow the deep-link IDs of one, or let it forward."))
                .withValue("Example link", link)
                .with(ValueKind.COMMAND, "whorl app edit " + winner.id() + " --preferred-over " + loser.id())
                .withValue(
                        "Other order",
                        swappable
                                ? command(order.moved(
                                        order.apps().indexOf(loser),
                                        order.apps().indexOf(winner)))
                                : null);
    }

    private Finding withBetterOrder(Finding finding) {
        return finding.withValue("Best order", better == null ? null : command(better));
    }

    private String subject() {
        return order.project() + " " + Words.of(order.platform());
    }

    private static String command(AppOrder order) {
        return "whorl links order --project " + order.project()
                + (order.platform() == Platform.IOS ? " --platform ios " : " ") + String.join(" ", order.ids());
    }
}
