package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Base64;

/** Writes the address of Google's error page. */
public final class ErrorAddress {
    public static final String START = "https://accounts.google.com/signin/oauth/error?authError=";

    private ErrorAddress() {}

    /** The details are names and values in turn. */
    public static String of(String code, String... details) {
        return of(message(code, details));
    }

    public static String of(byte[] message) {
        return START + Base64.getUrlEncoder().withoutPadding().encodeToString(message);
    }

    public static byte[] message(String code, String... details) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        field(out, 1, code.getBytes(UTF_8));
        field(out, 2, "Zugriff nicht möglich.".getBytes(UTF_8));
        varint(out, 4 << 3);
        varint(out, 400);
        for (int i = 0; i < details.length; i += 2) {
            ByteArrayOutputStream pair = new ByteArrayOutputStream();
            field(pair, 1, details[i].getBytes(UTF_8));
            field(pair, 2, details[i + 1].getBytes(UTF_8));
            field(out, 5, pair.toByteArray());
        }
        return out.toByteArray();
    }

    private static void field(ByteArrayOutputStream out, int number, byte[] content) {
        varint(out, (number << 3) | 2);
        varint(out, content.length);
        out.writeBytes(content);
    }

    private static void varint(ByteArrayOutputStream out, int value) {
        int rest = value;
        while (rest > 0x7f) {
            out.write(rest | 0x80);
            rest >>>= 7;
        }
        out.write(rest);
    }
}
