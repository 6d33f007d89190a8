package whorl.importer;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Texts;

/** Fingerprints as Gradle's signingReport, keytool and apksigner print them, or as a bare list. */
final class ToolOutput {
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]{0,20}[A-Za-z]");
    private static final Pattern LABELLED = Pattern.compile(
            "(?i)(.{0,120}?)SHA[-_\\h]?(1|256)(?:[\\h_-](?:certificate|fingerprint|digest|hash)){0,3}[)）]?"
                    + "\\h*+(?:[:：=]|\\h*+(?<=\\h)(?=\\p{XDigit}{2}[:\\p{XDigit}]))(.*)");
    private static final Pattern BARE = Pattern.compile("(?:[-*•]\\h)?(?:([\\p{L}\\h_-]{3,40})[:=]\\h*+)?[\"']?"
            + "(\\w{2}(?:[:\\h-]\\w{1,3}){7,70}:?|\\p{XDigit}{8}\\w{16,72})[\"']?[,;]?");
    private static final Pattern HEX_RUN = Pattern.compile("(?:\\p{XDigit}{2}[: -]){7}|\\p{XDigit}{16}");
    private static final Pattern GRADLE = Pattern.compile("(?m)^\\h*+(?:Variant|Config|Store):|:signingReport");
    private static final Pattern APKSIGNER = Pattern.compile("certificate SHA-(?:1|256) digest");
    private static final Pattern EXPO = Pattern.compile("(?m)^\\h*+(?:Key Alias|(?:MD5|SHA1) Fingerprint)\\h{2}");
    private static final Pattern MD5 = Pattern.compile("MD5\\h*+[:：]\\h*+((?:\\p{XDigit}{2}:){19}\\p{XDigit}{2})");
    private static final Pattern SHA256 = Pattern.compile("(?:\\p{XDigit}{2}:){31}\\p{XDigit}{2}|\\p{XDigit}{64}");
    private static final Pattern KEYTOOL =
            Pattern.compile("PrivateKeyEntry|trustedCertEntry|SHA\\d{1,3}with|[:：]\\h?(?:CN|C|O)=");
    private static final int LONGEST_LINE = 5000;

    private ToolOutput() {}

    /** Nothing if the text is something else. */
    static Optional<Collected> read(String raw, Origin origin) {
        String text = COLOUR.matcher(raw).replaceAll("").replace('\u00A0', ' ');
        String kind = kindOf(text);
        boolean list = kind.equals("fingerprints");
        if (list
                && text.lines()
                        .map(Texts::trim)
                        .noneMatch(line -> HEX_RUN.matcher(line).find()
                                && (LABELLED.matcher(line).matches()
                                        || BARE.matcher(line).matches()))) {
            return Optional.empty();
        }
        Collected found = origin.as(kind);
        PrintedKeys keys = new PrintedKeys(found);
        // Only a tool's layout, or a lone labelled pair, shows that two hashes are of one certificate.
        boolean paired = !list
                || text.lines()
                                .map(Texts::trim)
                                .filter(line -> LABELLED.matcher(line).matches())
                                .count()
                        == 2;
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            try {
                readLine(Texts.trim(lines.next()), keys, list, paired);
            } catch (InputException e) {
                throw e.at("line " + number);
            }
        }
        if (!keys.finish()) {
            if (kind.equals("keytool")) {
                return Optional.empty();
            }
            throw new InputException("this report shows no fingerprint; every variant is unsigned or its keystore"
                    + " is missing, or the text is cut off");
        }
        return Optional.of(found);
    }

    private static String kindOf(String text) {
        if (GRADLE.matcher(text).find()) {
            return "signing-report";
        }
        if (APKSIGNER.matcher(text).find()) {
            return "apksigner";
        }
        if (EXPO.matcher(text).find()) {
            return "expo-credentials";
        }
        return KEYTOOL.matcher(text).find() ? "keytool" : "fingerprints";
    }

    private static void readLine(String line, PrintedKeys keys, boolean list, boolean paired) {
        if (line.length() > LONGEST_LINE) {
            throw new InputException("longer than the limit of " + LONGEST_LINE + " characters");
        }
        if (!list && keys.context(line)) {
            return;
        }
        Matcher labelled = LABELLED.matcher(line);
        Matcher bare = BARE.matcher(line);
        // In some languages keytool prints the SHA-1 under "MD5", the SHA-256 under "SHA1", and the algorithm under
        // "SHA256".
        Matcher shifted = MD5.matcher(line);
        if (shifted.matches()) {
            keys.hash(Fingerprint.parse(shifted.group(1)), paired);
        } else if (labelled.matches()) {
            String label = Texts.lower(labelled.group(1));
            String value = Texts.trim(labelled.group(3));
            if (!label.contains("public key")
                    && !label.contains("source stamp")
                    && !value.matches("(SHA|MD)\\d+with.*")) {
                RoleWords.in(label).ifPresent(keys::role);
                keys.hash(
                        Fingerprint.parse(
                                SHA256.matcher(value).matches() ? value : "SHA-" + labelled.group(2) + ": " + value),
                        paired);
            }
        } else if (list && !line.isEmpty() && !HEX_RUN.matcher(line).find()) {
            keys.heading(RoleWords.in(line).orElse(null));
        } else if (HEX_RUN.matcher(line).find() && !line.contains("MD5")) {
            // Tools print serial numbers and dumps of extensions too, but never a line of nothing but a hash.
            if (bare.matches() && (list || (bare.group(1) == null && line.charAt(2) == ':'))) {
                Optional.ofNullable(bare.group(1)).flatMap(RoleWords::in).ifPresent(keys::role);
                keys.hash(Fingerprint.parse(bare.group(2)), false);
            } else if (list) {
                keys.hash(Fingerprint.parse(line), false);
            }
        }
    }
}
