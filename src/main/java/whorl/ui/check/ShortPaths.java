package whorl.ui.check;

import java.io.File;
import java.time.Instant;
import whorl.model.BuildCheck;
import whorl.model.Finding;
import whorl.model.Location;
import whorl.model.Source;

/** Shows the places in a checked project from its own folder on, as its people know them. */
record ShortPaths(BuildCheck check) {
    String of(String text) {
        return check.variant() == null ? text : text.replace(check.file() + File.separator, "");
    }

    /** A project's config file has its whole path, which a build's check cannot make relative. */
    String of(Source source, Instant now) {
        return of(source.describe(now)).replaceFirst("^([A-Za-z]:)?[/\\\\].*[/\\\\]", "");
    }

    /** A link's box has room for a file's name, but not for its folders. */
    BuildCheck.Link of(BuildCheck.Link link) {
        return new BuildCheck.Link(link.step(), link.state(), of(link.detail()).replaceAll(" in \\S*[/\\\\]", " in "));
    }

    /** The values stay whole, since they are pasted elsewhere. */
    Finding of(Finding finding) {
        Location place = finding.location();
        return finding.reworded(of(finding.message()), of(finding.fix()))
                .at(place == null ? null : new Location(of(place.file()), place.line()));
    }
}
