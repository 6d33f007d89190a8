package whorl.branding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.AndroidBuild;
import whorl.model.Branding;
import whorl.model.Build;
import whorl.model.Bytes;
import whorl.model.Domains;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.ImageHeader;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;
import whorl.model.Words;

/** What Google would refuse in a brand, and what it would want to review. */
public final class BrandRules {
    private static final int LARGEST_LOGO = 1 << 20;
    private static final Pattern EMAIL = Pattern.compile("[^\\s@<>(),;:\"]+@([^\\s@]+)");

    private final Brand brand;
    private final Branding branding;
    private final Map<String, List<Finding>> byField = new LinkedHashMap<>();
    private final Set<String> judged = new HashSet<>();

    /** Whether a blank value is a fault, as in a form that is being filled in for Google, or only unknown. */
    private final boolean blankIsFault;

    private BrandRules(Brand brand, boolean blankIsFault) {
        this.brand = brand;
        this.blankIsFault = blankIsFault;
        this.branding = brand.branding();
    }

    /** The findings by the field of the form that they concern, or "logo" or "scopes". */
    public static Map<String, List<Finding>> byField(Brand brand) {
        return byField(brand, true);
    }

    private static Map<String, List<Finding>> byField(Brand brand, boolean blankIsFault) {
        BrandRules rules = new BrandRules(brand, blankIsFault);
        rules.name();
        rules.logo();
        rules.email();
        rules.link("homePage", "home page", rules.branding.homePage());
        rules.link("privacyPolicy", "privacy policy", rules.branding.privacyPolicy());
        rules.link("terms", "terms of service", rules.branding.terms());
        rules.domains();
        rules.scopes();
        return rules.byField;
    }

    /** Where no branding is stored, only the scopes can be judged. */
    public static List<Finding> check(Project project, Registry registry) {
        boolean stored = registry.branding(project.id()).isPresent();
        return byField(Brand.of(project, registry), false).values().stream()
                .flatMap(List::stream)
                .filter(finding -> stored || finding.rule() == Rule.SCOPE_REVIEW || finding.rule() == Rule.BRAND_LOGO)
                .toList();
    }

    /** Says which of the values that Google needs were never entered. Google may well have them. */
    public static Optional<String> unknown(Branding branding) {
        Map<String, Boolean> blank = new LinkedHashMap<>();
        boolean linksNeeded = branding.audience() == Branding.Audience.EXTERNAL
                && branding.publishing() == Branding.Publishing.PRODUCTION;
        blank.put("name", branding.name() == null);
        blank.put("support email", branding.supportEmail() == null);
        blank.put("home page", linksNeeded && branding.homePage() == null);
        blank.put("privacy policy", linksNeeded && branding.privacyPolicy() == null);
        blank.put("terms of service", linksNeeded && branding.terms() == null);
        blank.put("authorized domains", branding.domains().isEmpty());
        List<String> names = blank.keySet().stream()
                .filter(name -> blank.getOrDefault(name, false))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Not entered for the consent screen of " + branding.project() + ", and so unknown: "
                        + String.join(", ", names) + ".");
    }

    /** Holds a build's own label, in each language, against the name that Google shows. */
    public static Optional<Finding> label(Build build, Branding branding) {
        String name = branding.name();
        Map<String, String> labels = new TreeMap<>(build instanceof AndroidBuild android ? android.labels() : Map.of());
        if (build.label() != null) {
            labels.put("", build.label());
        }
        List<String> unlike = labels.entrySet().stream()
                .filter(label -> name != null && !BrandName.alike(label.getValue(), name))
                .map(label -> Texts.quote(label.getValue()) + (label.getKey().isEmpty() ? "" : " in " + label.getKey()))
                .toList();
        return unlike.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        Rule.BRAND_LABEL_DIFFERS,
                        build.packageName(),
                        "The app calls itself " + Texts.list(unlike) + ", while Google's screens say "
                                + Texts.quote(requireNonNull(name)) + " in every language.",
                        "People are asked to sign in to an app whose name they do not know.",
                        "Bring the label and the brand's name closer, or give a separate"
                                + " product a project of its own."));
    }

    private void add(String field, Rule rule, String about, String cause, String fix) {
        String symptom = rule == Rule.SCOPE_REVIEW
                ? "A warning page before consent, and no more than 100 users can sign in."
                : "Google does not save or verify the consent screen,"
                        + " so people see a domain in place of the name and logo, or sign-in fails.";
        byField.computeIfAbsent(field, none -> new ArrayList<>())
                .add(new Finding(rule, branding.project() + (about.isEmpty() ? "" : " " + about), cause, symptom, fix)
                        .withPage(GooglePages.branding(branding.project())));
    }

    private void name() {
        String name = branding.name();
        if (name == null) {
            if (blankIsFault) {
                add("name", Rule.BRAND_NAME, "", "The app has no name.", "Give it the name that people know.");
            }
        } else {
            BrandName.product(name)
                    .ifPresent(product -> add(
                            "name",
                            Rule.BRAND_NAME,
                            "",
                            Texts.quote(name) + " passes for a Google product, because of " + Texts.quote(product)
                                    + ".",
                            "Use a name of your own. It may end in \"for\" and the product, as in \"Notes for"
                                    + " Google Drive\"."));
        }
    }

    private void logo() {
        Bytes logo = brand.logo();
        if (logo == null) {
            return;
        }
        ImageHeader header = ImageHeader.require(logo);
        List<String> faults = new ArrayList<>();
        if (header.format().equals("GIF")) {
            faults.add("is a GIF");
        }
        if (logo.size() > LARGEST_LOGO) {
            faults.add("is larger than 1 MB");
        }
        if (header.width() != header.height()) {
            faults.add("is not square (" + header.width() + " by " + header.height() + " pixels)");
        }
        if (!faults.isEmpty()) {
            add(
                    "logo",
                    Rule.BRAND_LOGO,
                    "",
                    "The logo " + Texts.list(faults) + ".",
                    "Use a square PNG, JPEG or BMP of at most 1 MB, best 120 by 120 pixels.");
        }
    }

    private void email() {
        String email = branding.supportEmail();
        if (email == null && !blankIsFault) {
            return;
        }
        Matcher parts = EMAIL.matcher(requireNonNullElse(email, ""));
        if (!parts.matches() || Domains.topPrivate(parts.group(1)).isEmpty()) {
            add(
                    "supportEmail",
                    Rule.BRAND_EMAIL,
                    "",
                    email == null
                            ? "No support email was entered. If Google has none either, sign-in on Android fails with code 12500."
                            : Texts.quote(email) + " is not a public email address.",
                    "Use your own address, or a Google Group that you manage.");
        }
    }

    private void link(String field, String title, @Nullable String url) {
        if (url == null) {
            if (blankIsFault && branding.audience() == Branding.Audience.EXTERNAL && !brand.testing()) {
                add(
                        field,
                        Rule.BRAND_LINK,
                        field,
                        "An external app in production needs a link to its " + title + ".",
                        "Add the link.");
            }
            return;
        }
        Address address = Address.parse(url);
        Optional<String> domain = Domains.topPrivate(address.hostName());
        if (!Texts.lower(address.scheme()).matches("https?")
                || domain.isEmpty()
                || !address.hasValidPort()
                || url.matches("(?s).*\\s.*")) {
            add(
                    field,
                    Rule.BRAND_LINK,
                    field,
                    Texts.quote(url) + " is not a public web address.",
                    "Write it in full, such as https://example.com/page.");
        } else {
            authorized(field, domain.get(), url);
        }
    }

    private void domains() {
        for (String domain : branding.domains()) {
            Optional<String> top = meant(domain);
            if (!top.equals(Optional.of(domain))) {
                add(
                        "domains",
                        Rule.BRAND_DOMAIN,
                        domain,
                        Texts.quote(domain) + " is not a top private domain.",
                        top.map(right -> "Write " + right + ", which covers its subdomains.")
                                .orElse("Name a domain of your own, such as example.com."));
            }
        }
        brand.clients().stream()
                .filter(client -> client.gone() == null)
                .flatMap(client -> Stream.concat(client.origins().stream(), client.redirects().stream()))
                .forEach(url -> Domains.topPrivate(Address.parse(url).hostName())
                        .ifPresent(domain -> authorized("domains", domain, url)));
    }

    private static Optional<String> meant(String domain) {
        return Domains.topPrivate(
                Address.parse(domain.contains("://") ? domain : "//" + domain.replaceFirst("^\\*\\.", ""))
                        .hostName());
    }

    /** Each domain once. One that is listed in a wrong form has its finding already. */
    private void authorized(String field, String domain, String url) {
        if ((blankIsFault || !branding.domains().isEmpty())
                && judged.add(domain)
                && branding.domains().stream().noneMatch(listed -> meant(listed).equals(Optional.of(domain)))) {
            add(
                    field,
                    Rule.BRAND_DOMAIN,
                    domain,
                    url + " is not under an authorized domain.",
                    "Add " + domain + " to the authorized domains.");
        }
    }

    private void scopes() {
        List<Scope> reviewed =
                brand.scopes().stream().filter(Scope::needsReview).toList();
        if (!reviewed.isEmpty() && branding.audience() == Branding.Audience.EXTERNAL && !brand.verified()) {
            add(
                    "scopes",
                    Rule.SCOPE_REVIEW,
                    "",
                    "Google has to review "
                            + Texts.list(reviewed.stream()
                                    .map(scope -> scope.name() + " (" + Words.of(scope.level()) + ")")
                                    .toList())
                            + ".",
                    "Ask for narrower scopes, such as drive.file, or have the app verified before the release."
                            + (reviewed.stream().anyMatch(scope -> scope.level() == Scope.Level.RESTRICTED)
                                    ? " A restricted scope whose data reaches your servers also"
                                            + " needs a security assessment."
                                    : ""));
        }
    }
}
