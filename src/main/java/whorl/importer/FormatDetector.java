package whorl.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.artifact.BuildReader;
import whorl.artifact.KeyFile;
import whorl.artifact.KeyFileReader;
import whorl.artifact.Passwords;
import whorl.io.Json;
import whorl.io.JsonComments;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.io.TextDecoder;
import whorl.io.TextDecoder.Decoded;
import whorl.io.WrongFiles;
import whorl.model.Build;
import whorl.model.InputException;
import whorl.model.Texts;

/** Tells what a file is by its content, and reads it. Each format's library is loaded only once it is needed. */
final class FormatDetector {
    static final int LARGEST = 48 << 20;
    private static final int START = 512;

    private static final String UNKNOWN =
            "not a kind of file that Whorl knows. Whorl reads builds, keystores, certificates,"
                    + " google-services.json, GoogleService-Info.plist, client secret files, the"
                    + " output of signingReport, keytool and"
                    + " apksigner, its own exports, and sheets with headers such as Project, Type,"
                    + " Client ID, Package and SHA-1";

    private static final Pattern FENCE = Pattern.compile("(\\s*+)```\\w*+");

    private FormatDetector() {}

    static Document read(Origin origin, byte[] content, Passwords passwords, BuildReader builds) {
        Optional<Decoded> decoded = TextDecoder.decode(content);
        String text = unfenced(decoded.map(Decoded::text).orElse(""));
        Optional<String> wrong = WrongFiles.describe(text.substring(0, Math.min(text.length(), START)))
                .or(() -> WrongFiles.describe(new String(content, 0, Math.min(content.length, START), ISO_8859_1)));
        if (wrong.isPresent()) {
            throw new InputException(origin.file() + ": " + wrong.get());
        }
        Optional<byte[]> inner = Base64Text.decode(text).filter(FormatDetector::startsAsAFile);
        if (inner.isPresent()) {
            return read(origin, inner.get(), passwords, builds);
        }
        Optional<Build> build = isZip(content)
                ? builds.readSet(origin.file(), content).flatMap(set -> BuildReader.only(origin.file(), set))
                : Optional.empty();
        if (build.isPresent()) {
            return DocumentReader.ofBuild(build.get(), origin.saved());
        }
        String unknown = decoded.isEmpty() ? UNKNOWN + ". This one is binary, or text with a zero byte in it" : UNKNOWN;
        String refusal = decoded.isPresent() && text.isBlank() ? "the file is empty" : unknown;
        Collected found = in(origin, () -> structured(origin, content, text))
                .or(() -> new KeyFileReader(passwords)
                        .read(origin.file(), content)
                        .map(keys -> keys(origin, keys)))
                .or(() -> in(origin, () -> printedKeys(origin, text)))
                .orElseThrow(() -> new InputException(origin.file() + ": " + refusal));
        if (decoded.filter(Decoded::guessed).isPresent()) {
            found.noteGuessedEncoding();
        }
        return found.document(null);
    }

    /** A team's sheet, also one whose headers are not known. An export is none. */
    static Optional<SheetFile> sheet(Origin origin, byte[] content) {
        if (Workbook.matches(content)) {
            return Optional.of(new SheetFile(origin, in(origin, () -> Workbook.texts(content)), false));
        }
        return TextDecoder.decode(content).flatMap(decoded -> {
            String text = unfenced(decoded.text());
            if (Stream.of("{", "<", "//", "/*").anyMatch(Texts.trim(text)::startsWith)) {
                return Optional.empty();
            }
            return Table.find(text, names -> CsvExport.isHeader(names) || Column.isHeader(names))
                    .or(() -> Table.findAny(text))
                    .filter(table -> !CsvExport.isHeader(table.header()))
                    .map(table -> new SheetFile(origin, Map.of("", text), decoded.guessed()));
        });
    }

    private static boolean isZip(byte[] content) {
        return content.length > 1 && content[0] == 'P' && content[1] == 'K';
    }

    /** Whether decoded Base64 is text, an archive, a property list or a keystore. A certificate has its own reader. */
    private static boolean startsAsAFile(byte[] content) {
        return isZip(content)
                || Plist.isBinary(content)
                || KeyFileReader.isKeystore(content)
                || TextDecoder.decode(content)
                        .filter(decoded -> !decoded.guessed())
                        .isPresent();
    }

    /** A table whose header is not known must not be taken for a list of its hashes. */
    private static Optional<Collected> printedKeys(Origin origin, String text) {
        Optional<Table> table = Table.findAny(text);
        if (table.isPresent()) {
            throw new InputException("this is a table, but Whorl does not know its headers ("
                    + Texts.list(table.get().header().stream().map(Texts::quote).toList()) + "). " + Column.HINT);
        }
        return ToolOutput.read(text, origin);
    }

    private static Optional<Collected> structured(Origin origin, byte[] content, String text) {
        if (Workbook.matches(content)) {
            return Optional.of(Workbook.read(content, origin));
        }
        String start = Texts.trim(text);
        if (start.startsWith("{")
                || ((start.startsWith("//") || start.startsWith("/*"))
                        && Texts.trim(JsonComments.blank(text)).startsWith("{"))) {
            return Optional.of(json(origin, Json.parse(JsonComments.blank(text))));
        }
        if ((start.startsWith("<") && start.contains("<plist")) || Plist.isBinary(content)) {
            return Optional.of(GoogleServiceInfo.read(Plist.parse(content), origin));
        }
        return Table.find(text, names -> CsvExport.isHeader(names) || Column.isHeader(names))
                .map(table -> CsvExport.isHeader(table.header())
                        ? CsvExport.read(table, origin)
                        : Spreadsheet.read(table, origin.as("spreadsheet")));
    }

    private static Collected json(Origin origin, JsonNode root) {
        JsonFormat format = Stream.of(new JsonExport(), new GoogleServicesJson(), new ClientSecretJson())
                .filter(candidate -> candidate.recognises(root))
                .findFirst()
                .orElseThrow(() -> new InputException(UNKNOWN));
        Collected found = origin.as(format.kind());
        format.read(root, found);
        return found;
    }

    private static Collected keys(Origin origin, KeyFile file) {
        Collected found = origin.as(file.kind());
        file.entries()
                .forEach(entry -> found.key(
                        FoundKey.of(entry.certificate(), entry.alias(), null).withRoleFrom(origin.name())));
        return found;
    }

    private static <T> T in(Origin origin, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(origin.file());
        }
    }

    /** Text copied from a chat or a wiki comes in a Markdown fence. Line numbers stay as they were. */
    private static String unfenced(String text) {
        Matcher opening = FENCE.matcher(text);
        return opening.lookingAt() && text.stripTrailing().endsWith("```") && text.lastIndexOf("```") > opening.end()
                ? opening.group(1) + text.substring(opening.end(), text.lastIndexOf("```"))
                : text;
    }
}
