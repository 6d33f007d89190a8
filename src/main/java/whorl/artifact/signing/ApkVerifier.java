package whorl.artifact.signing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import whorl.artifact.zip.ZipArchive;
import whorl.model.Bytes;
import whorl.model.Progress;
import whorl.model.Signing;
import whorl.model.Texts;

/** Decides whether every Android version that an APK supports would accept its signatures, and whose they are. */
public final class ApkVerifier {
    private static final int V2_DEMANDED_FROM = 30;

    private final ZipArchive zip;
    private final Platforms platforms;
    private final SigningBlock block;
    private final JarVerifier jar;
    private final SignerRoll roll;
    private final List<Signing.Problem> problems = new ArrayList<>();
    private final Set<String> unverified = new LinkedHashSet<>();

    private ApkVerifier(ZipArchive zip, Platforms platforms) {
        this.zip = zip;
        this.platforms = platforms;
        block = SigningBlock.of(zip);
        jar = new JarVerifier(zip, platforms.minSdk());
        roll = new SignerRoll(platforms.minSdk());
    }

    public static Signing verify(ZipArchive zip, Platforms platforms, Progress progress) {
        return new ApkVerifier(zip, platforms).verify(progress);
    }

    private Signing verify(Progress progress) {
        List<String> schemes = new ArrayList<>();
        if (jar.isPresent()) {
            schemes.add(Scheme.V1.toString());
        }
        block.values().keySet().forEach(scheme -> schemes.add(scheme.toString()));
        try {
            if (schemes.isEmpty()) {
                throw new SignatureProblemException(
                        "The build is not signed, or a tool that rewrote it dropped its signature.",
                        SignatureProblemException.SIGN + ", or give the build type a signingConfig in Gradle.");
            }
            checkSignatures(progress);
        } catch (SignatureProblemException refusal) {
            problems.add(refusal.problem());
        }
        checkArchive();
        return new Signing(schemes, roll.signers(), problems, List.copyOf(unverified));
    }

    private void checkSignatures(Progress progress) {
        int lastOnV1 = lastLevelOnV1();
        boolean needsV1 = platforms.minSdk() <= lastOnV1;
        long blockWork = block.values().isEmpty() ? 0 : zip.source().size();
        long total = blockWork + (needsV1 && jar.isPresent() ? jar.size() : 0);
        HashProgress meter = new HashProgress(progress, total);

        BlockVerifier newer = new BlockVerifier(block, platforms.minSdk(), roll, unverified);
        checkContent(newer.verify(), meter);
        if (needsV1) {
            if (!jar.isPresent()) {
                throw schemeMissing(lastOnV1);
            }
            try {
                jar.verify(block.values().keySet(), meter);
            } finally {
                jar.certificates().forEach(signer -> roll.signs(signer, platforms.minSdk(), lastOnV1));
            }
            newer.requireSameSigners(jar.certificates());
        }
        if (lastOnV1 == AndroidVersions.NO_END
                && (platforms.targetSdk() >= V2_DEMANDED_FROM || platforms.sandboxVersion() > 1)) {
            String reason = platforms.targetSdk() >= V2_DEMANDED_FROM
                    ? "targets API " + platforms.targetSdk()
                    : "sets targetSandboxVersion";
            throw new SignatureProblemException(
                    "The build has only a v1 (JAR) signature, but Android demands v2 or later of an app that " + reason
                            + ".",
                    SignatureProblemException.SIGN + " instead of jarsigner.");
        }
        meter.finish();
    }

    /** The highest API level that finds no newer scheme than v1. */
    private int lastLevelOnV1() {
        if (block.has(Scheme.V2)) {
            return Scheme.V2.since - 1;
        }
        return block.has(Scheme.V3) ? Scheme.V3.since - 1 : AndroidVersions.NO_END;
    }

    private SignatureProblemException schemeMissing(int lastOnV1) {
        Scheme needed = platforms.minSdk() < Scheme.V2.since ? Scheme.V1 : Scheme.V2;
        return new SignatureProblemException(
                "The build supports " + AndroidVersions.range(platforms.minSdk(), lastOnV1) + ", where it needs a "
                        + needed + " signature and has none.",
                "Sign it with `apksigner sign --" + needed + "-signing-enabled true --ks KEYSTORE FILE`"
                        + (lastOnV1 == AndroidVersions.NO_END ? "." : ", or raise minSdk to " + (lastOnV1 + 1) + "."));
    }

    private void checkContent(List<BlockSigner.Claim> claims, HashProgress meter) {
        if (claims.isEmpty()) {
            return;
        }
        Set<DigestKind> kinds = EnumSet.noneOf(DigestKind.class);
        claims.forEach(claim -> kinds.add(claim.kind()));
        Map<DigestKind, Bytes> actual = ContentDigests.compute(zip, block, kinds, meter);
        for (BlockSigner.Claim claim : claims) {
            if (!claim.digest().equals(actual.get(claim.kind()))) {
                throw SignatureProblemException.altered(
                        "The build was changed after it was signed: its content does not match the " + claim.scheme()
                                + " signature.");
            }
        }
    }

    /** Faults for which Android refuses to open the file, however well it is signed. */
    private void checkArchive() {
        if (!zip.duplicateNames().isEmpty()) {
            problems.add(
                    0,
                    new Signing.Problem(
                            "The archive holds "
                                    + Texts.quote(
                                            zip.duplicateNames().iterator().next())
                                    + " more than once, which Android refuses.",
                            "Build it again, without the step that adds the second copy, and sign it."));
        }
        if (zip.hasPreamble()) {
            problems.add(
                    0,
                    new Signing.Problem(
                            "The file has data before its first entry, which Android refuses"
                                    + " because it can smuggle in unsigned code.",
                            "Do not ship this file. Build it again and sign it."));
        }
    }
}
