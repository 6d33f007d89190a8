package whorl.importer;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.KnownKeys;
import whorl.model.Names;
import whorl.model.Role;
import whorl.model.Texts;

/**
 * Follows a tool's output line by line, to tell which certificate each hash belongs to. keytool translates its labels.
 */
final class PrintedKeys {
    private static final Pattern ENTRY_END = Pattern.compile("[-*]{5,}|Signer #\\d+:");
    private static final Pattern GRADLE = Pattern.compile("(Variant|Config|Store|Error):\\h*(.*)");
    private static final Pattern EXPO = Pattern.compile("(Key Alias|Application Identifier)\\h{2,}+(\\S.*)");
    private static final Pattern ALIAS =
            Pattern.compile("(?i)[^:：=,]{0,12}(?:alias|別名|别名|별칭)[^:：=,]{0,12}[:：]\\h*(.*)");
    private static final Pattern SHORT_ENTRY = Pattern.compile("([^,]*+),.*(?:PrivateKey|trustedCert)Entry,?");
    private static final Pattern CHAIN = Pattern.compile("[^\\[#:]{1,30}[\\[#](\\d{1,3})]?\\h*[:：]");
    private static final Pattern NAME = Pattern.compile("(.{1,120}?)[:：]\\h*+((?:[A-Z]{1,12}|OID[.0-9]+)=.*)");
    private static final Pattern DATE =
            Pattern.compile("[A-Z][a-z]{2} ([A-Z][a-z]{2}) (\\d\\d) [\\d:]{8} \\S{1,12} (\\d{4})");

    private final Collected found;
    private final Map<Fingerprint, FoundKey> keys = new LinkedHashMap<>();
    private final Set<Fingerprint> beyondDebugVariants = new HashSet<>();
    private final Set<Fingerprint> pairedSha256 = new HashSet<>();
    private String variant = "";
    private String config = "";
    /** Inside an issuer's certificate, or a timestamp authority's: neither signs the app. */
    private boolean foreign;

    private boolean timestamp;
    private @Nullable String app;

    /** The roles that a person wrote above some hashes, and before the next one. */
    private @Nullable Role headingRole;

    private @Nullable Role labelRole;
    private @Nullable String alias;
    private @Nullable String subject;
    private @Nullable Instant expires;
    private @Nullable Fingerprint sha1;
    private @Nullable Fingerprint sha256;

    PrintedKeys(Collected found) {
        this.found = found;
    }

    /** Takes a line that describes the hashes to come, and says whether it was one. */
    boolean context(String line) {
        Matcher match = GRADLE.matcher(line);
        if (match.matches()) {
            gradle(match.group(1), match.group(2));
        } else if (match.usePattern(EXPO).matches()) {
            endCertificate();
            if (match.group(1).equals("Key Alias")) {
                alias = match.group(2);
            } else {
                app = Names.packageName(match.group(2));
            }
        } else if (ENTRY_END.matcher(line).matches()) {
            endEntry();
        } else if (match.usePattern(NAME).matches()) {
            if (sha1 != null || sha256 != null) {
                endCertificate();
            }
            subject = subject == null ? match.group(2) : subject; // the issuer follows the owner
        } else if (match.usePattern(ALIAS).matches()
                || match.usePattern(SHORT_ENTRY).matches()) {
            endCertificate();
            foreign = false;
            alias = Texts.trim(match.group(1));
        } else if (line.equals("Timestamp:")) {
            endCertificate();
            timestamp = true;
        } else if (match.usePattern(CHAIN).matches()) {
            endCertificate();
            foreign = !match.group(1).equals("1");
        } else if (match.usePattern(DATE).reset().find() && match.find()) {
            expires = date(match);
        } else {
            return false;
        }
        return true;
    }

    private void gradle(String label, String value) {
        switch (label) {
            case "Variant" -> {
                endEntry();
                variant = value;
            }
            case "Config" -> {
                endCertificate();
                config = value;
                if (value.equals("none") || value.equals("null")) {
                    found.note("The variant " + variant + " has no signing config, so the report shows no key for it.");
                }
            }
            case "Error" -> found.note("The report shows no key for the variant " + variant + ": " + value);
            default -> endCertificate();
        }
    }

    /** The day alone, since a zone's abbreviation is ambiguous. */
    private static Instant date(Matcher match) {
        int month = "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(match.group(1)) / 3 + 1;
        return Names.instant(match.group(3) + (month < 10 ? "-0" : "-") + month + "-" + match.group(2));
    }

    /** Takes a line of words in a list of hashes, with the role that it names. */
    void heading(@Nullable Role role) {
        if (role != null || headingRole != null) {
            endCertificate();
        }
        headingRole = role;
    }

    /** The role that the next hash is labelled with. */
    void role(Role role) {
        if (role != labelRole) {
            endCertificate();
        }
        labelRole = role;
    }

    /** When {@code paired}, a hash of the other length next to this one is of the same certificate. */
    void hash(Fingerprint hash, boolean paired) {
        Fingerprint sameLength = hash.isSha1() ? sha1 : sha256;
        if (sameLength != null || (!paired && (sha1 != null || sha256 != null))) {
            endCertificate();
        }
        if (hash.isSha1()) {
            sha1 = hash;
        } else {
            sha256 = hash;
        }
        if (!paired) {
            endCertificate();
        }
    }

    /** Hands over each certificate once, and says whether there was any. */
    boolean finish() {
        endEntry();
        keys.forEach((id, key) -> {
            if (!pairedSha256.contains(id)) {
                // A debug variant may borrow the release key, which is no debug key for that.
                boolean debug = key.role() == null && !beyondDebugVariants.contains(id);
                found.key(debug ? key.withRole(Role.DEBUG) : key);
            }
        });
        return !keys.isEmpty();
    }

    private void endEntry() {
        endCertificate();
        variant = "";
        config = "";
        alias = null;
        foreign = false;
        timestamp = false;
    }

    private void endCertificate() {
        Fingerprint id = sha1 != null ? sha1 : sha256;
        if (id != null && !foreign && !timestamp) {
            keep(id);
        }
        labelRole = null;
        sha1 = null;
        sha256 = null;
        subject = null;
        expires = null;
    }

    private void keep(Fingerprint id) {
        boolean debug = config.equalsIgnoreCase("debug") || (subject != null && KnownKeys.isDebug(subject));
        Role stated = labelRole != null ? labelRole : headingRole;
        FoundKey key = new FoundKey(sha1, sha256, alias, subject, expires, debug ? Role.DEBUG : stated, app, null)
                .withRoleFrom("");
        FoundKey known = keys.get(id);
        if (known != null && known.sha256() != null && sha256 != null && !sha256.equals(known.sha256())) {
            throw new InputException(
                    "the SHA-1 " + id + " appears above with two different SHA-256s; run the tool again");
        }
        if (known == null || (known.sha256() == null && sha256 != null)) {
            keys.put(id, key);
        } else if (known.role() == null) {
            keys.put(id, known.withRole(key.role()));
        }
        if (sha1 != null && sha256 != null) {
            pairedSha256.add(sha256);
        }
        if (!Texts.lower(variant).contains("debug")) {
            beyondDebugVariants.add(id);
        }
    }
}
