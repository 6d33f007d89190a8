package whorl.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import whorl.testing.TestApk.Scheme;

/** Which keys sign a {@link TestApk} in which schemes. */
final class SigningPlan {
    private static final int NO_END = Integer.MAX_VALUE;

    List<TestKey> keys = List.of();
    List<TestKey> hybrid = List.of();
    Set<Scheme> schemes = Set.of();
    int rotationMinSdk = 33;
    boolean verity;
    UnaryOperator<byte[]> beforeSigning = UnaryOperator.identity();
    final List<TestKey> rotations = new ArrayList<>();
    final Set<Scheme> stripped = EnumSet.noneOf(Scheme.class);
    final Map<Scheme, TestKey> strangers = new EnumMap<>(Scheme.class);

    /** The files of the v1 signature, if there is to be one. */
    List<ZipItem> jarFiles(List<ZipItem> items, int minSdk) {
        boolean wanted = schemes.isEmpty() ? minSdk < 24 : schemes.contains(Scheme.V1);
        if (keys.isEmpty() || !wanted) {
            return List.of();
        }
        String promised = Stream.of(Scheme.V2, Scheme.V3)
                .filter(this::planned)
                .map(scheme -> scheme.name().substring(1))
                .collect(joining(", "));
        return new JarSigner(minSdk, beforeSigning).sign(items, keysOf(Scheme.V1), promised);
    }

    boolean hasBlock() {
        return written(Scheme.V2) || written(Scheme.V3);
    }

    byte[] block(Path entries, byte[] directory, byte[] end) throws IOException, GeneralSecurityException {
        BlockWriter out = new BlockWriter(
                ApkHashes.chunked(entries, directory, end),
                verity ? ApkHashes.verity(entries, directory, end) : new byte[0],
                beforeSigning);
        if (written(Scheme.V2)) {
            Packer promise = planned(Scheme.V3) ? BlockWriter.attribute(0xbeeff00d, 3) : new Packer();
            out.add(
                    0x7109871a,
                    keysOf(Scheme.V2).stream()
                            .map(key -> out.signer(key, new Packer(), promise))
                            .toList());
        }
        if (written(Scheme.V3)) {
            addV3(out);
        }
        return out.block();
    }

    private void addV3(BlockWriter out) {
        List<TestKey> lineage =
                Stream.concat(keysOf(Scheme.V3).stream(), rotations.stream()).toList();
        Packer attributes = BlockWriter.lineage(lineage)
                .put(hybrid.isEmpty() ? new Packer() : BlockWriter.attribute(0xbf940529, 37));
        boolean v31 = !rotations.isEmpty() && rotationMinSdk >= 33;
        Packer newest = out.signer(
                lineage.get(lineage.size() - 1), BlockWriter.range(v31 ? rotationMinSdk : 24, NO_END), attributes);
        out.add(
                0xf05368c0,
                List.of(
                        v31
                                ? out.signer(
                                        lineage.get(0),
                                        BlockWriter.range(24, rotationMinSdk - 1),
                                        BlockWriter.attribute(0x559f8b02, rotationMinSdk))
                                : newest));
        if (v31 && !stripped.contains(Scheme.V31)) {
            out.add(0x1b93ad61, List.of(newest));
        }
        if (!hybrid.isEmpty() && !stripped.contains(Scheme.V32)) {
            out.add(
                    0x70e1c89f,
                    hybrid.stream()
                            .map(key -> out.signer(
                                    key,
                                    BlockWriter.range(37, NO_END),
                                    BlockWriter.lineage(Stream.concat(lineage.stream(), Stream.of(key))
                                            .toList())))
                            .toList());
        }
    }

    private List<TestKey> keysOf(Scheme scheme) {
        return strangers.containsKey(scheme) ? List.of(strangers.get(scheme)) : keys;
    }

    /** Scheme v3 takes only one signer. */
    private boolean planned(Scheme scheme) {
        return !keys.isEmpty()
                && (schemes.isEmpty() ? scheme == Scheme.V2 || keys.size() == 1 : schemes.contains(scheme));
    }

    private boolean written(Scheme scheme) {
        return planned(scheme) && !stripped.contains(scheme);
    }
}
