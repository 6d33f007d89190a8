package whorl.google.credentials.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.api.client.http.ByteArrayContent;
import com.google.api.client.http.HttpContent;
import com.google.api.client.http.HttpTransport;
import com.google.api.client.http.LowLevelHttpRequest;
import com.google.api.client.http.LowLevelHttpResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import whorl.google.Backoff;
import whorl.google.Http;
import whorl.model.InputException;
import whorl.model.Unavailable;

/**
 * Sends the auth library's token requests through {@link Http}, for its proxy, its limits and its refusal of redirects.
 * The library sees only a success, since its own errors quote whole replies.
 */
final class TokenTransport extends HttpTransport {
    /** It would log the request's form. The field keeps the logger, and so its level, alive. */
    private static final Logger LIBRARY_LOG = Logger.getLogger(HttpTransport.class.getName());

    private final Http http = new Http();
    private final String file;
    private final Backoff backoff;

    TokenTransport(String file, Backoff backoff) {
        this.file = file;
        this.backoff = backoff;
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    @Override
    protected LowLevelHttpRequest buildRequest(String method, String url) {
        return new LowLevelHttpRequest() {
            @Override
            public void addHeader(String name, String value) {
                // The library adds only usage metrics.
            }

            @Override
            public LowLevelHttpResponse execute() throws IOException {
                ByteArrayOutputStream form = new ByteArrayOutputStream();
                getStreamingContent().writeTo(form);
                return new Success(post(url, new ByteArrayContent(getContentType(), form.toByteArray())));
            }
        };
    }

    private byte[] post(String url, HttpContent form) {
        for (int attempt = 1; ; attempt++) {
            Http.Reply reply;
            try {
                reply = http.stream("POST", url, null, form, response -> Http.reply(url, response));
            } catch (Unavailable broken) {
                if (backoff.waitAfter(attempt, Duration.ZERO)) {
                    continue;
                }
                throw broken;
            }
            if (reply.ok()) {
                return reply.body().getBytes(UTF_8);
            }
            boolean passing = reply.status() == 429 || reply.status() >= 500;
            if (!passing) {
                throw refusal(reply);
            }
            if (!backoff.waitAfter(attempt, Duration.ZERO)) {
                throw new Unavailable(reply.url() + " keeps failing (status " + reply.status() + "). Try again later");
            }
        }
    }

    private Unavailable refusal(Http.Reply reply) {
        String code = errorCode(reply);
        String advice = code.isEmpty()
                ? "Check its token_uri, and the proxy"
                : "Its key or sign-in may be revoked or expired, or this computer's clock may be wrong. Make a new key,"
                        + " or run 'gcloud auth application-default login' again";
        return new Unavailable(reply.url() + " gives no token for " + file + " (status " + reply.status()
                + (code.isEmpty() ? "" : ": " + code) + "). " + advice);
    }

    /** Only the code, since a description may repeat what was sent. */
    private static String errorCode(Http.Reply reply) {
        try {
            String code = reply.json().get("error").optionalText();
            return code != null && code.matches("[a-z_]{1,40}") ? code : "";
        } catch (InputException notJson) {
            return "";
        }
    }

    private static final class Success extends LowLevelHttpResponse {
        private final byte[] body;

        Success(byte[] body) {
            this.body = body;
        }

        @Override
        public InputStream getContent() {
            return new ByteArrayInputStream(body);
        }

        @Override
        public @Nullable String getContentEncoding() {
            return null;
        }

        @Override
        public long getContentLength() {
            return body.length;
        }

        @Override
        public String getContentType() {
            return "application/json; charset=UTF-8";
        }

        @Override
        public String getStatusLine() {
            return "HTTP/1.1 200 OK";
        }

        @Override
        public int getStatusCode() {
            return 200;
        }

        @Override
        public String getReasonPhrase() {
            return "OK";
        }

        @Override
        public int getHeaderCount() {
            return 0;
        }

        @Override
        public String getHeaderName(int index) {
            throw new IndexOutOfBoundsException(index);
        }

        @Override
        public String getHeaderValue(int index) {
            throw new IndexOutOfBoundsException(index);
        }
    }
}
