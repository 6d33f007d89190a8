package whorl.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;

/** The content digests of schemes v2 and later, computed the plainest way so as to share no fault with the product. */
final class ApkHashes {
    private ApkHashes() {}

    static byte[] chunked(Path entries, byte[] directory, byte[] end) throws IOException, GeneralSecurityException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        Packer hashes = new Packer();
        try (InputStream file = Files.newInputStream(entries)) {
            for (InputStream in : List.of(file, new ByteArrayInputStream(directory), new ByteArrayInputStream(end))) {
                for (byte[] chunk = in.readNBytes(1 << 20); chunk.length > 0; chunk = in.readNBytes(1 << 20)) {
                    digest.update(new Packer().u8(0xa5).u32(chunk.length).bytes());
                    hashes.put(digest.digest(chunk));
                }
            }
        }
        return digest.digest(
                new Packer().u8(0x5a).u32(hashes.size() / 32).put(hashes).bytes());
    }

    static byte[] verity(Path entries, byte[] directory, byte[] end) throws IOException, GeneralSecurityException {
        byte[] tail = new Packer().put(directory).put(end).bytes();
        try (InputStream in = new SequenceInputStream(Files.newInputStream(entries), new ByteArrayInputStream(tail))) {
            byte[] level = hashPages(in);
            do {
                level = hashPages(new ByteArrayInputStream(level));
            } while (level.length > 32);
            return new Packer()
                    .put(level)
                    .u64(Files.size(entries) + tail.length)
                    .bytes();
        }
    }

    private static byte[] hashPages(InputStream in) throws IOException, GeneralSecurityException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        Packer hashes = new Packer();
        for (byte[] page = in.readNBytes(4096); page.length > 0; page = in.readNBytes(4096)) {
            digest.update(new byte[8]);
            hashes.put(digest.digest(Arrays.copyOf(page, 4096)));
        }
        return hashes.bytes();
    }
}
