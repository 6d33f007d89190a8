package whorl.artifact.ios;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import whorl.artifact.cert.Asn1;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.model.InputException;
import whorl.model.IosBuild;

/** Takes the entitlements from a code signature. The signature itself is not verified. */
final class CodeSignature {
    private static final int CONTAINER = 0xfade0cc0;
    private static final int XML_SLOT = 5;
    private static final int DER_SLOT = 7;
    private static final int BLOB_HEADER = 8;
    private static final int DER_VERSIONED = 0x70;
    private static final String APP_ID = "application-identifier";
    private static final String DOMAINS = "com.apple.developer.associated-domains";
    private static final String DEBUGGABLE = "get-task-allow";
    private static final String DAMAGED = "its code signature is damaged or cut off";

    private CodeSignature() {}

    static Optional<IosBuild.Entitlements> entitlements(ByteBuffer signature) {
        return slot(signature, XML_SLOT)
                .map(CodeSignature::fromXml)
                .or(() -> slot(signature, DER_SLOT).map(CodeSignature::fromDer));
    }

    private static Optional<byte[]> slot(ByteBuffer signature, int slot) {
        try {
            if (signature.getInt(0) != CONTAINER) {
                throw new InputException(DAMAGED);
            }
            for (int i = 0; i < signature.getInt(8); i++) {
                if (signature.getInt(12 + 8 * i) == slot) {
                    int at = signature.getInt(16 + 8 * i);
                    ByteBuffer blob = signature.slice(at + BLOB_HEADER, signature.getInt(at + 4) - BLOB_HEADER);
                    byte[] content = new byte[blob.remaining()];
                    blob.get(content);
                    return content.length == 0 ? Optional.empty() : Optional.of(content);
                }
            }
            return Optional.empty();
        } catch (IndexOutOfBoundsException e) {
            throw new InputException(DAMAGED, e);
        }
    }

    private static IosBuild.Entitlements fromXml(byte[] content) {
        JsonNode plist = Plist.parse(content);
        JsonNode domains = plist.get(DOMAINS);
        return new IosBuild.Entitlements(
                plist.get(APP_ID).optionalText(),
                domains.isString() ? List.of(domains.text()) : domains.texts(),
                "true".equals(plist.get(DEBUGGABLE).optionalText()));
    }

    /** A set of key and value pairs, which since iOS 15 follows a version number. */
    private static IosBuild.Entitlements fromDer(byte[] content) {
        Asn1 root = Asn1.parse(content);
        Map<String, Asn1> values = new HashMap<>();
        for (Asn1 pair : (root.tag() == DER_VERSIONED ? root.child(1) : root.expect(Asn1.SET)).children()) {
            values.put(text(pair.child(0)), pair.child(1));
        }
        Asn1 appId = values.get(APP_ID);
        Asn1 domains = values.get(DOMAINS);
        Asn1 debuggable = values.get(DEBUGGABLE);
        return new IosBuild.Entitlements(
                appId == null ? null : text(appId),
                domains == null ? List.of() : texts(domains),
                debuggable != null && !Arrays.equals(debuggable.content(), new byte[] {0}));
    }

    private static List<String> texts(Asn1 value) {
        return value.tag() == Asn1.SEQUENCE
                ? value.children().stream().map(CodeSignature::text).toList()
                : List.of(text(value));
    }

    private static String text(Asn1 value) {
        return new String(value.content(), UTF_8);
    }
}
