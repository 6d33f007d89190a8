package whorl.importer;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Draft;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Platform;
import whorl.model.Registry;
import whorl.model.Source;

/**
 * Finds the clients that an earlier config file listed and a newer one does not. They are marked, not removed: the
 * record stays for the person to see, and no longer counts as a registration.
 */
final class GoneClients {
    /** Files that come out of one checkout or archive differ by moments, in no useful order. */
    private static final Duration SAME_TIME = Duration.ofMinutes(1);

    private static final Map<String, ClientType> LISTS_ALL =
            Map.of(GoogleServicesJson.KIND, ClientType.ANDROID, "google-service-info", ClientType.IOS);

    private final List<Document> documents;
    private final Set<String> listed = new HashSet<>();

    GoneClients(List<Document> documents) {
        this.documents = documents.stream()
                .filter(document -> LISTS_ALL.containsKey(document.kind()))
                .toList();
        documents.forEach(document ->
                document.entries().forEach(entry -> listed.add(entry.fact().ref())));
    }

    void mark(Registry before, Draft draft) {
        for (Document document : documents) {
            for (Client client : projects(document)
                    .flatMap(project -> before.clientsOf(project).stream())
                    .toList()) {
                // A file cut down to one flavour says nothing about the other apps' clients.
                boolean inScope = client.type() == LISTS_ALL.get(document.kind())
                        ? listed.contains(client.owner())
                        : client.type() == ClientType.WEB && document.kind().equals(GoogleServicesJson.KIND);
                if (inScope && client.gone() == null && isLeftOut(client, document, before)) {
                    draft.replace(
                            client,
                            FactKind.CLIENT.restore(client.fields()
                                    .set("gone", document.source().date())),
                            before.sourceOf(client));
                }
            }
        }
    }

    List<String> notes(Registry before) {
        return documents.stream()
                .filter(document -> document.kind().equals(GoogleServicesJson.KIND))
                .flatMap(document -> projects(document)
                        .flatMap(project -> before.appsOf(project).stream())
                        .filter(app -> app.platform() == Platform.ANDROID && isLeftOut(app, document, before))
                        .map(app -> document.name() + " no longer lists the app " + app.id()
                                + ". It was kept; remove it if it is gone from the project."))
                .distinct()
                .toList();
    }

    private boolean isLeftOut(Fact fact, Document document, Registry before) {
        Source known = before.sourceOf(fact);
        return !listed.contains(fact.ref())
                && known.kind().equals(document.kind())
                && document.source().date().isAfter(known.date().minus(SAME_TIME));
    }

    private static Stream<String> projects(Document document) {
        return document.entries().stream().map(entry -> entry.fact().project()).distinct();
    }
}
