package whorl.source.code;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import whorl.model.Texts;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;

/** Finds a JavaScript app that sets its library up only on some screens, and signs in from another. */
record Screens(CodeIndex index, Target target) {
    private static final int MOST_CALLERS = 5;
    private static final Set<String> FOLDERS = Set.of("screens", "screen", "pages", "views");

    /** Which screen comes first cannot be seen, so each that signs in needs the set-up itself. */
    boolean signInWithout(List<Site> setUps, List<Site> signIns) {
        Set<Path> setUp = new HashSet<>();
        Set<Path> signIn = new HashSet<>();
        boolean onlyOnScreens = setUps.stream().allMatch(site -> collect(site, setUp, new HashSet<>()));
        signIns.forEach(site -> collect(site, signIn, new HashSet<>()));
        return onlyOnScreens && !setUp.isEmpty() && !setUp.containsAll(signIn);
    }

    /** Adds the screens that lead to a place. False if other code may lead there too. */
    private boolean collect(Site site, Set<Path> screens, Set<String> followed) {
        if (CodeIndex.language(site.file()) != Language.JAVASCRIPT || site.outer() == null) {
            return false;
        }
        if (isScreen(site.file())) {
            screens.add(site.file());
            return true;
        }
        Site function = UnusedFunctions.functionsAround(site)
                .reduce((inner, outer) -> outer)
                .orElse(null);
        if (function == null || followed.size() >= MOST_CALLERS) {
            return false;
        }
        if (!followed.add(function.at(0).text())) {
            return true;
        }
        List<Site> uses = index.sites(target, function.at(0).text())
                .filter(use -> !use.isAt(function) && !UnusedFunctions.isOnlyListed(use))
                .toList();
        boolean all = !uses.isEmpty();
        for (Site use : uses) {
            all &= collect(use, screens, followed);
        }
        return all;
    }

    private boolean isScreen(Path file) {
        Path app = target.app().folder();
        if (!file.startsWith(app)) {
            return false;
        }
        if (target.app().dependsOn("expo-router")) {
            return target.app().isRoute(file) && !ProjectTree.name(file).startsWith("_layout.");
        }
        return StreamSupport.stream(app.relativize(file).spliterator(), false)
                .anyMatch(part -> FOLDERS.contains(Texts.lower(part.toString())));
    }
}
