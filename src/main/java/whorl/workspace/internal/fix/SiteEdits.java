package whorl.workspace.internal.fix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;

/** Adds to the files in a site's folder. Nothing is ever taken out of them. */
record SiteEdits(ProjectFiles files, Path folder) {
    Proposal fingerprint(String sha256) {
        Path file = assetLinks();
        return Proposal.of(files.find(file, "\"sha256_cert_fingerprints\"\\s*+:\\s*+\\[").stream()
                .map(list -> Layout.append(file, files.text(file), list.end(), '"' + sha256 + '"'))
                .toList());
    }

    Proposal statement(String json) {
        Path file = assetLinks();
        return Proposal.of(files.find(file, "\\A\\s*+\\[").stream()
                .map(list -> Layout.append(file, files.text(file), list.end(), json.strip()))
                .toList());
    }

    private Path assetLinks() {
        return folder.resolve(".well-known/assetlinks.json");
    }
    /** The app gets the paths of the one entry that is there, or all paths if there is none. */
    Proposal appId(String id) {
        Path known = folder.resolve(".well-known/apple-app-site-association");
        Path file = Files.exists(known) ? known : folder.resolve("apple-app-site-association");
        String text = files.text(file);
        MatchResult details = files.find(file, "\"details\"\\s*+:\\s*+\\[").stream()
                .findFirst()
                .orElse(null);
        if (details == null) {
            return Proposal.NONE;
        }
        int end = Layout.closing(text, details.end());
        List<MatchResult> entries = files.find(file, "\"appIDs?\"\\s*+:\\s*+(\\[|\"[^\"]*+\")").stream()
                .filter(found -> found.start() > details.start() && found.start() < end)
                .toList();
        String quoted = '"' + id + '"';
        if (entries.size() > 1) {
            return Proposal.choose(
                    List.of("add " + id + " to the entry whose paths it should open", "give it an entry of its own"));
        }
        if (entries.isEmpty()) {
            return Proposal.of(List.of(Layout.append(
                    file,
                    text,
                    details.end(),
                    "{ \"appIDs\": [" + quoted + "], \"components\": [{ \"/\": \"*\" }] }")));
        }
        MatchResult entry = entries.get(0);
        if (entry.group(1).equals("[")) {
            return Proposal.of(List.of(Layout.append(file, text, entry.end(), quoted)));
        }
        String copy = text.substring(details.end(), end).stripTrailing();
        return Proposal.of(
                List.of(Edit.insert(file, details.end() + copy.length(), "," + copy.replace(entry.group(1), quoted))));
    }
}
