package whorl.check.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AndroidBuild;
import whorl.model.Finding;
import whorl.model.Fingerprint;
import whorl.model.LinkFilter;
import whorl.model.Rule;
import whorl.model.Spellings;
import whorl.model.Texts;

/** Microsoft's, Facebook's and Kakao's sign-in, which go by the Base64 of a certificate's SHA-1. */
public final class OtherProviders implements BuildRule {
    private static List<String> hashes(CheckContext context) {
        return context.counted().stream()
                .flatMap(certificate -> Stream.ofNullable(certificate.sha1()))
                .map(Fingerprint::base64)
                .toList();
    }

    @Override
    public List<Finding> check(CheckContext context) {
        if (!(context.build() instanceof AndroidBuild build)) {
            return List.of();
        }
        List<String> needed = hashes(context);
        List<String> paths = build.filters().stream()
                .filter(filter -> filter.schemes().contains("msauth"))
                .flatMap(filter -> filter.paths().stream())
                .filter(path -> path.form() == LinkFilter.Form.LITERAL)
                .map(LinkFilter.Match::text)
                .toList();
        if (needed.isEmpty() || paths.isEmpty() || needed.stream().anyMatch(hash -> paths.contains("/" + hash))) {
            return List.of();
        }
        boolean encoded = needed.stream().anyMatch(hash -> paths.contains("/" + Spellings.urlEncoded(hash)));
        return List.of(new Finding(
                        Rule.MSAL_HASH_MISMATCH,
                        build.packageName(),
                        "The msauth filter has the path " + Texts.list(paths)
                                + (encoded
                                        ? ", which is URL-encoded; the manifest needs it plain."
                                        : ", but the certificate that counts has the hash " + needed.get(0) + " ("
                                                + context.counted().get(0).use() + ")."),
                        "Microsoft sign-in fails at start: the redirect URI doesn't match, or the"
                                + " intent filter for BrowserTabActivity is missing.",
                        "Put this path in the manifest, and this redirect URI in the MSAL config"
                                + " file and the app's registration at Microsoft. Then rebuild.")
                .withValue("android:path", "/" + needed.get(0))
                .withValue("Redirect URI", Spellings.microsoftRedirect(build.packageName(), needed.get(0))));
    }

    @Override
    public List<String> notes(CheckContext context) {
        if (!(context.build() instanceof AndroidBuild build) || hashes(context).isEmpty()) {
            return List.of();
        }
        List<String> providers = new ArrayList<>();
        if (build.extras().metaData().containsKey("com.facebook.sdk.ApplicationId")) {
            providers.add("Facebook");
        }
        if (build.filters().stream()
                .flatMap(filter -> filter.schemes().stream())
                .anyMatch(scheme -> scheme.matches("kakao[0-9a-f]+"))) {
            providers.add("Kakao");
        }
        return providers.isEmpty()
                ? List.of()
                : List.of("Whorl cannot see the key hashes that are registered at " + Texts.list(providers)
                        + ". This release needs " + Texts.list(hashes(context)) + " there.");
    }
}
