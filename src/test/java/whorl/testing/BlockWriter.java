package whorl.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Makes an APK Signing Block. */
final class BlockWriter {
    private final byte[] chunked;
    private final byte[] verity;
    private final UnaryOperator<byte[]> beforeSigning;
    private final Packer pairs = new Packer();

    /** An empty verity digest means none. */
    BlockWriter(byte[] chunked, byte[] verity, UnaryOperator<byte[]> beforeSigning) {
        this.beforeSigning = beforeSigning;
        this.chunked = chunked;
        this.verity = verity;
    }

    void add(int schemeId, List<Packer> signers) {
        Packer list = new Packer();
        signers.forEach(list::sized);
        pairs.u64(list.size() + 8L).u32(schemeId).sized(list);
    }

    /** The range is empty for v2, and the lowest and highest API level after that. */
    Packer signer(TestKey key, Packer range, Packer attributes) {
        Map<Integer, byte[]> byAlgorithm = new TreeMap<>(Map.of(algorithm(key), chunked));
        if (verity.length > 0) {
            byAlgorithm.put(Map.of("RSA", 0x0421, "EC", 0x0423, "DSA", 0x0425).get(key.algorithm()), verity);
        }
        Packer digests = new Packer();
        byAlgorithm.forEach((id, digest) -> digests.sized(new Packer().u32(id).sized(digest)));
        byte[] signed = beforeSigning.apply(new Packer()
                .sized(digests)
                .sized(new Packer().sized(key.der()))
                .put(range)
                .sized(attributes)
                .bytes());
        Packer signatures = new Packer();
        byAlgorithm.keySet().forEach(id -> signatures.sized(new Packer().u32(id).sized(key.sign(signed))));
        return new Packer().sized(signed).put(range).sized(signatures).sized(key.publicKey());
    }

    static Packer range(int min, int max) {
        return new Packer().u32(min).u32(max);
    }

    static Packer attribute(int id, int value) {
        return new Packer().sized(new Packer().u32(id).u32(value));
    }

    /** The attribute that proves a rotation through these keys; nothing for one key. */
    static Packer lineage(List<TestKey> keys) {
        Packer proof = new Packer().u32(0x3ba06f8c).u32(1);
        TestKey previous = null;
        for (TestKey key : keys) {
            byte[] signed = new Packer()
                    .sized(key.der())
                    .u32(previous == null ? 0 : algorithm(previous))
                    .bytes();
            proof.sized(new Packer()
                    .sized(signed)
                    .u32(0x17)
                    .u32(algorithm(key))
                    .sized(previous == null ? new byte[0] : previous.sign(signed)));
            previous = key;
        }
        return keys.size() < 2 ? new Packer() : new Packer().sized(proof);
    }

    byte[] block() {
        if (verity.length > 0) {
            int padding = Math.floorMod(-(pairs.size() + 44), 4096);
            pairs.u64(padding + 4L).u32(0x42726577).put(new byte[padding]);
        }
        long size = pairs.size() + 24L;
        return new Packer()
                .u64(size)
                .put(pairs)
                .u64(size)
                .put("APK Sig Block 42".getBytes(US_ASCII))
                .bytes();
    }

    private static int algorithm(TestKey key) {
        return Map.of("RSA", 0x0103, "EC", 0x0201, "DSA", 0x0301, "ML-DSA", 0x0501)
                .get(key.algorithm());
    }
}
