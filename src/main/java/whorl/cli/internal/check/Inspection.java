package whorl.cli.internal.check;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.check.ReleaseCheck;
import whorl.cli.internal.shared.FactOutput;
import whorl.importer.Document;
import whorl.importer.FoundKey;
import whorl.io.Json;
import whorl.model.AndroidBuild;
import whorl.model.Build;
import whorl.model.Bytes;
import whorl.model.ClientIdUse;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.Fingerprint;
import whorl.model.GoogleValues;
import whorl.model.IosBuild;
import whorl.model.Signing;
import whorl.model.Spellings;
import whorl.report.JsonReport;
import whorl.report.TerminalText;
import whorl.report.TerminalText.Style;

/** What {@code inspect} prints about one file. */
final class Inspection {
    private static final int INDENT = 21;

    private Inspection() {}

    /** Every field is always there, so that a script need not test for it. */
    static Map<String, @Nullable Object> unreadable(String file, @Nullable String problem) {
        return Json.object(
                "file",
                file,
                "kind",
                "unknown",
                "package",
                null,
                "versionCode",
                null,
                "verified",
                false,
                "schemes",
                List.of(),
                "certificates",
                List.of(),
                "problem",
                problem);
    }

    static Map<String, @Nullable Object> json(Document document, @Nullable String app) {
        Map<String, @Nullable Object> object = unreadable(document.file(), null);
        object.putAll(Json.object(
                "kind", document.kind(),
                "verified", null,
                "certificates",
                        document.keys().stream()
                                .map(key -> json(key, key.app() != null ? key.app() : app))
                                .toList(),
                "notes", document.notes()));
        Build build = document.build();
        if (build != null) {
            GoogleValues google = build.google();
            object.putAll(Json.object(
                    "package", build.packageName(),
                    "versionName", build.versionName(),
                    "label", build.label(),
                    "webClientId", google.webClientId(),
                    "projectId", google.projectId(),
                    "projectNumber", google.projectNumber(),
                    "framework", build.code().framework(),
                    "clientIds", JsonReport.clientIds(ReleaseCheck.clientIds(build)),
                    "unreadCode", build.code().unread()));
        }
        if (build instanceof AndroidBuild android) {
            Signing signing = android.signing();
            object.putAll(Json.object(
                    "versionCode", android.versionCode(),
                    "verified", signing.verified(),
                    "schemes", signing.schemes(),
                    "problem", signing.verified() ? null : causes(signing),
                    "unverified", signing.unverified(),
                    "minSdk", android.sdk().min(),
                    "targetSdk", android.sdk().target(),
                    "maxSdk", android.sdk().max(),
                    "debuggable", android.debuggable()));
        }
        if (build instanceof IosBuild ios) {
            IosBuild.Entitlements entitlements = ios.entitlements();
            object.putAll(Json.object(
                    "buildNumber", ios.buildNumber(),
                    "clientId", ios.clientId(),
                    "urlSchemes", ios.urlSchemes(),
                    "appId", entitlements == null ? null : entitlements.appId(),
                    "associatedDomains", entitlements == null ? List.of() : entitlements.associatedDomains()));
        }
        if (!document.entries().isEmpty()) {
            object.put("facts", facts(document).stream().map(FactOutput::json).toList());
        }
        return object;
    }

    private static Map<String, @Nullable Object> json(FoundKey key, @Nullable String app) {
        Fingerprint sha1 = key.sha1();
        Fingerprint sha256 = key.sha256();
        Bytes encoded = key.encoded();
        return Json.object(
                "sha1", key.sha1(),
                "sha256", key.sha256(),
                "subject", key.subject(),
                "keyHash", key.sha1() == null ? null : key.sha1().base64(),
                "name", key.name(),
                "expires", key.expires(),
                "microsoftRedirectUri",
                        sha1 == null || app == null ? null : Spellings.microsoftRedirect(app, sha1.base64()),
                "passkeyOrigin", sha256 == null ? null : Spellings.passkeyOrigin(sha256),
                "smsRetrieverHash", encoded == null || app == null ? null : Spellings.smsHash(app, encoded));
    }

    static TerminalText text(Document document, @Nullable String app, TerminalText text) {
        text.add(Style.BOLD, document.file()).line("  " + document.kind());
        Build build = document.build();
        if (build != null) {
            row(text, "package", build.packageName());
            row(text, "label", build.label());
            row(text, "version", build.version());
            row(text, "project", build.google().projectId());
            row(text, "framework", build.code().framework().title());
            for (ClientIdUse id : ReleaseCheck.clientIds(build)) {
                row(text, "client ID", id.id());
                row(text, "  in", id.place() + ": " + id.use().phrase());
            }
            build.code().unread().forEach(cause -> row(text, "not read", cause));
        }
        if (build instanceof AndroidBuild android) {
            Signing signing = android.signing();
            row(
                    text,
                    "API levels",
                    "from " + android.sdk().min() + ", target " + android.sdk().target()
                            + (android.debuggable() ? "; debuggable" : ""));
            row(text, "schemes", signing.schemes().isEmpty() ? "none" : String.join(", ", signing.schemes()));
            row(text, "signature", signing.verified() ? "verifies" : "does not verify. " + causes(signing));
            signing.unverified().forEach(note -> row(text, "not verified", note));
        }
        if (build instanceof IosBuild ios) {

            ios.urlSchemes().forEach(scheme -> row(text, "URL scheme", scheme));
            if (ios.entitlements() != null) {
                ios.entitlements().associatedDomains().forEach(domain -> row(text, "domain", domain));
            }
        }
        for (FoundKey key : document.keys()) {
            row(
                    text,
                    "certificate",
                    Stream.of(key.name(), key.subject(), use(build, key))
                            .filter(Objects::nonNull)
                            .collect(joining("; ")));
            key.spellings(app).forEach(value -> row(text, "  " + value.label(), value.text()));
            row(text, "  expires", key.expires() == null ? null : LocalDate.ofInstant(key.expires(), ZoneOffset.UTC));
        }
        facts(document).forEach(fact -> text.line("  " + FactOutput.describe(fact)));
        document.notes().forEach(note -> row(text, "note", note));
        return text;
    }

    private static @Nullable String use(@Nullable Build build, FoundKey key) {
        return build instanceof AndroidBuild android
                ? android.signing().signers().stream()
                        .filter(signer -> signer.certificate().sha1().equals(key.sha1()))
                        .map(Signing.Signer::use)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static List<Fact> facts(Document document) {
        return document.entries().stream().map(Entry::fact).distinct().toList();
    }

    private static String causes(Signing signing) {
        return signing.problems().stream().map(Signing.Problem::cause).collect(joining(" "));
    }

    private static void row(TerminalText text, String label, @Nullable Object value) {
        if (value != null) {
            text.labelled("  " + label, INDENT, value.toString());
        }
    }
}
