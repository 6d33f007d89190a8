package whorl.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import whorl.importer.ExportFormat;
import whorl.links.android.Approvals;
import whorl.links.site.Fetched;
import whorl.links.site.Sites;
import whorl.model.AndroidBuild;
import whorl.model.Bytes;
import whorl.model.Certificate;
import whorl.model.Registry;
import whorl.model.Role;
import whorl.model.UrlRule;
import whorl.testing.Facts;

/** A small, sound sample of each text format. */
final class Samples {
    static final Certificate KEY = Facts.certificate("a");
    static final String ASSET_LINKS = json(
            "[{'relation':['delegate_permission/common.handle_all_urls'],'target':{'namespace':'android_app','package_name':'com.example.shop','sha256_cert_fingerprints':['"
                    + KEY.sha256()
                    + "']},'relation_extensions':{'delegate_permission/common.handle_all_urls':{'dynamic_app_link_components':[{'/':'/a*b','?':{'q':'?*'},'#':'x','exclude':true},{'/':'*'}]}}},"
                    + "{'relation':['a/b'],'target':{'namespace':'web','site':'https://b.example:8443'}}]");
    static final String ASSOCIATION =
            json("{'applinks':{'defaults':{'caseSensitive':false},'substitutionVariables':{'v':['a','b*']},'details':["
                    + "{'appIDs':['ABCDE12345.com.example.shop'],'components':[{'/':'/a/$(v)','?':{'q':'?*'},'#':'x','exclude':true},{'/':'/a b/*','percentEncoded':false}]},"
                    + "{'appID':'ABCDE12345.com.example.two','paths':['NOT /b','/a*']}]}}");
    static final String CONFIG = "# Settings\nregistry.waitSeconds=5\nlinks.mirror=sites/café\ntokens.keychain=false\n";
    static final String LOCALE = "# Ours\nbutton.signIn=Über Google anmelden\npreview=Entwurf\n";

    private Samples() {}

    static String json(String text) {
        return text.replace('\'', '"');
    }

    /** What can be imported, by file name. */
    static Map<String, String> imports() {
        Registry shop = Facts.shop().registered(KEY).key(Role.RELEASE, KEY).registry();
        String android = Facts.clientId("111", "android");
        return new TreeMap<>(Map.of(
                "google-services.json", Facts.googleServices(KEY.sha1()),
                "client_secret.json",
                        json(
                                "{'web':{'client_id':'" + Facts.WEB
                                        + "','project_id':'shop','client_secret':'x','redirect_uris':['https://a.example/cb'],'javascript_origins':['https://a.example']}}"),
                "GoogleService-Info.plist",
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\">\n<dict>\n<key>PROJECT_ID</key>\n<string>shop</string>\n<key>BUNDLE_ID</key>\n<string>com.example.shop</string>\n<key>CLIENT_ID</key>\n<string>"
                                + android + "</string>\n</dict>\n</plist>\n",
                "signingReport.txt",
                        "> Task :app:signingReport\nVariant: debug\nConfig: debug\nStore: debug.keystore\nAlias: AndroidDebugKey\nSHA1: "
                                + KEY.sha1() + "\nSHA-256: " + KEY.sha256() + "\n----------\n",
                "keytool.txt",
                        "Alias name: upload\nEntry type: PrivateKeyEntry\nCertificate[1]:\nOwner: CN=a\nValid from: Mon Jan 01 10:00:00 CET 2024 until: Fri Apr 03 10:00:00 CEST 2076\n\t SHA1: "
                                + KEY.sha1() + "\n\t SHA256: " + KEY.sha256() + "\n",
                "apksigner.txt",
                        "Signer #1 certificate DN: CN=a\nSigner #1 certificate SHA-256 digest: "
                                + KEY.sha256().hex() + "\n",
                "clients.csv",
                        "Project,Project number,Type,Name,Client ID,Package,SHA-1\nshop,111,Android,Café," + android
                                + ",com.example.shop," + KEY.sha1() + "\nshop,111,Web,\"Site, new\"," + Facts.WEB
                                + ",,\n",
                "export.json", ExportFormat.JSON.write(shop, true),
                "export.csv", ExportFormat.CSV.write(shop, true)));
    }

    /** Sites at which every address holds this file. */
    static Sites serving(String text) {
        return (url, limit) -> new Fetched.Body(new Bytes(text.getBytes(StandardCharsets.UTF_8)), null);
    }

    /** Sites that vouch for every build, with these dynamic rules. */
    static Approvals approving(List<UrlRule> rules) {
        return new Approvals() {
            @Override
            public Optional<String> refusal(String fileHost, AndroidBuild build) {
                return Optional.empty();
            }

            @Override
            public List<UrlRule> dynamicRules(String fileHost, AndroidBuild build) {
                return rules;
            }
        };
    }
}
