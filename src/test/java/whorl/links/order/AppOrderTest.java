package whorl.links.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import whorl.links.overlap.IdPatterns;
import whorl.model.App;
import whorl.model.AppBuilder;
import whorl.model.Finding;
import whorl.model.Platform;
import whorl.model.Rule;

class AppOrderTest {
    private static final List<String> IDS = List.of("a/1", "a/2", "b/1", "c/1");
    private static final List<String> PATTERNS = List.of("a/*", "a/1", "b/*", "c/*");

    private static App app(String name, List<String> handles, List<String> preferredOver, List<String> forwardsTo) {
        return AppBuilder.builder()
                .project("p")
                .platform(Platform.ANDROID)
                .id(name)
                .handles(handles)
                .preferredOver(preferredOver)
                .forwardsTo(forwardsTo)
                .build();
    }

    private static App app(String name, String... handles) {
        return app(name, List.of(handles), List.of(), List.of());
    }

    private static AppOrder order(App... apps) {
        return new AppOrder("p", Platform.ANDROID, List.of(apps));
    }

    private static List<Rule> rules(App... apps) {
        return new OrderAnalysis(order(apps))
                .findings().stream().map(Finding::rule).toList();
    }

    /** Tries every set of installed apps with every link. */
    private static boolean goesWrong(AppOrder order) {
        for (Set<App> installed : com.google.common.collect.Sets.powerSet(Set.copyOf(order.apps()))) {
            for (String link : IDS) {
                String receiver = order.route(installed.stream().map(App::id).toList(), link)
                        .app();
                if (!order.canOpen(receiver, link)
                        && (installed.isEmpty() ? order.apps() : installed)
                                .stream().anyMatch(app -> IdPatterns.matches(app.handles(), link))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Property(seed = "4", tries = 300)
    void reasoningAgreesWithListingEverySetAndEveryOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<App> apps = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(i -> app(
                        "x.a" + i,
                        PATTERNS.stream().filter(each -> random.nextBoolean()).toList(),
                        List.of(),
                        random.nextInt(3) == 0 ? List.of("x.a" + random.nextInt(4)) : List.of()))
                .toList();
        AppOrder order = new AppOrder("p", Platform.ANDROID, apps);
        OrderAnalysis analysis = new OrderAnalysis(order);
        assertThat(analysis.findings().stream().anyMatch(finding -> finding.rule() == Rule.ORDER_WRONG_APP))
                .isEqualTo(goesWrong(order));
        assertThat(goesWrong(analysis.better().orElse(order)))
                .isEqualTo(com.google.common.collect.Collections2.permutations(apps).stream()
                        .allMatch(each -> goesWrong(new AppOrder("p", Platform.ANDROID, each))));
    }

    @Test
    void aPreferenceSilencesShadowingAndMovesTheApp() {
        App free = app("x.free", "track/*");
        App pro = app("x.pro", List.of("track/*"), List.of("x.free"), List.of());
        assertThat(rules(app("x.pro", "track/*"), free)).containsExactly(Rule.LINK_SHADOWED);
        assertThat(rules(pro, free)).isEmpty();
        assertThat(rules(free, pro)).containsExactly(Rule.LINK_SHADOWED);
        assertThat(new OrderAnalysis(order(free, pro)).better()).contains(order(pro, free));
    }

    @Test
    void whereNoOrderWorksItAdvisesForwardingWhichThenCounts() {
        App player = app("x.player", "track/*");
        assertThat(new OrderAnalysis(order(app("x.game", "level/*"), player)).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.message()).contains("With no app installed", "store page of x.game");
                    assertThat(finding.fix()).contains("No order works", "forward", "separate projects");
                });
        assertThat(rules(app("x.game", List.of("level/*"), List.of(), List.of("x.player")), player))
                .isEmpty();
    }

    @Test
    void theSmallestSetIsAPairWhenTheFirstAppOpensEverything() {
        assertThat(new OrderAnalysis(order(app("x.all", "*"), app("x.a", "a/*"), app("x.b", "b/*")))
                        .findings()
                        .get(0)
                        .message())
                .startsWith("With x.a and x.b installed");
    }

    @Test
    void tooManyAppsAreRefusedByName() {
        assertThatThrownBy(() -> rules(IntStream.range(0, 201)
                        .mapToObj(i -> app("x.a" + i, "*"))
                        .toArray(App[]::new)))
                .hasMessageContaining("limit of 200");
    }
}
