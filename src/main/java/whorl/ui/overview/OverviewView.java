package whorl.ui.overview;

import static java.util.stream.Collectors.toMap;
import static whorl.ui.kit.Messages.text;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.ui.google.SessionStrip;
import whorl.ui.kit.Gradual;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Ui;
import whorl.ui.overview.OverviewModel.Summary;
import whorl.ui.parts.WhySheet;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.ui.state.LinkSubject;
import whorl.ui.state.Navigator;

/** A card for each project, or the first run while there is none. */
public final class OverviewView extends BorderPane {
    private static final int PAGE = 4;

    private final Desk desk;
    private final Navigator navigator;
    private final VBox page = Ui.page();
    private final Node session;
    private final OnlineAudits online;
    private int drawing;

    public OverviewView(Desk desk, Navigator navigator) {
        this.desk = desk;
        this.navigator = navigator;
        session = new SessionStrip(desk);
        online = new OnlineAudits(desk);
        setCenter(Ui.scroll(page));
        desk.live().draw(this, this::draw, desk.live().checks(), desk.linkFindings(), online.answered());
    }

    private void draw() {
        int turn = ++drawing;
        Registry registry = desk.registry();
        if (registry.projects().isEmpty()) {
            page.getChildren().setAll(new FirstRunView(desk, navigator), session);
            return;
        }
        List<Project> projects = desk.live().projects();
        List<BuildCheck> checks = desk.live().checks().get();
        Map<LinkSubject, List<Finding>> links = Map.copyOf(desk.linkFindings());
        Map<String, OnlineAudits.Answered> answered = online.answered().get();
        Function<Project, Summary> summarise = project -> OverviewModel.summarise(
                project, registry, checks, links, audit(project, registry, answered.get(project.id())));
        desk.tasks().compute(() -> projects.stream().limit(PAGE).collect(toMap(Project::id, summarise)), first -> {
            if (turn == drawing) {
                show(new Paged<>(projects, PAGE, 16, project -> card(project, first, summarise)));
            }
        });
    }

    private OverviewModel.Audited audit(Project project, Registry registry, OnlineAudits.@Nullable Answered answered) {
        if (answered == null) {
            return OverviewModel.Audited.offline(project, registry);
        }
        return desk.answers().stands(answered.registry(), registry)
                ? OverviewModel.Audited.online(answered.report())
                : OverviewModel.Audited.lapsed(project, registry, answered);
    }

    /** Projects past the first page are audited only when they are asked for. */
    private Node card(Project project, Map<String, Summary> first, Function<Project, Summary> summarise) {
        Summary known = first.get(project.id());
        if (known != null) {
            return new ProjectCard(known, desk, navigator, online::ask);
        }
        VBox place = new VBox();
        desk.tasks()
                .compute(
                        () -> summarise.apply(project),
                        summary -> Gradual.fill(
                                place, List.of(() -> new ProjectCard(summary, desk, navigator, online::ask))));
        return place;
    }

    private void show(Node cards) {
        Gradual.replace(
                page,
                Ui.heading(
                        text("place.overview"),
                        text("overview.purpose"),
                        WhySheet.button(desk),
                        CheckAllButton.of(desk, navigator),
                        Ui.button(text("project.choose"), Feather.FOLDER, navigator::chooseFolder),
                        Ui.button(text("check.choose"), Feather.SHIELD, navigator::chooseFiles, "accent")),
                session,
                googleStrip(),
                cards);
    }

    private Node googleStrip() {
        List<Project> projects = desk.live().projects();
        List<Instant> times = projects.stream()
                .flatMap(project -> Stream.ofNullable(online.answered().get().get(project.id())))
                .map(answered -> answered.report().time())
                .toList();
        HBox strip = AskGoogle.strip(
                desk,
                times.isEmpty() || times.size() < projects.size()
                        ? text("online.audit.offer")
                        : text("online.audit", AskGoogle.time(Collections.min(times))));
        strip.getChildren().add(Ui.named("ask-google", AskGoogle.button(online::ask, "small")));
        return strip;
    }
}
