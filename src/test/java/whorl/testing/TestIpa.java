package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.NSObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bouncycastle.asn1.ASN1Boolean;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.DERUTF8String;

/** Builds an IPA of version 1.0 (1). It has no executable unless one is given. */
public final class TestIpa {
    public enum Executable {
        THIN,
        FAT,
        DER_ONLY
    }

    private static final int CODE = 150_000;
    private final Map<String, Object> info = new HashMap<>(
            Map.of("CFBundleShortVersionString", "1.0", "CFBundleVersion", "1", "CFBundleExecutable", "App"));
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private boolean binary;

    private TestIpa() {}

    public static TestIpa of(String bundleId) {
        return new TestIpa().info("CFBundleIdentifier", bundleId);
    }

    public TestIpa info(String key, Object value) {
        info.put(key, value);
        return this;
    }

    public TestIpa urlSchemes(String... schemes) {
        return info("CFBundleURLTypes", List.of(Map.of("CFBundleURLSchemes", List.of(schemes))));
    }

    public TestIpa binary() {
        binary = true;
        return this;
    }

    public TestIpa firebase(Map<String, String> values) {
        return file("GoogleService-Info.plist", xml(values));
    }

    public TestIpa entitlements(Executable form, Map<String, Object> values) {
        return file("App", executable(form, values));
    }

    /** A file in the app's folder. */
    public TestIpa file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    public Path writeTo(Path file) {
        TestZip zip = new TestZip();
        files.forEach((name, content) -> zip.entry("Payload/App.app/" + name, content));
        return zip.entry(
                        "Payload/App.app/Info.plist",
                        binary
                                ? Unchecked.get(
                                        () -> BinaryPropertyListWriter.writeToArray(NSObject.fromJavaObject(info)))
                                : xml(info))
                .writeTo(file);
    }

    public static byte[] executable(Executable form, Map<String, Object> entitlements) {
        boolean der = form == Executable.DER_ONLY;
        byte[] blob = der ? der(entitlements) : xml(entitlements);
        int size = 28 + blob.length;
        byte[] code = new byte[CODE];
        new Random(1).nextBytes(code);
        Packer thin = new Packer()
                .u32(0xfeedfacfL)
                .u32(0x0100000c)
                .u32(0)
                .u32(2)
                .u32(2)
                .u32(40)
                .u64(0)
                .u32(0x1b)
                .u32(24)
                .put(new byte[16])
                .u32(0x1d)
                .u32(16)
                .u32(72L + CODE)
                .u32(size)
                .put(code)
                .put(bigEndian(0xfade0cc0, size, 1, der ? 7 : 5, 20, der ? 0xfade7172 : 0xfade7171, 8 + blob.length))
                .put(blob);
        return form == Executable.FAT
                ? bigEndian(0xcafebabe, 2, 12, 9, 4096, 4096, 12, 0x0100000c, 0, 8192, thin.size(), 12)
                        .alignTo(8192)
                        .put(thin)
                        .bytes()
                : thin.bytes();
    }

    private static Packer bigEndian(int... words) {
        Packer out = new Packer();
        Arrays.stream(words).forEach(word -> out.u32(Integer.reverseBytes(word)));
        return out;
    }

    private static byte[] xml(Object value) {
        return NSObject.fromJavaObject(value).toXMLPropertyList().getBytes(UTF_8);
    }

    private static byte[] der(Map<String, Object> values) {
        ASN1Encodable pairs = derValue(values.entrySet().stream()
                .map(pair -> List.of(pair.getKey(), pair.getValue()))
                .toList());
        ASN1Encodable body =
                new DERSequence(new ASN1Encodable[] {new ASN1Integer(1), new DERTaggedObject(false, 16, pairs)});
        return Unchecked.get(() -> new DERTaggedObject(false, BERTags.APPLICATION, 16, body).getEncoded());
    }

    private static ASN1Encodable derValue(Object value) {
        if (value instanceof List<?> items) {
            return new DERSequence(items.stream().map(TestIpa::derValue).toArray(ASN1Encodable[]::new));
        }
        return value instanceof Boolean flag
                ? ASN1Boolean.getInstance(flag.booleanValue())
                : new DERUTF8String(value.toString());
    }
}
