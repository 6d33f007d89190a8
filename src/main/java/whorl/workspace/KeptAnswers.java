package whorl.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.Change;
import whorl.model.Client;
import whorl.model.ClientBuilder;
import whorl.model.Draft;
import whorl.model.Entry;
import whorl.model.Names;
import whorl.model.Registration;
import whorl.model.Source;
import whorl.model.Words;
import whorl.model.internal.online.GoogleSaid;
import whorl.model.internal.online.Reply;

/** Google's answers that a person chose to keep. They stay on this computer; the facts that they withdraw are shared. */
record KeptAnswers(Workspace workspace) {
    private static final String NAME = "google.said";

    GoogleSaid read() {
        Map<String, GoogleSaid.Statement> statements = new HashMap<>();
        for (JsonNode item :
                Json.parse(workspace.local().get(NAME).orElse("[]")).items()) {
            String name = item.get("about").text();
            Words.find(Reply.class, item.get("reply").text())
                    .ifPresent(reply -> statements.put(
                            name,
                            new GoogleSaid.Statement(
                                    name, reply, Names.instant(item.get("time").text()))));
        }
        return new GoogleSaid(Map.copyOf(statements));
    }

    List<Change> add(GoogleSaid said) {
        List<Change> changes = workspace.edit(
                "Keep what Google said",
                (registry, draft) -> registry.entries().forEach(entry -> withdraw(entry, said, draft)));
        workspace
                .local()
                .set(
                        NAME,
                        Json.compact(read().then(said).byName().values().stream()
                                .map(each -> Json.object(
                                        "about",
                                        each.name(),
                                        "reply",
                                        Words.of(each.reply()),
                                        "time",
                                        each.time().toString()))
                                .toList()));
        return changes;
    }

    /** A yes adds no fact: Firebase's list does not show a client, nor a live client its type, package or SHA-1. */
    private static void withdraw(Entry entry, GoogleSaid said, Draft draft) {
        if (entry.fact() instanceof Client client) {
            said.ofClient(client.id())
                    .filter(statement -> statement.holds() == (client.gone() != null)
                            && (client.gone() == null || entry.source().kind().equals(GoogleSaid.SOURCE)))
                    .ifPresent(statement -> draft.replace(
                            client,
                            ClientBuilder.builder(client)
                                    .gone(statement.holds() ? null : statement.time())
                                    .build(),
                            new Source(GoogleSaid.SOURCE, "Google's answer", statement.time())));
        } else if (entry.fact() instanceof Registration pair) {
            said.ofKey(pair.app(), pair.sha1())
                    .filter(statement -> !statement.holds())
                    .ifPresent(statement -> draft.remove(pair));
        }
    }
}
