package whorl.links.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.Test;
import whorl.model.Bytes;

class HttpsSitesTest {
    private static final String HERE = "127.0.0.1";
    private static final Duration PATIENT = Duration.ofSeconds(60);

    private static HttpHandler reply(int status, int size) {
        return exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.getResponseHeaders().add("Location", "/moved");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(new byte[size]);
            exchange.close();
        };
    }

    @Test
    void readsAFileUpToTheLimit() throws Exception {
        assertThat(get(reply(200, 1024))).isEqualTo(new Fetched.Body(new Bytes(new byte[1024]), "application/json"));
        assertThat(get(reply(200, 1025))).isEqualTo(Fetched.Failure.tooLarge(1024));
    }

    @Test
    void namesStatusAndRedirect() throws Exception {
        assertThat(get(reply(404, 1)).toString()).contains("status 404");
        assertThat(get(reply(301, 1)).toString()).contains("redirects to \"/moved\"");
    }

    @Test
    void namesTlsFaults() throws Exception {
        assertThat(get(reply(200, 1), HERE, -1, true, PATIENT).toString()).contains("expired");
        assertThat(get(reply(200, 1), "127.0.0.2", 1, true, PATIENT).toString()).contains("another name");
        assertThat(get(reply(200, 1), HERE, 1, false, PATIENT).toString()).contains("untrusted");
    }

    @Test
    void givesUpOnABodyThatNeverEnds() throws Exception {
        HttpHandler stalls = exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
        };
        assertThat(get(stalls, HERE, 1, true, Duration.ofMillis(500)).toString())
                .contains("timed out");
    }

    private static Fetched get(HttpHandler handler) throws Exception {
        return get(handler, HERE, 1, true, PATIENT);
    }

    private static Fetched get(HttpHandler handler, String certified, int daysLeft, boolean trusted, Duration timeout)
            throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        KeyPair authority = generator.generateKeyPair();
        KeyPair site = generator.generateKeyPair();
        char[] password = "test".toCharArray();
        KeyStore own = emptyStore();
        own.setKeyEntry("site", site.getPrivate(), password, new X509Certificate[] {
            issue("CN=Site", site, authority, certified, daysLeft)
        });
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(own, password);
        KeyStore roots = emptyStore();
        roots.setCertificateEntry("root", issue(trusted ? "CN=Root" : "CN=Other", authority, authority, HERE, 9));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(roots);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddresses.forString(HERE), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", handler);
        server.start();
        try {
            String rest = "://" + HERE + ":" + server.getAddress().getPort() + "/file";
            Sites sites = new HttpsSites(tls, timeout);
            assertThat(sites.get("http" + rest, 1024).toString()).contains("not an HTTPS address");
            return sites.get("https" + rest, 1024);
        } finally {
            server.stop(0);
        }
    }

    private static KeyStore emptyStore() throws Exception {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static X509Certificate issue(String name, KeyPair subject, KeyPair issuer, String address, int daysLeft)
            throws Exception {
        Instant now = Instant.now();
        return new JcaX509CertificateConverter()
                .getCertificate(new JcaX509v3CertificateBuilder(
                                new X500Name("CN=Root"),
                                BigInteger.ONE,
                                Date.from(now.minus(Duration.ofDays(5))),
                                Date.from(now.plus(Duration.ofDays(daysLeft))),
                                new X500Name(name),
                                subject.getPublic())
                        .addExtension(
                                Extension.subjectAlternativeName,
                                false,
                                new GeneralNames(new GeneralName(GeneralName.iPAddress, address)))
                        .addExtension(Extension.basicConstraints, true, new BasicConstraints(subject.equals(issuer)))
                        .build(new JcaContentSignerBuilder("SHA256withECDSA").build(issuer.getPrivate())));
    }
}
