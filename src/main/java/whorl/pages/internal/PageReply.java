package whorl.pages.internal;

import org.jspecify.annotations.Nullable;
import whorl.model.Bytes;

/** What one request for a page gave. Each cause is a phrase that follows the address. */
public sealed interface PageReply {
    /** A mirror knows no content type. */
    record Content(Bytes bytes, @Nullable String type) implements PageReply {}

    /** The location may be relative. */
    record Redirect(String location) implements PageReply {}

    /** Only people who are signed in get the page. */
    record SignIn(String cause) implements PageReply {}

    /** It is {@code offline} where the fault may be this computer's. */
    record Missing(String cause, String fix, boolean offline) implements PageReply {}

    /** The page is there, but Whorl cannot judge it. */
    record Unread(String cause) implements PageReply {}
}
