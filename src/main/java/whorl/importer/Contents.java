package whorl.importer;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.artifact.KeyFile;
import whorl.artifact.KeyFileReader;
import whorl.artifact.Passwords;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.io.Plist;
import whorl.io.TextDecoder;
import whorl.io.TextDecoder.Decoded;
import whorl.model.InputException;
import whorl.model.Texts;

/** Tells apart everything that is not an archive. Each format's library is loaded only once it is needed. */
final class Contents {
    static final int LARGEST = 48 << 20;

    private static final String UNKNOWN =
            "not a kind of file that Whorl knows. Whorl reads builds, keystores, certificates,"
                    + " google-services.json, GoogleService-Info.plist, client secret files, the output of signingReport, keytool and"
                    + " apksigner, its own exports, and CSV with headers such as Project, Type, Client ID, Package and SHA-1";

    private static final Pattern FENCE = Pattern.compile("(\\s*+)```\\w*+");

    private Contents() {}

    static Document read(Origin origin, byte[] content, Passwords passwords) {
        Optional<Decoded> decoded = TextDecoder.decode(content);
        String text = unfenced(decoded.map(Decoded::text).orElse(""));
        Collected found = in(origin, () -> structured(origin, content, text))
                .or(() -> new KeyFileReader(passwords)
                        .read(origin.file(), content)
                        .map(keys -> keys(origin, keys)))
                .or(() -> in(origin, () -> ToolOutput.read(text, origin)))
                .orElseThrow(() -> new InputException(origin.file() + ": "
                        + (decoded.isPresent() && text.isBlank()
                                ? "the file is empty"
                                : UNKNOWN
                                        + (decoded.isEmpty()
                                                ? ". This one is binary, or text with a zero byte in it"
                                                : ""))));
        if (decoded.filter(Decoded::guessed).isPresent() && !found.isAscii()) {
            found.note(
                    "It is not saved as Unicode, so accented letters were read as Windows-1252. If a name looks wrong, save it as UTF-8.");
        }
        return found.document(null);
    }

    private static Optional<Collected> structured(Origin origin, byte[] content, String text) {
        String start = Texts.trim(text);
        if (start.startsWith("{") || (start.startsWith("//") && start.endsWith("}"))) {
            return Optional.of(json(origin, Json.parse(text)));
        }
        if ((start.startsWith("<") && start.contains("<plist")) || Plist.isBinary(content)) {
            return Optional.of(GoogleServiceInfo.read(Plist.parse(content), origin));
        }
        return Table.find(text, names -> CsvExport.isHeader(names) || Column.isHeader(names))
                .map(table -> CsvExport.isHeader(table.header())
                        ? CsvExport.read(table, origin)
                        : Spreadsheet.read(table, origin));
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
