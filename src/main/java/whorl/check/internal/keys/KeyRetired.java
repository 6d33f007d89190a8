package whorl.check.internal.keys;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.KeyNote;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.ValueKind;

/** A retired key signs the build, or is still trusted somewhere. */
public final class KeyRetired implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        Registry registry = context.registry();
        return Stream.concat(
                        context.ownCertificates().stream().map(own -> registry.retirementOf(own.sha1(), own.sha256())),
                        context.counted().stream()
                                .map(counted -> registry.retirementOf(counted.sha1(), counted.sha256())))
                .flatMap(Optional::stream)
                .distinct()
                .map(note -> new Finding(
                        Rule.KEY_RETIRED,
                        context.packageName() + " " + note.fingerprint(),
                        "The build is signed with " + describe(note) + ".",
                        "Sign-in and links stop working in this build once the key is deleted at Google and on your sites.",
                        "Sign with a key that is in use. If this one still is, run: whorl key retire --reinstate "
                                + note.fingerprint()))
                .toList();
    }

    /** One warning for each app that Google still lists with a retired key. */
    public static List<Finding> atGoogle(Project project, Registry registry) {
        List<Finding> findings = new ArrayList<>();
        for (KeyNote note : registry.retiredKeys()) {
            Fingerprint sha1 = note.sha1();
            if (sha1 != null) {
                Leftover.atGoogle(sha1, project.id(), registry).stream()
                        .collect(Collectors.groupingBy(Leftover::app, TreeMap::new, Collectors.toList()))
                        .values()
                        .forEach(places -> findings.add(listed(
                                note,
                                "Project " + project.id(),
                                places,
                                " Then import a fresh google-services.json, or sync.")));
            }
        }
        return findings;
    }

    public static Finding listed(KeyNote note, String lister, List<Leftover> places, String afterwards) {
        Leftover first = places.get(0);
        return new Finding(
                        Rule.KEY_RETIRED,
                        // Not a build's subject, so that accepting this warning lets no such build pass.
                        first.app() + " " + note.fingerprint() + " in " + first.project(),
                        lister + " still lists " + first.app() + " with " + describe(note) + ".",
                        "Whoever has the key can still sign an app that is taken for yours.",
                        "Delete " + places.stream().map(Leftover::what).collect(Collectors.joining(" and ")) + "."
                                + afterwards)
                .with(ValueKind.SHA1, note.sha1())
                .withPage(first.page())
                .asWarning();
    }

    private static String describe(KeyNote note) {
        return "the key " + note.fingerprint() + (note.holder() == null ? "" : " of " + note.holder())
                + ", which was retired on "
                + LocalDate.ofInstant(Objects.requireNonNull(note.retired()), ZoneOffset.UTC);
    }
}
