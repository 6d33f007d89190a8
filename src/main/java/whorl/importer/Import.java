package whorl.importer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import whorl.model.App;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.Draft;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.MissingChoiceException;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.Texts;

/**
 * Files on their way into the registry.
 *
 * @param project the project for apps that the files do not place
 * @param app the package that the files' certificates sign
 * @param role the role of those certificates
 */
public record Import(
        List<Document> documents,
        @Nullable String project,
        @Nullable String app,
        @Nullable Role role) {
    /** Stands for the project of a sheet's rows that give neither its ID nor its number. */
    static final String UNNAMED_PROJECT = "0";

    public static Import of(List<Document> documents) {
        return new Import(documents, null, null, null);
    }

    public String summary() {
        return "Import " + Texts.list(documents.stream().map(Document::name).toList());
    }

    /** What a person should know about these files, beside the changes. */
    public List<String> notes(Registry before) {
        List<String> notes = new ArrayList<>(new GoneClients(documents).notes(before));
        notes.addAll(fileNotes());
        if (documents.stream().anyMatch(document -> !document.keys().isEmpty())) {
            notes.add("Holding a key does not register it."
                    + " Google knows a key only once its SHA-1 is added to the app there.");
        }
        return notes;
    }

    /** What was ignored or assumed in reading the files. */
    public List<String> fileNotes() {
        List<String> notes = new ArrayList<>();
        for (Document document : documents) {
            document.notes().forEach(note -> notes.add(document.name() + ": " + note));
            if (app != null && document.isSheet()) {
                notes.add(document.name() + ": each row went to its own app, whichever was chosen.");
            }
            if (role == null && document.keys().stream().anyMatch(key -> key.role() == null)) {
                notes.add(document.name() + ": it does not say what its key is for, so the role release was assumed.");
            }
        }
        return notes;
    }

    /** The registry as it would be after this import. */
    public Draft preview(Registry registry) {
        Draft draft = registry.draft();
        applyTo(registry, draft);
        return draft;
    }

    public void applyTo(Registry before, Draft draft) {
        new GoneClients(documents).mark(before, draft);
        for (Document document : documents) {
            inFile(
                    document,
                    () -> placed(document, before).stream()
                            .filter(entry -> !isGuess(entry, draft))
                            .forEach(entry -> draft.merge(entry.fact(), entry.source())));
        }
        draft.nameNumberedProjects();
        // Keys come last, since their app may be described by any of the files.
        List<Document> withKeys = documents.stream()
                .filter(document -> !document.keys().isEmpty() || document.build() != null)
                .toList();
        if (!withKeys.isEmpty()) {
            Registry known = draft.registry();
            for (Document document : withKeys) {
                List<FoundKey> keys = document.trustedKeys();
                inFile(document, () -> addKeys(keys, document, known, draft));
            }
        }
    }

    /** Whether a project can be given: a sheet leaves it out, or a key is for a package that no project has. */
    public boolean takesProject(Registry registry) {
        return documents.stream()
                .anyMatch(document -> !numberedProjects(document).isEmpty()
                        || document.keys().stream()
                                .anyMatch(key -> key.app() == null
                                        || registry.appsNamed(Platform.ANDROID, key.app())
                                                        .size()
                                                != 1));
    }

    private static Set<String> numberedProjects(Document document) {
        return !document.isSheet()
                ? Set.of()
                : document.entries().stream()
                        .map(entry -> entry.fact().project())
                        .filter(id -> id.matches("[0-9]+"))
                        .collect(toSet());
    }

    /** The entries, with the given project filled in for the rows of a sheet that name none. */
    private List<Entry> placed(Document document, Registry before) {
        Set<String> numbered = numberedProjects(document);
        if (project == null && numbered.contains(UNNAMED_PROJECT)) {
            throw new MissingChoiceException(
                    MissingChoiceException.Choice.PROJECT,
                    "some rows do not say which project they belong to; add a column \"Project\", or name the project");
        }
        if (project == null || numbered.isEmpty()) {
            return document.entries();
        }
        String id = Names.projectId(project);
        Set<String> numbers = new TreeSet<>(numbered);
        numbers.remove(UNNAMED_PROJECT);
        before.project(id).flatMap(before::numberOf).ifPresent(numbers::add);
        if (numbers.size() > 1) {
            throw new InputException(
                    "its rows cannot all belong to " + id + ", which would then have the project numbers "
                            + Texts.list(numbers) + "; add a column \"Project\"");
        }
        return document.entries().stream()
                .map(entry -> {
                    Fact fact = entry.fact();
                    Fields fields = fact instanceof Project
                            ? fact.fields()
                                    .set("id", id)
                                    .set("number", numbers.stream().findFirst().orElse(null))
                            : fact.fields().set("project", id);
                    return numbered.contains(fact.project())
                            ? new Entry(fact.kind().restore(fields), entry.source())
                            : entry;
                })
                .toList();
    }

    /** A download with no secret is only taken for an Android client, which must not replace what is known of it. */
    private static boolean isGuess(Entry entry, Draft draft) {
        return entry.source().kind().equals(ClientSecretJson.KIND)
                && entry.fact() instanceof Client client
                && client.type() == ClientType.ANDROID
                && draft.entry(client.ref()).isPresent();
    }

    private void addKeys(List<FoundKey> keys, Document document, Registry known, Draft draft) {
        for (FoundKey key : keys) {
            Role use = role != null ? role : requireNonNullElse(key.role(), Role.RELEASE);
            String packageName = app == null || document.isSheet() ? key.app() : app;
            for (App owner : owners(packageName, use, document, known, draft)) {
                draft.merge(key.asKey(owner, use), document.source());
            }
        }
    }

    private List<App> owners(@Nullable String packageName, Role use, Document document, Registry known, Draft draft) {
        List<App> candidates = (packageName == null ? known.apps() : known.appsNamed(Platform.ANDROID, packageName))
                .stream()
                        .filter(candidate -> candidate.platform() == Platform.ANDROID
                                && (project == null || candidate.project().equalsIgnoreCase(project)))
                        .toList();
        if (packageName == null && documents.size() > 1) {
            // Keys that come with config files, as in a source folder, are for the apps in those files.
            Set<String> described = documents.stream()
                    .flatMap(each -> each.entries().stream())
                    .map(entry -> entry.fact().ref())
                    .collect(toSet());
            List<App> own = candidates.stream()
                    .filter(candidate -> described.contains(candidate.ref()))
                    .toList();
            if (use == Role.DEBUG && !own.isEmpty()) {
                return own;
            } // one debug key signs every flavour
            candidates = own.isEmpty() ? candidates : own;
        }
        if (packageName == null) {
            List<String> packages = candidates.stream().map(App::id).distinct().toList();
            if (packages.size() != 1) {
                throw new MissingChoiceException(
                        MissingChoiceException.Choice.APP,
                        "a certificate does not say which app it signs; "
                                + (packages.isEmpty()
                                        ? "import google-services.json first, or name the app and its project"
                                        : "name one of " + Texts.list(packages)));
            }
        } else if (candidates.isEmpty()) {
            if (project == null) {
                throw new MissingChoiceException(
                        MissingChoiceException.Choice.PROJECT,
                        "no Android app " + Texts.quote(packageName)
                                + " in the registry; import its google-services.json, or name its project");
            }
            App added = App.of(known.requireProject(project).id(), Platform.ANDROID, packageName);
            draft.merge(added, document.source());
            return List.of(added);
        }
        return candidates;
    }

    private static void inFile(Document document, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            throw e.at(document.file());
        }
    }
}
