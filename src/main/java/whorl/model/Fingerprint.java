package whorl.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The SHA-1 or SHA-256 of a certificate, held as bare upper-case hex. */
public record Fingerprint(String hex) implements Comparable<Fingerprint> {
    private static final int MD5_DIGITS = 32;
    private static final int SHA1_DIGITS = 40;
    private static final int SHA256_DIGITS = 64;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Everything up to a hash's name, as tools print it: "SHA1:", "Signer #1 certificate SHA-256 digest:". */
    private static final Pattern LABEL = Pattern.compile(
            "(?is)^.{0,80}?(?:SHA[-_\\h]?(1|256|512)|(MD5))(?:[\\h_-]*(?:certificate|fingerprint|digest|hash))*\\)?[\\h:=]*");

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h:\\-\"'\\p{Cf}]");

    public Fingerprint {
        if ((hex.length() != SHA1_DIGITS && hex.length() != SHA256_DIGITS) || !isUpperHex(hex)) {
            throw new IllegalArgumentException("not a bare upper-case fingerprint: " + hex);
        }
    }

    public static Fingerprint sha1Of(byte[] certificate) {
        return digest("SHA-1", certificate);
    }

    public static Fingerprint sha256Of(byte[] certificate) {
        return digest("SHA-256", certificate);
    }

    /** Takes either hash in any spelling: with or without colons, spaces or a label, in either case. */
    public static Fingerprint parse(String text) {
        String plain = text.replace(":", "");
        if ((plain.length() == SHA1_DIGITS || plain.length() == SHA256_DIGITS) && isUpperHex(plain)) {
            return new Fingerprint(plain);
        }
        Matcher label = LABEL.matcher(text);
        boolean labelled = label.find();
        String digits = SEPARATORS
                .matcher(labelled ? text.substring(label.end()) : text)
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
        if (digits.isEmpty()) {
            throw new InputException("the fingerprint is empty; paste a SHA-1 or SHA-256");
        }
        if (!isUpperHex(digits)) {
            throw new InputException(
                    Texts.quote(text) + " is not a fingerprint: only the digits 0-9 and letters A-F belong in one");
        }
        if (digits.length() == MD5_DIGITS && (!labelled || label.group(2) != null)) {
            throw new InputException(Texts.quote(text)
                    + " is an MD5 (16 bytes); Google wants the SHA-1 (20 bytes) of the same certificate");
        }
        if (digits.length() != SHA1_DIGITS && digits.length() != SHA256_DIGITS) {
            throw new InputException(
                    Texts.quote(text) + " has " + digits.length() + " hex digits; a SHA-1 has 40 and a SHA-256 has 64");
        }
        Fingerprint found = new Fingerprint(digits);
        // A SHA-256 cut to 20 bytes would otherwise pass for a SHA-1.
        if (labelled && !(found.isSha1() ? "1" : "256").equals(label.group(1))) {
            throw new InputException(Texts.quote(text) + " has the length of a " + found.algorithm()
                    + ", which is not what its label says; copy it again");
        }
        return found;
    }

    public static Fingerprint parseSha1(String text) {
        return parse(text).require(true);
    }

    public static Fingerprint parseSha256(String text) {
        return parse(text).require(false);
    }

    private Fingerprint require(boolean sha1) {
        if (isSha1() != sha1) {
            throw new InputException(this + " is a " + algorithm() + "; the "
                    + (sha1 ? "SHA-1 (20 bytes)" : "SHA-256 (32 bytes)") + " of the same certificate is needed here");
        }
        return this;
    }

    public boolean isSha1() {
        return hex.length() == SHA1_DIGITS;
    }

    public String algorithm() {
        return isSha1() ? "SHA-1" : "SHA-256";
    }

    /** For a SHA-1, the "key hash" that Facebook and Microsoft ask for. */
    public String base64() {
        return Base64.getEncoder().encodeToString(HEX.parseHex(hex));
    }

    /** The first four bytes, enough to tell keys apart in a heading. */
    public String brief() {
        return toString().substring(0, 11) + "…";
    }

    /** Written out, since a record's own is linked at run time, which every check would wait for. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fingerprint that && hex.equals(that.hex);
    }

    @Override
    public int hashCode() {
        return hex.hashCode();
    }

    @Override
    public int compareTo(Fingerprint other) {
        return hex.compareTo(other.hex);
    }

    /** Upper-case hex with colons, as Google's consoles show it. */
    @Override
    public String toString() {
        return HEX.withDelimiter(":").formatHex(HEX.parseHex(hex));
    }

    private static boolean isUpperHex(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && (c < 'A' || c > 'F')) {
                return false;
            }
        }
        return true;
    }

    private static Fingerprint digest(String algorithm, byte[] bytes) {
        try {
            return new Fingerprint(
                    HEX.formatHex(MessageDigest.getInstance(algorithm).digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has " + algorithm, e);
        }
    }
}
