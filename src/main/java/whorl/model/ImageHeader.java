package whorl.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** An image's format and size, read from its first bytes so that an enormous one is never decoded. */
public record ImageHeader(String format, long width, long height) {
    public static final int MOST_PIXELS = 16_000_000;

    /** Nothing if the bytes are not a PNG, JPEG, BMP or GIF. */
    public static Optional<ImageHeader> read(byte[] bytes) {
        if (bytes.length < 26) {
            return Optional.empty();
        }
        ByteBuffer big = ByteBuffer.wrap(bytes);
        ByteBuffer little = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (big.getLong(0) == 0x89504E470D0A1A0AL) {
            return Optional.of(new ImageHeader(
                    "PNG", Integer.toUnsignedLong(big.getInt(16)), Integer.toUnsignedLong(big.getInt(20))));
        }
        if (big.getInt(0) == 0x47494638) {
            return Optional.of(new ImageHeader("GIF", little.getChar(6), little.getChar(8)));
        }
        if (big.getChar(0) == 0x424D) {
            // The oldest header has 16-bit sizes; in later ones a negative height means top row first.
            return Optional.of(
                    little.getInt(14) == 12
                            ? new ImageHeader("BMP", little.getChar(18), little.getChar(20))
                            : new ImageHeader(
                                    "BMP", Math.abs((long) little.getInt(18)), Math.abs((long) little.getInt(22))));
        }
        return big.getChar(0) == 0xFFD8 ? jpeg(big) : Optional.empty();
    }

    /** The header, or why the image is refused. */
    public static ImageHeader require(Bytes image) {
        ImageHeader header = read(image.toArray())
                .orElseThrow(() -> new InputException("not a PNG, JPEG or BMP image, or its header is damaged"));
        if (!header.withinLimit()) {
            throw new InputException("the image claims " + header.width + " by " + header.height
                    + " pixels; the limit is from 1 to 16 million pixels");
        }
        return header;
    }

    private static Optional<ImageHeader> jpeg(ByteBuffer bytes) {
        int at = 2;
        while (at + 9 <= bytes.limit() && bytes.get(at) == (byte) 0xFF) {
            int marker = bytes.get(at + 1) & 0xFF;
            if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                return Optional.of(new ImageHeader("JPEG", bytes.getChar(at + 7), bytes.getChar(at + 5)));
            }
            at += marker == 0xFF ? 1 : 2 + bytes.getChar(at + 2);
        }
        return Optional.empty();
    }

    public boolean withinLimit() {
        return width > 0 && height > 0 && width <= MOST_PIXELS / height;
    }
}
