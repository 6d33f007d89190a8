package whorl.links.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import whorl.links.overlap.IdPatterns;
import whorl.model.App;
import whorl.model.Finding;
import whorl.model.InputException;
import whorl.model.Texts;

/**
 * Judges an order for every set of installed apps at once. Only the first installed app matters, so a set goes wrong
 * exactly when two of its apps do: an earlier one that cannot open a link, and a later one that could.
 */
public final class OrderAnalysis {
    /** With these two installed, the link goes to {@code receiver}, and only {@code able} can open it. */
    record Miss(App receiver, App able, String link) {}

    /** Every pair is compared, so the work grows with the square of this. */
    private static final int MOST_APPS = 200;

    private final AppOrder order;
    private final Map<String, Map<String, Miss>> misses = new HashMap<>();

    public OrderAnalysis(AppOrder order) {
        this.order = order;
        List<App> serving =
                order.apps().stream().filter(app -> !app.handles().isEmpty()).toList();
        if (!serving.isEmpty() && order.apps().size() > MOST_APPS) {
            throw new InputException("project " + order.project() + " has "
                    + order.apps().size() + " " + order.platform().title()
                    + " apps, and an order is checked up to the limit of " + MOST_APPS);
        }
        for (App receiver : serving.isEmpty() ? serving : order.apps()) {
            List<String> opens = order.reach(receiver).stream()
                    .flatMap(app -> app.handles().stream())
                    .toList();
            for (App able : serving) {
                if (!able.equals(receiver)) {
                    find(List.of(able.handles()), opens)
                            .ifPresent(link -> misses.computeIfAbsent(receiver.id(), id -> new HashMap<>())
                                    .put(able.id(), new Miss(receiver, able, link)));
                }
            }
        }
    }

    Optional<String> find(List<List<String>> inEach, List<String> inNone) {
        try {
            return IdPatterns.find(inEach, inNone);
        } catch (InputException e) {
            throw e.at("project " + order.project() + ", deep-link IDs");
        }
    }

    public AppOrder order() {
        return order;
    }

    Optional<Miss> miss(App receiver, App able) {
        return Optional.ofNullable(misses.getOrDefault(receiver.id(), Map.of()).get(able.id()));
    }

    /** Every pair that goes wrong in this arrangement of the same apps, those of the first app first. */
    List<Miss> misses(AppOrder arrangement) {
        List<App> apps = arrangement.apps();
        List<Miss> found = new ArrayList<>();
        for (int i = 0; i < apps.size() && !misses.isEmpty(); i++) {
            for (App later : apps.subList(i + 1, apps.size())) {
                miss(apps.get(i), later).ifPresent(found::add);
            }
        }
        return found;
    }

    /** An order that works if any does, keeps the preferences as far as it can, and moves as little as it must. */
    AppOrder best() {
        List<App> rest = new ArrayList<>(order.apps());
        List<App> best = new ArrayList<>();
        // For each app, how many of the rest it would fail, and how many of them are preferred over it.
        Map<String, Integer> failing = new HashMap<>();
        Map<String, Integer> yielding = new HashMap<>();
        ObjIntConsumer<App> count = (other, step) -> {
            rest.stream()
                    .filter(app -> miss(app, other).isPresent())
                    .forEach(app -> failing.merge(app.id(), step, Integer::sum));
            order.preferredOver(other).forEach(app -> yielding.merge(app.id(), step, Integer::sum));
        };
        rest.forEach(app -> count.accept(app, 1));
        while (!rest.isEmpty()) {
            App next = Collections.min(
                    rest,
                    Comparator.<App>comparingInt(app -> failing.getOrDefault(app.id(), 0))
                            .thenComparing(app -> yielding.getOrDefault(app.id(), 0) > 0));
            rest.remove(next);
            count.accept(next, -1);
            best.add(next);
        }
        return new AppOrder(order.project(), order.platform(), List.copyOf(best));
    }

    /** The best order, if it is an improvement. */
    public Optional<AppOrder> better() {
        if (order.apps().stream().allMatch(app -> app.handles().isEmpty())) {
            return Optional.empty();
        }
        AppOrder best = best();
        int now = misses(order).size();
        int then = misses(best).size();
        return then < now || (then == now && slighted(best) < slighted(order)) ? Optional.of(best) : Optional.empty();
    }

    private static long slighted(AppOrder arrangement) {
        List<App> apps = arrangement.apps();
        return IntStream.range(0, apps.size())
                .filter(i -> !apps.get(i).preferredOver().isEmpty())
                .mapToLong(i -> apps.subList(0, i).stream()
                        .filter(arrangement.preferredOver(apps.get(i))::contains)
                        .count())
                .sum();
    }

    public List<Finding> findings() {
        return new OrderFindings(this).all();
    }

    /** What no order can mend: an app that is installed alone gets links that it cannot open. */
    public List<String> notes() {
        return misses.isEmpty() || !misses(order).isEmpty()
                ? List.of()
                : order.apps().stream()
                        .flatMap(app -> order.apps().stream()
                                .flatMap(able -> miss(app, able).stream())
                                .limit(1))
                        .map(miss -> "Where only " + miss.receiver().id()
                                + " is installed, it also gets links that it cannot open, such as "
                                + Texts.quote(miss.link()) + ". No order changes that; let it offer "
                                + miss.able().id() + ".")
                        .toList();
    }
}
