package whorl.links.site;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import whorl.io.internal.drafts.Drafts;
import whorl.model.Address;
import whorl.model.Bytes;
import whorl.model.InputException;

/** Sites as they will be once deployed: {@code https://HOST/PATH} is the file {@code HOST/PATH} in a folder. */
public final class MirrorSites implements Sites {
    private final Path folder;

    public MirrorSites(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": no such folder; a mirror holds one folder for each host");
        }
        this.folder = folder;
    }

    @Override
    public Fetched get(String url, int limit) {
        Address address = Address.parse(url);
        return read(folder, Origins.authority(address) + address.path(), limit, "the mirror");
    }

    /** The path is spelt as in an address, and {@code where} is what messages call the folder. */
    static Fetched read(Path folder, String path, int limit, String where) {
        try {
            Path root = folder.toRealPath();
            int slash = path.contains("/") ? path.indexOf('/') : path.length();
            String name = path.substring(0, slash) + new URI(path.substring(slash)).getPath();
            Path file = root.resolve(name).normalize();
            // The real path is tested as well, since a symbolic link can lead out.
            if (!file.startsWith(root)
                    || (Files.exists(file) && !file.toRealPath().startsWith(root))) {
                return new Fetched.Failure(
                        "leads outside " + where, "Keep the file itself inside " + folder + ".", false);
            }
            if (!Files.isRegularFile(file)) {
                return new Fetched.Failure(
                        "is missing from " + where,
                        "Put the file at " + folder.resolve(name).normalize() + ".",
                        false);
            }
            Optional<byte[]> draft = Drafts.of(file);
            try (InputStream in =
                    draft.isPresent() ? new ByteArrayInputStream(draft.get()) : Files.newInputStream(file)) {
                byte[] content = in.readNBytes(limit);
                return in.read() < 0 ? new Fetched.Body(new Bytes(content), null) : Fetched.Failure.tooLarge(limit);
            }
        } catch (URISyntaxException | InvalidPathException e) {
            return new Fetched.Failure("is not a valid address", "Correct the host name or the address.", false);
        } catch (IOException e) {
            return new Fetched.Failure(
                    "cannot be read from " + where, "Check the permissions in " + folder + ".", false);
        }
    }
}
