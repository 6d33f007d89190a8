package whorl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import whorl.model.Address;
import whorl.model.InputException;
import whorl.model.Texts;

/** The way out of this computer: its proxy, and the certificates that it trusts. */
public final class Network extends ProxySelector {
    /** One for the process, as the JDK's own proxy and trust settings are. It is made when first needed. */
    private static volatile Supplier<Network> current = Suppliers.memoize(() -> new Network(Map.of(), null, null));

    private final @Nullable Address proxy;
    private final List<String> direct;
    private final TrustStore trust;
    private final Supplier<SSLSocketFactory> sockets;

    private Network(Map<String, String> environment, @Nullable Address configured, @Nullable Path certificates) {
        String named = variable(environment, "HTTPS_PROXY");
        try {
            proxy = configured == null && !named.isEmpty() ? proxy(named) : configured;
        } catch (InputException e) {
            throw e.at("HTTPS_PROXY");
        }
        direct = Stream.of(Texts.lower(variable(environment, "NO_PROXY")).split("[,;\\s]+", -1))
                .map(host -> host.replaceFirst("^\\*?\\.", ""))
                .filter(host -> !host.isEmpty())
                .toList();
        trust = new TrustStore(variable(environment, "SSL_CERT_FILE"), certificates);
        sockets = Suppliers.memoize(() -> trust.context().getSocketFactory());
        if (proxy != null && proxy.user() != null) {
            System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
        }
    }

    public static Network from(Map<String, String> environment, Config config) {
        return new Network(
                environment,
                config.value("network.proxy", Network::proxy).orElse(null),
                config.path("network.certificates").orElse(null));
    }

    public static void use(Supplier<Network> network) {
        current = Suppliers.memoize(network::get);
    }

    public static Network current() {
        return current.get();
    }

    private static String variable(Map<String, String> environment, String name) {
        return environment
                .getOrDefault(Texts.lower(name), environment.getOrDefault(name, ""))
                .strip();
    }

    /** The message leaves the text out, since it may hold a password. */
    private static Address proxy(String text) {
        Address address = Address.parse(text.contains("://") ? text : "http://" + text);
        if (!Texts.lower(address.scheme()).equals("http") || address.hostName().isEmpty() || !address.hasValidPort()) {
            throw new InputException("this is not a proxy that Whorl can use; write http://HOST:PORT");
        }
        return address;
    }

    @Override
    public List<Proxy> select(URI uri) {
        Address target = Address.parse(uri.toString());
        String host = "." + target.hostName();
        if (target.isLoopback()
                || direct.stream()
                        .anyMatch(name -> name.equals("*")
                                || host.endsWith("." + name)
                                || (host + ":" + requireNonNullElse(target.port(), "443")).endsWith("." + name))) {
            return List.of(Proxy.NO_PROXY);
        }
        if (proxy != null) {
            return List.of(new Proxy(
                    Proxy.Type.HTTP,
                    InetSocketAddress.createUnresolved(
                            proxy.hostName(), Integer.parseInt(requireNonNullElse(proxy.port(), "80")))));
        }
        return ProxySelector.getDefault() == null
                ? List.of(Proxy.NO_PROXY)
                : ProxySelector.getDefault().select(uri);
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException fault) {
        // There is no other proxy to try.
    }

    /** The proxy's host and port, if an address goes through one. */
    public Optional<String> proxyFor(URI uri) {
        return select(uri).get(0).address() instanceof InetSocketAddress address
                ? Optional.of(address.getHostString() + ":" + address.getPort())
                : Optional.empty();
    }

    /** Answers only the proxy, never a site. */
    public Optional<Authenticator> authenticator() {
        return Optional.ofNullable(proxy == null ? null : proxy.user())
                .map(user -> Stream.of((user.contains(":") ? user : user + ":").split(":", 2))
                        .map(part -> URLDecoder.decode(
                                part.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8))
                        .toList())
                .map(parts -> new Authenticator() {
                    @Override
                    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                        return getRequestorType() == RequestorType.PROXY
                                ? new PasswordAuthentication(
                                        parts.get(0), parts.get(1).toCharArray())
                                : null;
                    }
                });
    }

    /** Always the same one, so that connections are used again. */
    public SSLSocketFactory sockets() {
        return sockets.get();
    }

    public HttpClient.Builder client() {
        HttpClient.Builder builder = HttpClient.newBuilder().proxy(this).sslContext(trust.context());
        authenticator().ifPresent(builder::authenticator);
        return builder;
    }

    /** Where the trusted certificates come from. */
    public List<String> trusted() {
        return trust.sources();
    }
}
