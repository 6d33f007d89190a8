package whorl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** Makes the files of a v1 signature. */
final class JarSigner {
    private static final int LINE = 70;

    private final String digest;

    private final UnaryOperator<byte[]> beforeSigning;

    JarSigner(int minSdk, UnaryOperator<byte[]> beforeSigning) {
        this.beforeSigning = beforeSigning;
        digest = minSdk < 18 ? "SHA1" : "SHA-256";
    }

    /** With {@code promised} as the numbers of the newer schemes, such as "2, 3". */
    List<ZipItem> sign(List<ZipItem> items, List<TestKey> keys, String promised) {
        Packer manifest = new Packer().put(section("Manifest-Version: 1.0"));
        Packer sections = new Packer();
        for (ZipItem item : items) {
            byte[] section = section("Name: " + item.name, digest + "-Digest: " + hash(item));
            manifest.put(section);
            sections.put(section("Name: " + item.name, digest + "-Digest: " + hash(ZipItem.of("", section, false))));
        }
        ZipItem listing = ZipItem.of("META-INF/MANIFEST.MF", manifest.bytes(), true);
        List<String> header =
                new ArrayList<>(List.of("Signature-Version: 1.0", digest + "-Digest-Manifest: " + hash(listing)));
        if (!promised.isEmpty()) {
            header.add("X-Android-APK-Signed: " + promised);
        }
        byte[] signatureFile = beforeSigning.apply(new Packer()
                .put(section(header.toArray(String[]::new)))
                .put(sections)
                .bytes());
        List<ZipItem> files = new ArrayList<>(List.of(listing));
        for (TestKey key : keys) {
            String name = "META-INF/KEY" + keys.indexOf(key);
            files.add(ZipItem.of(name + ".SF", signatureFile, true));
            files.add(ZipItem.of(name + "." + key.algorithm(), block(signatureFile, key), true));
        }
        return files;
    }

    private byte[] block(byte[] signatureFile, TestKey key) {
        return Unchecked.get(() -> {
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(
                    new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
                            .setDirectSignature(true)
                            .build(key.contentSigner(digest.replace("-", "")), key.holder()));
            generator.addCertificate(key.holder());
            return generator
                    .generate(new CMSProcessableByteArray(signatureFile))
                    .getEncoded("DER");
        });
    }

    private String hash(ZipItem item) {
        return Unchecked.get(() -> {
            MessageDigest hash = MessageDigest.getInstance(digest);
            item.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
            return Base64.getEncoder().encodeToString(hash.digest());
        });
    }

    private static byte[] section(String... lines) {
        Packer out = new Packer();
        for (String line : lines) {
            byte[] bytes = line.getBytes(UTF_8);
            for (int at = 0; at < bytes.length; at += LINE) {
                out.put(at == 0 ? new byte[0] : new byte[] {' '})
                        .put(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + LINE)))
                        .u8('\r')
                        .u8('\n');
            }
        }
        return out.u8('\r').u8('\n').bytes();
    }
}
