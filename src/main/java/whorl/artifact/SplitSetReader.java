package whorl.artifact;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.artifact.zip.ArchiveEntry;
import whorl.artifact.zip.Source;
import whorl.artifact.zip.ZipArchive;
import whorl.io.FileAccess;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Texts;

/** Reads the APKs of an .apks or .xapk archive, or of a folder, as one app. */
final class SplitSetReader {
    private static final long APK_LIMIT = 4L << 30;
    /** Where bundletool puts what is installed instead of the ordinary splits. */
    private static final List<String> ALTERNATIVES =
            List.of("standalones/", "instant/", "system/", "archive/", "universal.apk");

    private final OpenSources sources;
    private final List<Apk> apks = new ArrayList<>();
    private long manifestBytes;
    private boolean hasVariants;

    SplitSetReader(OpenSources sources) {
        this.sources = sources;
    }

    void addFrom(ZipArchive zip) {
        hasVariants = zip.find("toc.pb").or(() -> zip.find("toc.json")).isPresent();
        for (ArchiveEntry entry : zip.entries()) {
            if (!entry.isLitter() && isApk(entry.name())) {
                add(entry.name(), () -> sources.open(zip, entry, APK_LIMIT));
            }
        }
    }

    void addFrom(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> isApk(file.getFileName().toString()) && Files.isRegularFile(file))
                    .sorted()
                    .forEach(file -> add(file.getFileName().toString(), () -> sources.open(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nothing if no APK was found. */
    Optional<Build> read(String file, @Nullable Integer minSdkOverride, Progress progress) {
        if (apks.isEmpty()) {
            return Optional.empty();
        }
        Apk base = base();
        Map<String, Apk> installed = new LinkedHashMap<>(Map.of("", base));
        apks.stream()
                .filter(apk -> !isAlternative(apk))
                .forEach(apk -> installed.putIfAbsent(apk.bare().split(), apk));
        return Optional.of(Apk.describe(
                file,
                "split-set",
                List.copyOf(installed.values()),
                sources,
                manifest -> new SplitSigning(base, manifest, apks).verify(minSdkOverride, progress)));
    }

    private Apk base() {
        List<Apk> bases = apks.stream().filter(Apk::isBase).toList();
        if (bases.isEmpty()) {
            throw new InputException("holds only splits, such as "
                    + Texts.quote(apks.get(0).name()) + ", and no base APK. Add the app's base APK");
        }
        boolean oneApp = bases.stream()
                        .map(apk -> apk.bare().packageName() + " " + apk.bare().versionCode())
                        .distinct()
                        .count()
                == 1;
        if (bases.size() > 1 && !hasVariants && !(oneApp && bases.size() < apks.size())) {
            throw new InputException("holds " + bases.size() + " separate APKs, such as "
                    + Texts.quote(bases.get(0).name()) + " and "
                    + Texts.quote(bases.get(1).name()) + ", not one app with its splits. Give one of them");
        }
        return Collections.min(
                bases,
                Comparator.comparing(SplitSetReader::isAlternative)
                        .thenComparingInt(apk -> apk.bare().sdk().min()));
    }

    private void add(String name, Supplier<Source> source) {
        Progress.stopIfCancelled();
        if (apks.size() == AppParts.MOST_PARTS || manifestBytes > AppParts.ALL_MANIFESTS_LIMIT) {
            throw new InputException("is past the limit of " + AppParts.MOST_PARTS + " APKs or "
                    + FileAccess.size(AppParts.ALL_MANIFESTS_LIMIT) + " of manifests");
        }
        try {
            ZipArchive zip = ZipArchive.open(source.get())
                    .orElseThrow(() -> new InputException("not an APK: it is no ZIP archive"));
            apks.add(Apk.of(name, zip));
            manifestBytes += Apk.manifest(zip).size();
        } catch (InputException e) {
            throw e.at(Texts.quote(name));
        }
    }

    private static boolean isApk(String name) {
        return Texts.lower(name).endsWith(".apk") && !name.startsWith(".");
    }

    private static boolean isAlternative(Apk apk) {
        return ALTERNATIVES.stream().anyMatch(apk.name()::startsWith);
    }
}
