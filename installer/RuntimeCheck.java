import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** "list DIR" notes what the full JDK can do. "verify DIR" fails if the runtime that it runs on can do less. */
public final class RuntimeCheck {
    private static final List<String> MODULES = List.of(
            "java.desktop", "java.naming", "java.net.http", "java.sql",
            "jdk.httpserver", "jdk.net", "jdk.security.auth", "jdk.unsupported");
    private static final char[] PASSWORD = "runtime-check".toCharArray();

    public static void main(String[] arguments) throws Exception {
        Path list = Path.of(arguments[1], "abilities");
        if (arguments[0].equals("list")) {
            Files.write(list, abilities());
            return;
        }
        List<String> lacking = new ArrayList<>(Files.readAllLines(list));
        lacking.removeAll(abilities());
        require(lacking.isEmpty(), "lacks " + lacking.size() + ", such as " + lacking.stream().limit(5).toList());
        for (String module : MODULES) {
            require(ModuleLayer.boot().findModule(module).isPresent(), "lacks " + module);
        }
        standsAlone(Path.of(System.getProperty("java.home")).toRealPath());
        speaksTls(Path.of(arguments[1], "key.p12"));
    }

    private static Set<String> abilities() throws GeneralSecurityException {
        Set<String> all = new TreeSet<>();
        Charset.availableCharsets().keySet().forEach(name -> all.add("charset " + name));
        Stream.of(Locale.getAvailableLocales()).forEach(locale -> all.add("locale " + locale));
        Stream.of(SSLContext.getDefault().getDefaultSSLParameters().getCipherSuites())
                .forEach(suite -> all.add("cipher suite " + suite));
        return all;
    }

    /** Debian's JDK keeps its settings and certificates in /etc, where they exist only while it is installed. */
    private static void standsAlone(Path home) throws IOException, GeneralSecurityException {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                require(Files.exists(link) && link.toRealPath().startsWith(home), "has a link that leads out: " + link);
            }
        }
        Path roots = home.resolve("lib/security/cacerts");
        require(Files.isRegularFile(roots, LinkOption.NOFOLLOW_LINKS), "has no cacerts of its own");
        int count = KeyStore.getInstance(roots.toFile(), "changeit".toCharArray()).size();
        require(count >= 50, "trusts only " + count + " certificate authorities");
    }

    /** A request to itself, under an EC key. */
    private static void speaksTls(Path keyFile) throws IOException, GeneralSecurityException, InterruptedException {
        KeyStore store = KeyStore.getInstance(keyFile.toFile(), PASSWORD);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, PASSWORD);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);

        HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            URI address = URI.create("https://127.0.0.1:" + server.getAddress().getPort());
            HttpRequest request = HttpRequest.newBuilder(address).timeout(Duration.ofMinutes(1)).build();
            HttpClient client = HttpClient.newBuilder().sslContext(tls).build();
            int status = client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
            require(status == 204, "answered itself over TLS with " + status);
        } finally {
            server.stop(0);
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            System.err.println("The trimmed runtime " + fault);
            System.exit(1);
        }
    }
}
