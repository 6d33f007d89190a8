package whorl.google.sync;

import java.util.List;
import whorl.google.api.FirebaseApi;
import whorl.google.api.FirebaseApi.Listed;
import whorl.importer.ConfigFile;
import whorl.model.ApiKey;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Fingerprint;
import whorl.model.GooglePages;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Registration;

/** Reads one Firebase app's SHA list and config file. */
final class AppReader {
    private final FirebaseApi firebase;
    private final SyncResults results;

    AppReader(FirebaseApi firebase, SyncResults results) {
        this.firebase = firebase;
        this.results = results;
    }

    void read(Listed listed) {
        App app = listed.app();
        String name = app.title() + " in " + app.project();
        String page = GooglePages.firebaseSettings(app.project());
        if (app.platform() == Platform.ANDROID) {
            // A SHA-256 registers nothing for sign-in, and does not say that the team holds the key.
            results.read(Part.shaList(app.ref()), "the SHA list of " + name, page, () -> {
                List<Fingerprint> hashes = firebase.hashes(listed);
                hashes.stream()
                        .filter(Fingerprint::isSha1)
                        .forEach(sha1 -> results.add(new Registration(app.project(), app.id(), sha1)));
                results.add(app.withFirebaseHashes(hashes));
            });
        }
        results.read(Part.config(app.ref()), "the config file of " + name, page, () -> readConfig(listed, app));
    }

    private void readConfig(Listed listed, App app) {
        byte[] content = firebase.config(listed);
        List<Fact> facts = ConfigFile.read(app.platform(), content, results.began()).entries().stream()
                .map(Entry::fact)
                .toList();
        if (facts.stream().noneMatch(fact -> fact.ref().equals(app.ref()))) {
            throw new InputException("the file that Google sent does not describe this app");
        }
        if (app.platform() == Platform.IOS) {
            ConfigFile.iosApiKey(content)
                    .ifPresent(id -> results.iosKeys()
                            .add(new ApiKey(id, app.project(), null, ApiKey.Restriction.UNKNOWN, List.of())));
        }
        // The file repeats the project's other Android apps; each of those is judged by its own file.
        facts.stream()
                .filter(fact -> fact instanceof ApiKey
                        || (fact instanceof Client client
                                && (client.type() != ClientType.ANDROID
                                        || client.app() == null
                                        || client.owner().equals(app.ref()))))
                .forEach(results::add);
        if (facts.stream().noneMatch(fact -> fact instanceof Client && app.ref().equals(fact.owner()))) {
            results.note("The config file of " + app.title() + " in " + app.project()
                    + " lists no client for it. Firebase makes one once Google is enabled as a sign-in provider"
                    + (app.platform() == Platform.ANDROID ? " and the app has a SHA-1." : "."));
        }
    }
}
