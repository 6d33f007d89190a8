package whorl.source.code;

import java.util.List;
import java.util.Optional;
import whorl.model.Location;

/** Finds a SwiftUI app that configures Firebase only in an app delegate that it never attaches. */
public record UnattachedDelegate(CodeIndex index, Target target) {
    /** The place of the call that never runs. */
    public Optional<Location> find() {
        if (!index.mentions(target, "WindowGroup") || index.mentions(target, "UIApplicationDelegateAdaptor")) {
            return Optional.empty();
        }
        List<Site> starts = index.sites(target, "FirebaseApp")
                .filter(site -> site.at(2).is("configure"))
                .toList();
        return starts.stream().allMatch(UnattachedDelegate::isInLaunchMethod)
                ? starts.stream()
                        .findFirst()
                        .map(site -> index.tree().at(site.file(), site.at(0).line()))
                : Optional.empty();
    }

    private static boolean isInLaunchMethod(Site site) {
        for (Site block = site.outer(); block != null; block = block.outer()) {
            // func application(...) -> Bool {
            if (block.at(-4).is("application") && block.at(-5).is("func")) {
                return true;
            }
        }
        return false;
    }
}
