package whorl.artifact.cert;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import whorl.model.InputException;

/** One ASN.1 value inside a byte array. Takes BER, since real signatures and certificates are not always DER. */
public final class Asn1 {
    public static final int BOOLEAN = 0x01;
    public static final int INTEGER = 0x02;
    public static final int OCTETS = 0x04;
    public static final int OID = 0x06;
    public static final int SEQUENCE = 0x30;
    public static final int SET = 0x31;
    /** The constructed tag [0]; add n for [n]. */
    public static final int CONTEXT = 0xa0;

    private static final int CONSTRUCTED = 0x20;
    private static final int INDEFINITE = 0x80;
    private static final int DEEPEST = 32;
    private static final int MOST_CHILDREN = 100_000;
    private static final int LONGEST_OID = 128;

    private final byte[] bytes;
    private final int depth;
    private final int start;
    private final int contentStart;
    private final int contentEnd;
    private final int end;

    private Asn1(byte[] bytes, int start, int limit, int depth) {
        if (limit - start < 2 || depth > DEEPEST) {
            throw malformed();
        }
        this.bytes = bytes;
        this.start = start;
        this.depth = depth;
        int first = bytes[start + 1] & 0xff;
        int at = start + 2;
        if (first == INDEFINITE) {
            contentStart = at;
            while (limit - at < 2 || bytes[at] != 0 || bytes[at + 1] != 0) {
                at = new Asn1(bytes, at, limit, depth + 1).end;
            }
            contentEnd = at;
            end = at + 2;
            return;
        }
        long length = first < INDEFINITE ? first : 0;
        for (int digits = first - INDEFINITE; digits > 0; digits--) {
            if (at >= limit || length > limit) {
                throw malformed();
            }
            length = (length << 8) | (bytes[at++] & 0xff);
        }
        if (length > limit - at) {
            throw malformed();
        }
        contentStart = at;
        contentEnd = at + (int) length;
        end = contentEnd;
    }

    /** The value at the start of the bytes; whatever follows it is ignored. */
    public static Asn1 parse(byte[] bytes) {
        return new Asn1(bytes, 0, bytes.length, 0);
    }

    public int tag() {
        return bytes[start] & 0xff;
    }

    public Asn1 expect(int tag) {
        if (tag() != tag) {
            throw malformed();
        }
        return this;
    }

    /** Empty for a primitive value. */
    public List<Asn1> children() {
        List<Asn1> children = new ArrayList<>();
        for (int at = contentStart; (tag() & CONSTRUCTED) != 0 && at < contentEnd; ) {
            if (children.size() == MOST_CHILDREN) {
                throw new InputException(
                        "its ASN.1 structure is past the limit of " + MOST_CHILDREN + " items in a list");
            }
            Asn1 child = new Asn1(bytes, at, contentEnd, depth + 1);
            children.add(child);
            at = child.end;
        }
        return children;
    }

    public Asn1 child(int index) {
        List<Asn1> children = children();
        if (index >= children.size()) {
            throw malformed();
        }
        return children.get(index);
    }

    /** The first child with this tag. */
    public Optional<Asn1> tagged(int tag) {
        return children().stream().filter(child -> child.tag() == tag).findFirst();
    }

    /** With tag and length, exactly as stored. */
    public byte[] encoded() {
        return Arrays.copyOfRange(bytes, start, end);
    }

    /** Without tag and length; a string stored in pieces is joined. */
    public byte[] content() {
        if (tag() != (OCTETS | CONSTRUCTED)) {
            return Arrays.copyOfRange(bytes, contentStart, contentEnd);
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        children().forEach(piece -> joined.writeBytes(piece.content()));
        return joined.toByteArray();
    }

    public BigInteger integer() {
        byte[] content = expect(INTEGER).content();
        return content.length == 0 ? BigInteger.ZERO : new BigInteger(content);
    }

    /** In dotted form. */
    public String oid() {
        if (contentEnd - contentStart > LONGEST_OID) {
            throw malformed();
        }
        StringBuilder text = new StringBuilder();
        long arc = 0;
        for (byte part : expect(OID).content()) {
            arc = (arc << 7) | (part & 0x7f);
            if (part >= 0) {
                if (text.isEmpty()) {
                    long root = Math.min(arc / 40, 2);
                    text.append(root);
                    arc -= root * 40;
                }
                text.append('.').append(arc);
                arc = 0;
            }
        }
        return text.toString();
    }

    static InputException malformed() {
        return new InputException("its ASN.1 structure is damaged or cut off");
    }
}
