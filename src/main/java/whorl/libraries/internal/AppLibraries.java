package whorl.libraries.internal;

import static java.util.stream.Collectors.toSet;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import whorl.model.Platform;
import whorl.model.SignInLibrary;

/**
 * The libraries that a reader found in an app, with what it saw of their set-up. A released record holds it as its set
 * of {@link SignInLibrary} constants, and {@link #of} gets the rest back.
 */
public final class AppLibraries extends AbstractSet<SignInLibrary> {
    private final Set<Library> found;
    private final Map<Probe, Boolean> probes;
    private final List<Switch.Fault> faults = new ArrayList<>();
    private final Set<SignInLibrary> constants = EnumSet.noneOf(SignInLibrary.class);
    private final List<Library> present = new ArrayList<>();
    private SitesAndServers beside = SitesAndServers.NONE;

    /** A probe that the reader could not answer is absent. */
    public AppLibraries(Set<Library> found, Map<Probe, Boolean> probes) {
        this.found = Set.copyOf(found);
        this.probes = Map.copyOf(probes);
        Set<Library> replaced = new HashSet<>();
        for (Library library : Libraries.ALL) {
            if (found.contains(library)) {
                for (Trait.Released released : library.all(Trait.Released.class)) {
                    if (released.probe() == null || probes.getOrDefault(released.probe(), false)) {
                        constants.add(released.constant());
                    }
                }
                if (!replaced.contains(library)) {
                    present.add(library);
                    library.all(Trait.Replaces.class).forEach(replaces -> replaced.add(replaces.other()));
                }
            }
        }
    }

    /** Asks the readers all that the libraries' declarations want to know. */
    public static AppLibraries read(Set<Library> found, Platform platform, List<Probe.Reader> readers) {
        Map<Probe, Boolean> probes = new HashMap<>();
        for (Library library : found) {
            for (Trait.UsedIf used : library.all(Trait.UsedIf.class)) {
                readers.stream()
                        .flatMap(reader -> Stream.ofNullable(used.probe().askOf(reader)))
                        .forEach(answer ->
                                probes.merge(used.probe(), !Boolean.FALSE.equals(answer.holds()), Boolean::logicalOr));
            }
        }
        AppLibraries libraries = new AppLibraries(found, probes);
        for (Library library : libraries.present) {
            for (Switch each : library.all(Switch.class)) {
                if (libraries.isInUse(library) && (each.platform() == null || each.platform() == platform)) {
                    readers.stream()
                            .flatMap(reader -> each.judge(reader).stream())
                            .max(Comparator.comparing(Switch.Fault::sure))
                            .ifPresent(libraries.faults::add);
                }
            }
        }
        return libraries;
    }

    public static AppLibraries of(Set<SignInLibrary> constants) {
        if (constants instanceof AppLibraries whole) {
            return whole;
        }
        Set<Library> found = constants.stream().map(Libraries::of).collect(toSet());
        Map<Probe, Boolean> probes = new HashMap<>();
        for (Library library : found) {
            for (Trait.Released released : library.all(Trait.Released.class)) {
                if (released.probe() != null) {
                    probes.put(released.probe(), constants.contains(released.constant()));
                }
            }
        }
        return new AppLibraries(found, probes);
    }

    /** The same, with the sites and servers in the app's folder. */
    public AppLibraries with(SitesAndServers others) {
        AppLibraries copy = new AppLibraries(found, probes);
        copy.faults.addAll(faults);
        copy.beside = others;
        return copy;
    }

    public SitesAndServers sitesAndServers() {
        return beside;
    }

    public List<Switch.Fault> faults() {
        return faults;
    }

    public Set<Library> found() {
        return found;
    }

    /** Those that count, in the order of their declarations. */
    public List<Library> present() {
        return present;
    }

    /** Those that sign in with Google in this way. */
    public List<Library> inUse(Library.Flow flow) {
        return present.stream()
                .filter(library -> library.flow() == flow && isInUse(library))
                .toList();
    }

    private boolean isInUse(Library library) {
        List<Boolean> answers = library.all(Trait.UsedIf.class).stream()
                .flatMap(used -> Stream.ofNullable(probes.get(used.probe())))
                .toList();
        return answers.isEmpty() || answers.contains(true);
    }

    /** The traits of one kind of all that count. */
    public <T extends Trait> List<T> all(Class<T> kind) {
        return present.stream().flatMap(library -> library.all(kind).stream()).toList();
    }

    @Override
    public Iterator<SignInLibrary> iterator() {
        return Collections.unmodifiableSet(constants).iterator();
    }

    @Override
    public int size() {
        return constants.size();
    }
}
