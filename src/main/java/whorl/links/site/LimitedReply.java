package whorl.links.site;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import whorl.model.Bytes;
import whorl.model.Texts;

/** Collects a reply, and hangs up as soon as it is known to be of no use. */
final class LimitedReply implements HttpResponse.BodySubscriber<Fetched> {
    private final HttpResponse.ResponseInfo head;
    private final int limit;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private final CompletableFuture<Fetched> result = new CompletableFuture<>();
    private Runnable hangUp = () -> {};

    LimitedReply(HttpResponse.ResponseInfo head, int limit) {
        this.head = head;
        this.limit = limit;
    }

    @Override
    public CompletionStage<Fetched> getBody() {
        return result;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        hangUp = subscription::cancel;
        if (head.statusCode() == 200) {
            subscription.request(Long.MAX_VALUE);
        } else {
            refuse(badStatus());
        }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            if (buffer.remaining() > limit - content.size()) {
                refuse(Fetched.Failure.tooLarge(limit));
                return;
            }
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            content.writeBytes(bytes);
        }
    }

    @Override
    public void onError(Throwable fault) {
        result.completeExceptionally(fault);
    }

    @Override
    public void onComplete() {
        result.complete(new Fetched.Body(
                new Bytes(content.toByteArray()),
                head.headers().firstValue("Content-Type").orElse("")));
    }

    private void refuse(Fetched.Failure failure) {
        result.complete(failure);
        hangUp.run();
    }

    private Fetched.Failure badStatus() {
        int status = head.statusCode();
        Optional<String> location = head.headers().firstValue("Location");
        if (status / 100 == 3 && location.isPresent()) {
            return new Fetched.Failure(
                    "redirects to " + Texts.quote(location.get()) + " with status " + status,
                    "Serve the file at this very address; phones follow no redirect.",
                    false);
        }
        String fix =
                switch (status) {
                    case 404, 410 ->
                        "Publish the file at this address; some hosts leave out folders whose name starts with a dot.";
                    case 401, 403, 429 -> "Let anyone read the file, with no sign-in, bot check or rate limit.";
                    default -> "Make the server answer with status 200 and the file.";
                };
        return new Fetched.Failure("answers with status " + status, fix, false);
    }
}
