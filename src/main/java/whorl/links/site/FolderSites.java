package whorl.links.site;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.Texts;

/** Sites whose files lie in a project's folders. Another host's come from the next source, if there is one. */
public record FolderSites(
        Map<String, String> folders, @Nullable Sites others) implements Sites {
    @Override
    public Fetched get(String url, int limit) {
        Address address = Address.parse(url);
        String folder = folders.get(Texts.lower(address.hostName()));
        if (folder != null) {
            return MirrorSites.read(Path.of(folder), "." + address.path(), limit, "the site's folder");
        }
        return others != null
                ? others.get(url, limit)
                : new Fetched.Failure(
                        "was not fetched", "Check with --links, or name the host's folder under [sites].", false);
    }
}
