package whorl.model.internal.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The cause in the address of Google's error page. Its {@code authError} is protobuf in base64url, and pasted copies are
 * often cut short, so each field counts only if it is whole.
 *
 * @param code such as redirect_uri_mismatch. The message beside it is localised, and is not read
 * @param details the refused redirect_uri or origin, by that name
 */
public record AuthError(String code, Map<String, String> details) {
    /** Characters of the parameter. The rest is not read. */
    public static final int LONGEST = 16_000;

    private static final Pattern PARAMETER = Pattern.compile("authError(?:=|%3[dD])([\\w-]{1," + LONGEST + "}+)");
    private static final int CODE = 1;
    private static final int DETAIL = 5;

    private record Field(int number, ByteBuffer content) {
        String text() {
            return UTF_8.decode(content.duplicate()).toString();
        }
    }

    /** The first one in a text, if its code can be read. */
    public static Optional<AuthError> in(String text) {
        Matcher found = PARAMETER.matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        String digits = found.group(1);
        // One digit left over holds no whole byte.
        List<Field> fields = fields(ByteBuffer.wrap(Base64.getUrlDecoder()
                .decode(digits.length() % 4 == 1 ? digits.substring(0, digits.length() - 1) : digits)));
        Map<String, String> details = new TreeMap<>();
        for (Field field : fields) {
            List<Field> pair = field.number() == DETAIL ? fields(field.content()) : List.of();
            if (pair.size() == 2) {
                details.put(pair.get(0).text(), pair.get(1).text());
            }
        }
        return fields.stream()
                .filter(field -> field.number() == CODE)
                .map(Field::text)
                .findFirst()
                .filter(code -> code.matches("[a-z_]{1,60}"))
                .map(code -> new AuthError(code, details));
    }

    /** The fields that hold bytes, up to the first that is cut or of a type that Google does not use here. */
    private static List<Field> fields(ByteBuffer message) {
        List<Field> fields = new ArrayList<>();
        ByteBuffer in = message.duplicate();
        while (in.hasRemaining()) {
            long tag = varint(in);
            long value = varint(in);
            boolean bytes = (tag & 7) == 2;
            if (tag < 0 || value < 0 || (bytes ? value > in.remaining() : (tag & 7) != 0)) {
                break;
            }
            if (bytes) {
                byte[] content = new byte[(int) value];
                in.get(content);
                fields.add(new Field((int) (tag >> 3), ByteBuffer.wrap(content)));
            }
        }
        return fields;
    }

    /** Negative if it is cut or too long. */
    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; shift < 32 && in.hasRemaining(); shift += 7) {
            byte next = in.get();
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
        return -1;
    }
}
