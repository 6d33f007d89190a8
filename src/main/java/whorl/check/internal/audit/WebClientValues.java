package whorl.check.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import whorl.model.Address;
import whorl.model.Client;
import whorl.model.Domains;
import whorl.model.Finding;
import whorl.model.GooglePages;
import whorl.model.Project;
import whorl.model.Registry;
import whorl.model.Rule;
import whorl.model.Texts;

/** The origins and redirect URIs that Google's console refuses. */
public final class WebClientValues implements ProjectRule {
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?![0-9A-Fa-f]{2})");
    private static final Pattern ENCODED_NUL = Pattern.compile("(?i)%00|%C0%80");
    private static final Pattern TRAVERSAL = Pattern.compile("(?i)(/|\\\\|%2f|%5c)(\\.|%2e){2}");
    private static final Set<String> SHORTENERS = Set.of("goo.gl", "bit.ly", "t.co", "tinyurl.com", "ow.ly");

    @Override
    public List<Finding> check(Project project, Registry registry) {
        List<Finding> findings = new ArrayList<>();
        for (Client client : registry.webClientsOf(project.id())) {
            client.origins()
                    .forEach(origin -> fault(origin, true)
                            .ifPresent(fault -> findings.add(
                                    finding(Rule.ORIGIN_INVALID, client, "origin", origin, fault, "origin_mismatch"))));
            client.redirects()
                    .forEach(uri -> fault(uri, false)
                            .ifPresent(fault -> findings.add(finding(
                                    Rule.REDIRECT_INVALID,
                                    client,
                                    "redirect URI",
                                    uri,
                                    fault,
                                    "redirect_uri_mismatch"))));
        }
        return findings;
    }

    private record Fault(String cause, String fix) {}

    private static Finding finding(Rule rule, Client client, String what, String value, Fault fault, String error) {
        return new Finding(
                        rule,
                        client.id() + " " + value,
                        "The " + what + " " + value + " of the web client " + client.id() + " " + fault.cause() + ".",
                        "Google's console does not save it, and sign-in from there ends in " + error + ".",
                        fault.fix())
                .withPage(GooglePages.clients(client.project()));
    }

    private static Optional<Fault> fault(String text, boolean origin) {
        Address address = Address.parse(text);
        return characters(text)
                .or(() -> site(address))
                .or(() -> origin ? originParts(address) : redirectParts(address));
    }

    private static Optional<Fault> characters(String text) {
        if (text.contains("*")) {
            return fault("has a wildcard", "List each address in full.");
        }
        if (text.chars().anyMatch(c -> c <= ' ' || c == 0x7F)) {
            return fault("has a space or a control character", "Remove it, or write it as a % escape.");
        }
        return BROKEN_ESCAPE.matcher(text).find() || ENCODED_NUL.matcher(text).find()
                ? fault(
                        "has a broken % escape or an encoded NUL",
                        "Write each escape as % and two hex digits, and none for NUL.")
                : Optional.empty();
    }

    private static Optional<Fault> site(Address address) {
        String host = address.hostName();
        String scheme = Texts.lower(address.scheme());
        if (host.isEmpty() || !(scheme.equals("https") || (scheme.equals("http") && address.isLoopback()))) {
            return fault(
                    "is not an https address",
                    "Start it with https://. Plain http is allowed for localhost and loopback addresses only.");
        }
        if (address.user() != null || address.fragment() != null) {
            return fault("has a user name or a #fragment", "Remove that part.");
        }
        if (!address.hasValidPort()) {
            return fault("has no valid port", "Give a port from 1 to 65535, or none.");
        }
        if (address.isLoopback()) {
            return Optional.empty();
        }
        if (host.startsWith("[") || host.matches("[0-9.]+")) {
            return fault("is an IP address", "Use a domain name.");
        }
        if (!Domains.hasPublicSuffix(host)) {
            return fault(
                    "does not end in a public top-level domain", "Use a public domain, or localhost for development.");
        }
        return ("." + host).endsWith(".googleusercontent.com")
                ? fault("is under googleusercontent.com", "Use a domain of your own.")
                : Optional.empty();
    }

    private static Optional<Fault> originParts(Address address) {
        return address.path().isEmpty() && address.query() == null
                ? Optional.empty()
                : fault(
                        "has a path, a final slash or a query",
                        "Keep only the scheme, host and port: " + address.scheme() + "://" + address.host()
                                + (address.port() == null ? "" : ":" + address.port()));
    }

    private static Optional<Fault> redirectParts(Address address) {
        if (TRAVERSAL.matcher(address.path()).find()) {
            return fault("climbs out of its path with ..", "Write the path that it leads to.");
        }
        return SHORTENERS.contains(address.hostName()) && !(address.path() + "/").contains("/google-callback/")
                ? fault("is on a URL shortener", "Use the address that it leads to.")
                : Optional.empty();
    }

    private static Optional<Fault> fault(String cause, String fix) {
        return Optional.of(new Fault(cause, fix));
    }
}
