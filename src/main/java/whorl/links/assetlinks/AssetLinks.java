package whorl.links.assetlinks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.io.Json;
import whorl.links.site.Fault;
import whorl.links.site.Fetched;
import whorl.links.site.Origins;
import whorl.links.site.Sites;
import whorl.model.Address;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.KnownKeys;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.UrlRule;
import whorl.model.ValueKind;

/**
 * What a site's assetlinks.json says, with its includes.
 *
 * @param unreachable why there is no file; a wrong content type counts
 * @param rulesByPackage the dynamic rules that are in force
 * @param doubted packages, in lower case, that a malformed statement names
 * @param complete false if a part that could not be read might name any app
 * @param deepIncludes files that an included file includes in turn
 */
public record AssetLinks(
        String url,
        Fetched.@Nullable Failure unreachable,
        List<Statement> statements,
        List<Fault> faults,
        Map<String, List<UrlRule>> rulesByPackage,
        Set<String> doubted,
        boolean complete,
        List<String> deepIncludes) {
    private static final String SYMPTOM =
            "Android cannot verify the app for this host, so its links open in the browser.";

    /** The site is a host or {@code https://host[:port]}. For {@code *.example.com} the file is example.com's. */
    public static AssetLinks fetch(String site, Sites sites) {
        return new StatementCollector(Origins.of(site) + "/.well-known/assetlinks.json", sites).collect();
    }

    /** All that is wrong, a line each, an unreachable file included. */
    public List<String> problems() {
        return Fault.problems(url, unreachable, faults);
    }

    /** The certificates with which the package may open the site's links. */
    public Set<Fingerprint> fingerprintsOf(String packageName) {
        return fingerprintsOf(packageName, Statement.HANDLE_ALL_URLS);
    }

    public Set<Fingerprint> fingerprintsOf(String packageName, String relation) {
        Set<Fingerprint> keys = new LinkedHashSet<>();
        for (Statement statement : statements) {
            if (statement.relation().equals(relation)
                    && packageName.equals(statement.packageName())
                    && statement.sha256() != null) {
                keys.add(statement.sha256());
            }
        }
        return keys;
    }

    /** Empty if there are none, or a fault voids them. */
    public List<UrlRule> dynamicRules(String packageName) {
        return rulesByPackage.getOrDefault(packageName, List.of());
    }

    /** Faults of the file itself. */
    public List<Finding> check() {
        return unreachable == null
                ? Stream.concat(
                                Fault.findings(Rule.ASSETLINKS_INVALID, host(), faults).stream(),
                                Stream.concat(deepIncludes.stream().map(this::tooDeep), publicKeys()))
                        .toList()
                : List.of(new Finding(
                        Rule.ASSETLINKS_UNREACHABLE,
                        host(),
                        url + " " + unreachable.cause() + ".",
                        "Android cannot verify any app for this host, so links open in the browser.",
                        unreachable.fix()));
    }

    /** Whether the file vouches for the app. Silent where {@link #check()} already gives the likely cause. */
    public List<Finding> check(String packageName, List<Fingerprint> sha256Needed) {
        if (!complete || doubted.contains(Texts.lower(packageName))) {
            return List.of();
        }
        Set<Fingerprint> listed = fingerprintsOf(packageName);
        List<Fingerprint> absent = sha256Needed.stream()
                .distinct()
                .filter(key -> !listed.contains(key))
                .toList();
        if (listed.isEmpty()) {
            return List.of(appMissing(packageName, absent));
        }
        return absent.stream()
                .map(key -> new Finding(
                                Rule.ASSETLINKS_FINGERPRINT_MISSING,
                                host() + " " + packageName + " " + key.brief(),
                                url + " names " + packageName + " with "
                                        + Texts.list(listed.stream()
                                                .map(Fingerprint::brief)
                                                .toList()) + ", but not with " + key + ".",
                                "Where the app is signed with this certificate, its links open in the browser.",
                                "Add the fingerprint to the app's sha256_cert_fingerprints, and"
                                        + " publish the file again.")
                        .with(ValueKind.SHA256, key))
                .toList();
    }

    /** Whether the file shares passkeys and passwords with the app. */
    public List<Finding> checkCredentials(String packageName, List<Fingerprint> sha256Needed) {
        Set<Fingerprint> listed = fingerprintsOf(packageName, Statement.GET_LOGIN_CREDS);
        List<Fingerprint> absent =
                sha256Needed.stream().filter(key -> !listed.contains(key)).toList();
        if (!complete || doubted.contains(Texts.lower(packageName)) || (absent.isEmpty() && !listed.isEmpty())) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.CREDENTIALS_NOT_ASSOCIATED,
                        host() + " " + packageName,
                        "The asset_statements of " + packageName + " name " + host() + ", but " + url
                                + " does not grant it " + Statement.GET_LOGIN_CREDS
                                + (listed.isEmpty() ? "." : " with " + Texts.list(absent) + "."),
                        "Passkeys fail with \"RP ID cannot be validated\", and the site's saved"
                                + " passwords are not offered.",
                        "Add this statement to the file, and publish it again."
                                + " If the app uses neither, remove the host from asset_statements.")
                .withValue(
                        "Statement",
                        sha256Needed.isEmpty()
                                ? null
                                : Json.pretty(AssetLinksFile.entry(
                                        List.of(Statement.HANDLE_ALL_URLS, Statement.GET_LOGIN_CREDS),
                                        packageName,
                                        sha256Needed))));
    }

    private Stream<Finding> publicKeys() {
        return statements.stream()
                .flatMap(statement -> Stream.ofNullable(statement.sha256())
                        .flatMap(key -> KnownKeys.publicKey(key).stream()
                                .map(name -> new Finding(
                                                Rule.PUBLIC_TEST_KEY,
                                                host() + " " + statement.packageName() + " " + key.brief(),
                                                url + " vouches for " + statement.packageName() + " with " + name
                                                        + ", which anyone can download.",
                                                "Anyone can make an app that takes this site's links or passwords.",
                                                "Remove that fingerprint from the file, and sign"
                                                        + " development builds with a key of your own.")
                                        .with(ValueKind.SHA256, key)
                                        .asWarning())))
                .distinct();
    }

    /** Only a warning: the format allows it, and how far Google's own verifier goes is not published. */
    private Finding tooDeep(String file) {
        return new Finding(
                        Rule.ASSETLINKS_INVALID,
                        host() + " " + file,
                        url + " reaches " + file + " only through an include inside an included file.",
                        "Android's open-source verifier follows one level of include, so apps that"
                                + " only this file names may not be verified.",
                        "Include the file from the site's own assetlinks.json, or copy its statements there.")
                .asWarning();
    }

    private Finding appMissing(String packageName, List<Fingerprint> keys) {
        List<String> named = statements.stream()
                .map(Statement::packageName)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String others = named.isEmpty() ? "no app" : Texts.list(named);
        String cause = named.contains(packageName)
                ? " names " + packageName + ", but without the relation " + Statement.HANDLE_ALL_URLS
                : " does not name " + packageName + "; it names " + others;
        return new Finding(
                        Rule.ASSETLINKS_APP_MISSING,
                        host() + " " + packageName,
                        url + cause + ".",
                        SYMPTOM,
                        "Add a statement with the relation " + Statement.HANDLE_ALL_URLS
                                + ", this package and the SHA-256 of its signing certificate.")
                .withValue("Statement", keys.isEmpty() ? null : Json.pretty(AssetLinksFile.entry(packageName, keys)));
    }

    private String host() {
        return Origins.authority(Address.parse(url));
    }
}
