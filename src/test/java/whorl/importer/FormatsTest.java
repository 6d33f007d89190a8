package whorl.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.artifact.BuildReader;
import whorl.artifact.Passwords;
import whorl.model.Certificate;
import whorl.model.Client;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.InputException;
import whorl.model.Progress;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.testing.Facts;
import whorl.testing.TestKey;

class FormatsTest {
    private static final DocumentReader READER =
            new DocumentReader(new BuildReader(null, Progress.NONE), Passwords.NONE, Facts.CLOCK);
    private static final Certificate A = Facts.certificate("a");
    private static final Certificate B = Facts.certificate("b");
    private static final String ID = Facts.clientId("111", "android");
    private static final String SECRET = "{\n\"web\":{\"client_id\":\"" + Facts.WEB
            + "\",\"project_id\":\"shop\",\n\"client_secret\":\"HUSH\",\"redirect_uris\":[\"https://example.com/cb\"]}}";
    private static final String PLIST =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\"><dict>\n<key>PROJECT_ID</key><string>shop</string>\n<key>BUNDLE_ID</key><string>com.example.shop</string>\n<key>CLIENT_ID</key><string>"
                    + ID + "</string><key>SERVER_CLIENT_ID</key><string>" + Facts.WEB + "</string></dict></plist>";
    private static final String REPORT = variant("debug", "debug", A) + variant("stagingDebug", "main", B)
            + variant("release", "main", B) + "Variant: beta\nConfig: none\n";
    private static final String SHEET = "Our clients\n\nSHA-1;client_id;Owner;PACKAGE NAME;Project;Type\n "
            + A.sha1().hex() + " ;" + ID + ";Zoë;com.example.shop;shop;\n"
            + "SHA-1;client_id;Owner;PACKAGE NAME;Project;Type\n;" + Facts.WEB + ";;;;Web application\n" + B.sha1()
            + ";;;com.example.shop;;upload\n;;;;;\n";
    private static final String KEYTOOL =
            "Nom d'alias : upload_cert\nType d'entrée : PrivateKeyEntry\nCertificat[1]:\nPropriétaire : CN=a\nEmetteur : CN=b\nNuméro de série : "
                    + B.sha1()
                    + "\nValide du Mon Jan 01 10:00:00 CET 2024 au Fri Apr 03 10:00:00 CEST 2076\n\t SHA 1: " + A.sha1()
                    + "\n\t SHA 256: " + A.sha256()
                    + "\n0000: 01 02 03 04 05 06 07 08   09 0A 0B 0C 0D 0E 0F 10  ....\nCertificat[2]:\nPropriétaire : CN=b\n\t SHA 1: "
                    + B.sha1() + "\n\t SHA 256: " + B.sha256() + "\n";

    private static String variant(String name, String config, Certificate key) {
        return "Variant: " + name + "\nConfig: " + config + "\nAlias: k\nMD5: "
                + key.sha1().toString().substring(0, 47) + "\nSHA1: " + key.sha1() + "\nSHA-256: " + key.sha256()
                + "\n----------\n";
    }

    private static Registry registry(String text) {
        return Import.of(List.of(READER.readPasted(text)))
                .preview(Registry.EMPTY)
                .registry();
    }

    private static String refused(String text, String expected) {
        String message = assertThrows(InputException.class, () -> READER.readPasted(text))
                .getMessage();
        assertTrue(message.contains(expected), message);
        return message;
    }

    @Test
    void everyTextFormatReadsTheSameHoweverItWasSaved() {
        Origin origin = new Origin("f", "f", Facts.NOW);
        Registry shop = Facts.shop().registered(A).registry();
        for (String text : List.of(
                SECRET,
                PLIST,
                REPORT,
                SHEET,
                KEYTOOL,
                A.sha1() + "\n" + B.sha256(),
                Facts.googleServices(A.sha1()),
                ExportFormat.JSON.write(shop, true),
                ExportFormat.CSV.write(shop, true))) {
            Document expected = FormatDetector.read(
                    origin, text.getBytes(UTF_8), Passwords.NONE, new BuildReader(null, Progress.NONE));
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
                for (String mark : charset.startsWith("UTF-32")
                        ? List.of("\uFEFF")
                        : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                    for (String end : List.of("\n", "\r\n", "\r", "  \r\n ")) {
                        byte[] saved = (mark + end + text.replace("\n", end) + end).getBytes(Charset.forName(charset));
                        Document read = FormatDetector.read(
                                origin, saved, Passwords.NONE, new BuildReader(null, Progress.NONE));
                        assertEquals(expected.entries(), read.entries(), charset + text);
                        assertEquals(expected.keys(), read.keys(), charset + text);
                    }
                }
            }
        }
    }

    @Test
    void aGuessedCodePageIsNotedWhenItReachesAFact() {
        byte[] saved = SHEET.replace("Owner", "Name").getBytes(Charset.forName("windows-1252"));
        assertTrue(FormatDetector.read(
                        new Origin("f", "f", Facts.NOW), saved, Passwords.NONE, new BuildReader(null, Progress.NONE))
                .notes()
                .toString()
                .contains("Windows-1252"));
    }

    @Test
    void secretsAreNeitherKeptNorShown() {
        assertEquals(
                List.of("https://example.com/cb"),
                registry(SECRET).client(Facts.WEB).orElseThrow().redirects());
        assertFalse(READER.readPasted(SECRET).toString().contains("HUSH"));
        assertFalse(refused(SECRET.replace("\"HUSH\"", "HUSH"), "line").contains("HUSH"));
        assertFalse(refused("{\"type\":\"service_account\",\"private_key\":\"HUSH\"}", "service account")
                .contains("HUSH"));
        String installed = SECRET.replace("\"web\"", "\"installed\"");
        assertEquals(
                ClientType.DESKTOP,
                registry(installed).client(Facts.WEB).orElseThrow().type());
        assertTrue(registry(installed.replace("HUSH", "")).client(Facts.WEB).isEmpty());
    }

    @Test
    void aPlistGivesItsClients() {
        assertEquals(
                List.of(ClientType.IOS, ClientType.WEB),
                registry(PLIST).clientsOf("shop").stream().map(Client::type).toList());
        assertTrue(READER.readPasted(PLIST.replace(ID, "")).notes().get(0).contains("no OAuth client"));
    }

    @Test
    void reportsGiveEachSigningCertificateOnce() {
        assertEquals(
                List.of(
                        new FoundKey(A.sha1(), A.sha256(), "k", null, null, Role.DEBUG, null, null),
                        new FoundKey(B.sha1(), B.sha256(), "k", null, null, null, null, null)),
                READER.readPasted(REPORT).keys());
        assertEquals(
                List.of(new FoundKey(
                        A.sha1(),
                        A.sha256(),
                        "upload_cert",
                        "CN=a",
                        Instant.parse("2076-04-03T00:00:00Z"),
                        Role.UPLOAD,
                        null,
                        null)),
                READER.readPasted(KEYTOOL).keys());
        assertEquals(
                List.of(new FoundKey(null, A.sha256(), "androiddebugkey", null, null, Role.DEBUG, null, null)),
                READER.readPasted("androiddebugkey, Jan 1, 2024, PrivateKeyEntry, \nCertificate fingerprint (SHA-256): "
                                + A.sha256())
                        .keys());
        assertEquals(
                List.of(new FoundKey(A.sha1(), A.sha256(), null, "CN=a", null, null, null, null)),
                READER.readPasted("Signer #1 certificate DN: CN=a\nSigner #1 certificate SHA-256 digest: "
                                + A.sha256().hex()
                                + "\nSigner #1 certificate SHA-1 digest: "
                                + A.sha1().hex() + "\nSigner #1 public key SHA-1 digest: "
                                + B.sha1().hex()
                                + "\nSource Stamp Signer certificate DN: CN=b\nSource Stamp Signer certificate SHA-256 digest: "
                                + B.sha256().hex())
                        .keys());
        assertEquals(
                List.of(FoundKey.of(A.sha1()), FoundKey.of(B.sha256())),
                READER.readPasted(A.sha1() + "\n" + B.sha256().hex()).keys());
    }

    @Test
    void noBreakSpacesFromAWebPageChangeNothing() {
        assertEquals(
                READER.readPasted(KEYTOOL).keys(),
                READER.readPasted(KEYTOOL.replace(' ', '\u00A0')).keys());
    }

    @Test
    void aDamagedHashIsNamedByItsLine() {
        refused(REPORT.replace(A.sha1().toString(), A.sha1().toString().substring(3)), "line 5");
        refused(A.sha1() + "\n" + B.sha1() + "Z", "line 2");
    }

    @Test
    void aSheetRegistersOnlyRowsWithAClientId() {
        Registry registry = registry(SHEET);
        assertEquals(
                List.of(A.sha1()),
                registry.registrations().stream()
                        .map(found -> found.pair().sha1())
                        .toList());
        assertEquals(Role.UPLOAD, registry.keys().get(0).role());
        assertEquals("shop", registry.client(Facts.WEB).orElseThrow().project());
        assertTrue(READER.readPasted("sep=\t\n" + SHEET.replace(';', '\t').replace("Owner", "Team"))
                .notes()
                .contains("Columns ignored: \"Team\"."));
        refused(SHEET.replace(";shop;", ";4.8E+11;"), "row 4, column \"Project\": \"4.8E+11\" was rounded");
        refused(SHEET.replace("Web application", ""), "type is not clear");
        refused(SHEET + B.sha1() + ";" + ID + ";;com.example.shop\n", "another sha1");
        refused(SHEET + "\"open", "quote");
    }

    @Property(tries = 100, seed = "7")
    void theCsvExportLosesNothing(@ForAll String any) {
        String name = any.substring(0, Math.min(any.length(), 100)).replace("\0", "");
        for (String value : List.of(name, "=1+1" + name, "'=a", "a\r\n\"b\",\\n" + name)) {
            Registry registry = Facts.shop()
                    .add(
                            FactKind.APP,
                            "project",
                            "shop",
                            "platform",
                            "ios",
                            "id",
                            "a.b",
                            "name",
                            value,
                            "handles",
                            List.of(value, "x"))
                    .registry();
            String csv = ExportFormat.CSV.write(registry, true);
            assertFalse(csv.contains(",=1+1") || csv.contains(",\"=1+1"));
            assertEquals(
                    List.copyOf(registry.entries()), List.copyOf(registry(csv).entries()));
        }
    }

    @Test
    void aSourceTreeIsSearchedAndWhatCannotBeReadIsNoted(@TempDir Path root) throws IOException {
        assertThrows(InputException.class, () -> READER.readAll(root));
        for (String folder : List.of("android/app", "node_modules/x")) {
            Files.writeString(
                    Files.createDirectories(root.resolve(folder)).resolve("renamed.json"),
                    Facts.googleServices(A.sha1()));
        }
        Files.writeString(root.resolve("package.json"), "{\"web\":{}}");
        Files.write(root.resolve("deployment_cert.der"), TestKey.named("play").der());
        TestKey.named("upload").writeKeystore(root.resolve("upload.p12"), "PKCS12", "locked-up");
        List<Document> found = READER.readAll(root);
        assertEquals(
                List.of("google-services", "certificate", "folder"),
                found.stream().map(Document::kind).toList());
        assertEquals("android/app/renamed.json", found.get(0).name());
        assertEquals(Role.PLAY, found.get(1).keys().get(0).role());
        assertTrue(found.get(2).notes().get(0).contains("upload.p12: it needs its password"));
    }

    @Test
    void playsArchiveOfCertificatesGivesPlayKeys(@TempDir Path root) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve("c.zip")))) {
            zip.putNextEntry(new ZipEntry("hybrid_classical_cert.der"));
            zip.write(TestKey.named("play").der());
        }
        assertEquals(Role.PLAY, READER.read(root.resolve("c.zip")).keys().get(0).role());
    }

    @Test
    void aMarkdownFenceIsPassedOver() {
        assertEquals(READER.readPasted(SECRET), READER.readPasted("```json\n" + SECRET + "\n```\n"));
        assertEquals(READER.readPasted(SECRET), READER.readPasted("// mine\n" + SECRET));
    }
}
