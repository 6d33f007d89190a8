package whorl.branding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.Config;
import whorl.io.FileAccess;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Texts;

/** The locales of the previews: those that ship, each overlaid by the team's own file, and two pseudo-locales. */
public final class Locales {
    public static final String ENGLISH = "en-US";
    static final String LENGTHENED = "en-XA";
    static final String MIRRORED = "ar-XB";
    /** Of a language's variants, the one that its bare tag means comes first. */
    static final List<String> SHIPPED = List.of((ENGLISH
                    + " ar bg bn ca cs da de el es-ES es-419 fa fi fil fr-FR he hi hr hu id it ja ko"
                    + " ms nl no pl pt-BR pt-PT ro ru sk sv sw ta th tr uk ur vi zh-CN zh-TW")
            .split(" "));

    private static final Set<String> RIGHT_TO_LEFT = Set.of("ar", "fa", "he", "ur", "ps", "yi", "ckb");
    private static final Map<String, String> OLD_CODES =
            Map.of("iw", "he", "in", "id", "tl", "fil", "nb", "no", "nn", "no");
    private static final String TAG = "[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}";
    private static final String SUFFIX = ".properties";

    private final Map<String, PreviewLocale> byTag = new LinkedHashMap<>();

    /** The folder may hold TAG.properties, with some texts of a shipped locale or all of a new one. */
    public Locales(Path overrides) {
        SHIPPED.forEach(tag -> add(tag, parse(new String(FileAccess.resource("locales/" + tag + SUFFIX), UTF_8))));
        for (Path file : files(overrides)) {
            override(file);
        }
        Map<String, String> english = find(ENGLISH).texts();
        add(LENGTHENED, Map.copyOf(com.google.common.collect.Maps.transformValues(english, Locales::lengthened)));
        add(MIRRORED, english);
    }

    private Locales(Map<String, PreviewLocale> locales) {
        byTag.putAll(locales);
    }

    /** With the button labels that a build carries. A language that only the build has gets English for the rest. */
    public Locales withLabelsOf(@Nullable Build build) {
        Locales more = new Locales(byTag);
        Map<String, String> labels =
                build instanceof AndroidBuild android ? android.extras().buttonLabels() : Map.of();
        labels.forEach((written, label) -> {
            String tag = written.isEmpty() ? ENGLISH : written;
            if (!tag.matches(TAG) || tag.matches(".*-X[A-C]")) {
                return;
            }
            Locale language = normal(tag);
            PreviewLocale near = nearest(tag).orElse(null);
            // A bare language, such as "fr", is the shipped locale that it stands for, such as fr-FR.
            boolean same = near != null && language.toLanguageTag().equals(language.getLanguage());
            String own = near != null && same ? near.tag() : language.toLanguageTag();
            more.byTag.put(
                    own,
                    requireNonNullElse(near, find(ENGLISH))
                            .withGoogleLabel(own, RIGHT_TO_LEFT.contains(language.getLanguage()), label));
        });
        return more;
    }

    private void add(String tag, Map<String, String> texts) {
        byTag.put(tag, new PreviewLocale(tag, RIGHT_TO_LEFT.contains(tag.split("-")[0]), texts));
    }

    private static List<Path> files(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileAccess.failure(folder, e);
        }
    }

    private void override(Path file) {
        Map<String, String> own = new Config(file).all();
        Map<String, String> english = find(ENGLISH).texts();
        try {
            String name = file.getFileName().toString();
            String tag =
                    normal(name.substring(0, name.length() - SUFFIX.length())).toLanguageTag();
            Map<String, String> texts =
                    new HashMap<>(nearest(tag).map(PreviewLocale::texts).orElse(english));
            own.forEach((key, text) -> {
                String model = english.get(key);
                if (model == null) {
                    throw new InputException(Texts.quote(key) + " is not a key of the previews");
                }
                if (text.isEmpty()) {
                    throw new InputException(key + " has no text; give it one, or remove the line");
                }
                if (!placeholders(model).equals(placeholders(text))) {
                    throw new InputException(key + " needs "
                            + (placeholders(model).isEmpty()
                                    ? "no placeholder"
                                    : "exactly " + Texts.list(placeholders(model))));
                }
                texts.put(key, text);
            });
            add(tag.contains("-") ? tag : nearest(tag).map(PreviewLocale::tag).orElse(tag), Map.copyOf(texts));
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    static List<String> placeholders(String text) {
        return PreviewLocale.PLACEHOLDER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    private static Map<String, String> parse(String file) {
        return file.lines()
                .filter(line -> line.contains("=") && !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    /** About as long as the longest real languages, with accents that show where text is cut. */
    private static String lengthened(String text) {
        StringBuilder longer = new StringBuilder("[");
        boolean placeholder = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            placeholder = c == '{' || (placeholder && c != '}');
            int vowel = placeholder ? -1 : "aeiou".indexOf(c);
            longer.append(
                    vowel < 0
                            ? String.valueOf(c)
                            : "åéîöü".substring(vowel, vowel + 1).repeat(2));
        }
        return longer.append(']').toString();
    }

    public List<PreviewLocale> all() {
        return List.copyOf(byTag.values());
    }

    /** The locale that serves a tag, however it is spelled: de-AT, iw, pt_BR. */
    public PreviewLocale find(String tag) {
        return nearest(tag)
                .orElseThrow(() -> new InputException("there are no preview texts for " + Texts.quote(tag)
                        + "; the locales are " + String.join(" ", byTag.keySet())));
    }

    private static Locale normal(String tag) {
        if (!tag.matches(TAG)) {
            throw new InputException(Texts.quote(tag) + " is not a language tag, such as de or pt-BR");
        }
        // Android's resource folders write pt-rBR.
        String[] parts =
                tag.replace('_', '-').replaceFirst("-r(?=[A-Z]{2}$)", "-").split("-", 2);
        String language = Texts.lower(parts[0]);
        return Locale.forLanguageTag(
                OLD_CODES.getOrDefault(language, language) + (parts.length > 1 ? "-" + parts[1] : ""));
    }

    private Optional<PreviewLocale> nearest(String tag) {
        Locale wanted = normal(tag);
        String region = wanted.getCountry();
        String variant =
                switch (wanted.getLanguage()) {
                    case "zh" ->
                        wanted.getScript().equals("Hant")
                                        || (wanted.getScript().isEmpty()
                                                && Set.of("TW", "HK", "MO").contains(region))
                                ? "zh-TW"
                                : "zh-CN";
                    case "es" -> region.isEmpty() ? "es-ES" : "es-419";
                    case "pt" -> region.isEmpty() ? "pt-BR" : "pt-PT";
                    default -> wanted.getLanguage();
                };
        return Stream.concat(
                        Stream.of(wanted.toLanguageTag(), variant),
                        SHIPPED.stream().filter(each -> each.startsWith(wanted.getLanguage() + "-")))
                .map(byTag::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
