package whorl.pages.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import whorl.links.site.HttpsSites;

class WebPagesTest {
    private static PageReply get(HttpHandler handler, Duration timeout) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        try {
            return new WebPages(new HttpsSites(SSLContext.getDefault(), timeout))
                    .get("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        } finally {
            Thread.interrupted();
            server.stop(0);
        }
    }

    @Test
    void aPageThatNeverEndsIsGivenUp() throws Exception {
        HttpHandler stalls = exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
        };
        assertThat(get(stalls, Duration.ofMillis(500)).toString()).contains("timed out");
    }

    @Test
    void aCutPageIsNotJudged() throws Exception {
        HttpHandler cut = exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().write('a');
            exchange.getResponseBody().flush();
            exchange.close();
        };
        assertThat(get(cut, Duration.ofSeconds(5))).isNotInstanceOf(PageReply.Content.class);
    }

    @Test
    void cancellingEndsTheWait() {
        Thread waiting = Thread.currentThread();
        assertThatThrownBy(() -> get(exchange -> waiting.interrupt(), Duration.ofSeconds(60)))
                .isInstanceOf(CancellationException.class);
    }
}
