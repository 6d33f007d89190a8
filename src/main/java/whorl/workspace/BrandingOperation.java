package whorl.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.branding.Brand;
import whorl.branding.BrandRules;
import whorl.branding.LocaleFaults;
import whorl.branding.Locales;
import whorl.branding.Painter;
import whorl.branding.PreviewExport;
import whorl.branding.PreviewLocale;
import whorl.branding.PreviewStyle;
import whorl.io.FileAccess;
import whorl.io.Home;
import whorl.io.ImageFile;
import whorl.links.site.HttpsSites;
import whorl.model.Bytes;
import whorl.model.Finding;
import whorl.model.Logo;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.model.Texts;
import whorl.pages.internal.MirrorPages;
import whorl.pages.internal.PageRules;
import whorl.pages.internal.WebPages;
import whorl.report.Report;

/** Checks a brand, which need not be stored yet, and draws its previews. */
public final class BrandingOperation {
    /** With no tags, every locale is drawn. With no mark, a placeholder stands for Google's G. */
    public record Request(
            Brand brand,
            Locales locales,
            List<String> tags,
            @Nullable Bytes mark,
            PreviewStyle style,
            Path folder) {}

    /** The contact sheet that was written, and the faults of each locale on it. */
    public record Result(String project, Path page, List<LocaleFaults> faults) {
        /** The build is the one that was to give Google's button label, if any was. */
        public Report report(Registry registry, @Nullable Path build, boolean strict, Instant now) {
            List<String> notes = new ArrayList<>();
            faults.forEach(each -> each.fontNote().ifPresent(notes::add));
            if (build != null) {
                notes.add(labelNote(build));
            }
            notes.add("Wrote " + Texts.count(faults.size(), "locale") + "; open " + page + ". " + PreviewExport.CAVEAT);
            List<Finding> findings = faults.stream()
                    .flatMap(each -> each.findings(project).stream())
                    .distinct()
                    .toList();
            return Report.titled("Previews", now)
                    .general(registry.judged(findings))
                    .notes(notes)
                    .strict(strict)
                    .build();
        }

        private String labelNote(Path build) {
            long labelled = faults.stream()
                    .filter(each -> each.locale().hasGoogleLabel())
                    .count();
            return labelled == 0
                    ? build + " does not carry Google's button label in these locales, so all texts are Whorl's."
                    : "The sign-in button has Google's own label, from the build, in " + Texts.count(labelled, "locale")
                            + ".";
        }
    }

    private BrandingOperation() {}

    public static Map<String, List<Finding>> findingsByField(Brand brand) {
        return BrandRules.byField(brand);
    }

    public static Report check(Brand brand, Registry registry, Instant now) {
        return Report.titled("Branding", now)
                .general(registry.judged(findings(brand)))
                .build();
    }

    /**
     * The same, and also reads the home page and the privacy policy: from the mirror, or with none from the network.
     *
     * @throws Unavailable if no site can be reached
     */
    public static Report checkWithPages(
            Brand brand, @Nullable Path mirror, Registry registry, Instant now, Progress progress) {
        PageRules.Result pages = PageRules.check(
                brand.branding(), mirror == null ? new WebPages(new HttpsSites()) : new MirrorPages(mirror), progress);
        List<String> notes = new ArrayList<>(pages.notes());
        if (mirror != null) {
            notes.add("Pages came from the mirror " + mirror + ", not from the network.");
        }
        notes.add("Whorl cannot judge who owns the domain, the logo's fitness or the quality of the text.");
        return Report.titled("Branding", now)
                .general(registry.judged(Stream.concat(findings(brand).stream(), pages.findings().stream())
                        .toList()))
                .notes(notes)
                .build();
    }

    private static List<Finding> findings(Brand brand) {
        return findingsByField(brand).values().stream().flatMap(List::stream).toList();
    }

    public static Result preview(Request request, Painter painter, Progress progress) {
        Map<String, PreviewLocale> locales = new LinkedHashMap<>();
        request.tags().stream()
                .map(Texts::trim)
                .forEach(tag -> locales.put(tag, request.locales().find(tag)));
        if (locales.isEmpty()) {
            request.locales().all().forEach(locale -> locales.put(locale.tag(), locale));
        }
        List<LocaleFaults> faults = new PreviewExport(painter, request.brand(), request.mark(), request.style())
                .write(locales, request.folder(), progress);
        return new Result(request.brand().branding().project(), request.folder().resolve("index.html"), faults);
    }

    /** A logo, or Google's mark. */
    public static Bytes readImage(Path file) {
        return ImageFile.read(file, Logo.LARGEST);
    }

    public static @Nullable Bytes savedMark(Home home) {
        return Files.exists(home.mark()) ? readImage(home.mark()) : null;
    }

    public static Bytes saveMark(Path file, Home home) {
        Bytes mark = readImage(file);
        FileAccess.write(home.mark(), mark.toArray());
        return mark;
    }
}
