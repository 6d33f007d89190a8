package whorl.ui.links;

import static java.util.Objects.requireNonNullElse;
import static whorl.ui.kit.Messages.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import whorl.links.GeneratedFiles;
import whorl.links.SiteUse;
import whorl.links.android.Filters;
import whorl.links.order.AppOrder;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Platform;
import whorl.model.SavedLink;
import whorl.ui.kit.Paged;
import whorl.ui.kit.Ui;
import whorl.ui.parts.FactForm;
import whorl.ui.state.Desk;
import whorl.workspace.ChosenBuild;
import whorl.workspace.LinkOperation;

/** The saved links, and the site files that the registry implies. */
final class SitePanels {
    private SitePanels() {}

    static VBox savedLinks(Desk desk, AppOrder order) {
        List<SavedLink> links = desk.registry().entries(FactKind.SAVED_LINK).stream()
                .map(entry -> (SavedLink) entry.fact())
                .filter(link -> link.project().equals(order.project()) && link.platform() == order.platform())
                .toList();
        Fields start = new Fields().set("project", order.project()).set("platform", order.platform());
        Runnable add = () -> FactForm.add(desk, FactKind.SAVED_LINK, start, saved -> {});
        Node addButton = Ui.named("add-saved-link", Ui.button(text("links.saved.add"), Feather.PLUS, add, "small"));
        return Ui.card(
                Ui.row(8, Ui.grow(Ui.label(text("links.saved"), "section-title")), addButton),
                links.isEmpty()
                        ? Ui.paragraph(text("links.saved.empty"), "muted")
                        : new Paged<>(links, 8, 6, link -> row(desk, link)));
    }

    private static Node row(Desk desk, SavedLink link) {
        String opens = text("links.saved.opens", requireNonNullElse(link.app(), text("links.browser")));
        Runnable edit = () -> FactForm.edit(desk, link, saved -> {});
        Runnable remove = () -> desk.edits().apply(editor -> editor.remove(link));
        return Ui.row(
                4,
                Ui.grow(Ui.twoParagraphs(link.id(), opens)),
                Ui.iconButton(text("edit.what", link.title()), Feather.EDIT_2, edit),
                Ui.iconButton(text("remove.what", link.title()), Feather.TRASH_2, remove));
    }

    static VBox siteFiles(Desk desk, AppOrder order) {
        List<ChosenBuild> builds = order.ids().stream()
                .flatMap(id -> desk.atHand().newestOf(order.platform(), id).stream())
                .toList();
        Stream<String> claimed = builds.stream()
                .flatMap(chosen -> Stream.of(SiteUse.values())
                        .flatMap(use -> use.hostsOf(chosen.build(), Filters.NEWEST).stream()));
        List<String> hosts = Stream.concat(order.apps().stream().flatMap(app -> app.hosts().stream()), claimed)
                .distinct()
                .toList();
        CheckBox credentials = Ui.named("with-credentials", new CheckBox(text("links.files.credentials")));
        String name = GeneratedFiles.name(order.platform());
        return Ui.card(
                Ui.label(text("links.files"), "section-title"),
                Ui.remark(text(hosts.isEmpty() ? "links.files.empty" : "links.files.about", name)),
                credentials,
                new Paged<>(hosts, 6, 6, host -> {
                    Runnable write = () -> write(desk, order.platform(), host, builds, credentials.isSelected());
                    Node button =
                            Ui.button(text("links.files.write"), Feather.DOWNLOAD, write, "small", "write-site-file");
                    return Ui.row(8, Ui.grow(Ui.label(host, "mono")), button);
                }));
    }

    private static void write(
            Desk desk, Platform platform, String host, List<ChosenBuild> builds, boolean credentials) {
        Function<Path, String> content = file -> LinkOperation.siteFile(
                platform, host, builds, desk.facts(), credentials, Files.exists(file) ? file : null);
        desk.files().save(text("links.files"), GeneratedFiles.name(platform), content);
    }
}
