package whorl.artifact.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import whorl.io.FileAccess;
import whorl.model.InputException;
import whorl.model.Texts;

/** A section of MANIFEST.MF or of a signature file. It keeps only its place, as a large app has tens of thousands. */
record JarSection(Text text, int start, int end) {
    private static final int STRONGEST_DIGEST_FROM = 18;
    private static final int LARGEST = 1 << 20;
    private static final List<String> STRONGEST_FIRST = List.of("SHA-512", "SHA-384", "SHA-256", "SHA1");

    /** A hash that a section states, in Base64. */
    record Digest(String algorithm, String value) {
        boolean matches(byte[] actual) {
            try {
                return Arrays.equals(actual, Base64.getDecoder().decode(value.strip()));
            } catch (IllegalArgumentException e) {
                return false;
            }
        }
    }

    /** The file that sections lie in. */
    static final class Text {
        private final byte[] bytes;

        Text(byte[] bytes) {
            this.bytes = bytes;
        }

        JarSection whole() {
            return new JarSection(this, 0, bytes.length);
        }

        /** The section at or after an offset, with the empty line that ends it; empty at the end of the file. */
        JarSection sectionAt(int offset) {
            int start = offset;
            while (start < bytes.length && lineEnd(start) == start) {
                start = nextLine(start);
            }
            int at = start;
            while (at < bytes.length && lineEnd(at) > at) {
                at = nextLine(lineEnd(at));
            }
            return new JarSection(this, start, nextLine(at));
        }

        private int lineEnd(int from) {
            int at = from;
            while (at < bytes.length && bytes[at] != '\r' && bytes[at] != '\n') {
                at++;
            }
            return at;
        }

        private int nextLine(int lineEnd) {
            boolean pair = lineEnd + 1 < bytes.length && bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n';
            return Math.min(bytes.length, lineEnd + (pair ? 2 : 1));
        }
    }

    boolean isEmpty() {
        return start == end;
    }

    JarSection next() {
        return text.sectionAt(end);
    }

    /** By lower-case name. Lines are joined before decoding, since a break may fall inside a character. */
    Map<String, String> attributes() {
        if (end - start > LARGEST) {
            throw new InputException("a section is larger than the limit of " + FileAccess.size(LARGEST));
        }
        Map<String, String> attributes = new HashMap<>();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (int at = start; at < end; ) {
            int lineEnd = text.lineEnd(at);
            joined.write(text.bytes, at, lineEnd - at);
            at = text.nextLine(lineEnd);
            if (at < end && text.bytes[at] == ' ') {
                at++;
                continue;
            }
            String line = joined.toString(UTF_8);
            int colon = line.indexOf(": ");
            if (colon > 0) {
                attributes.putIfAbsent(Texts.lower(line.substring(0, colon)), line.substring(colon + 2));
            }
            joined.reset();
        }
        return attributes;
    }

    /** The digests that Android versions from {@code minSdk} up would check; none if one of them would find none. */
    static List<Digest> digests(Map<String, String> attributes, String suffix, int minSdk) {
        Optional<Digest> strongest = first(attributes, STRONGEST_FIRST, suffix);
        if (minSdk >= STRONGEST_DIGEST_FROM) {
            return strongest.stream().toList();
        }
        Optional<Digest> old = first(
                attributes,
                List.of(attributes.getOrDefault("digest-algorithms", "SHA SHA1").split(" ")),
                suffix);
        if (old.isEmpty()) {
            return List.of();
        }
        return strongest
                .filter(found -> !found.algorithm().equals(old.get().algorithm()))
                .map(found -> List.of(old.get(), found))
                .orElse(List.of(old.get()));
    }

    private static Optional<Digest> first(Map<String, String> attributes, List<String> names, String suffix) {
        for (String name : names) {
            String lower = Texts.lower(name);
            String value = attributes.get(lower + suffix);
            String algorithm =
                    switch (lower) {
                        case "sha", "sha1", "sha-1" -> "SHA-1";
                        case "md5", "sha-256", "sha-384", "sha-512" -> name.toUpperCase(Locale.ROOT);
                        default -> null;
                    };
            if (value != null && algorithm != null) {
                return Optional.of(new Digest(algorithm, value));
            }
        }
        return Optional.empty();
    }

    /** Whether there are digests, and all are those of this section's bytes. */
    boolean matches(List<Digest> digests) {
        for (Digest expected : digests) {
            MessageDigest digest = Crypto.digest(expected.algorithm());
            digest.update(text.bytes, start, end - start);
            if (!expected.matches(digest.digest())) {
                return false;
            }
        }
        return !digests.isEmpty();
    }

    /** Netscape's signtool hashed sections without their closing empty line. */
    JarSection asSigntoolHashes() {
        return end - start >= 2 && text.bytes[end - 1] == '\n' && text.bytes[end - 2] == '\n'
                ? new JarSection(text, start, end - 1)
                : this;
    }
}
