package whorl.google.api;

import com.google.api.client.googleapis.json.GoogleJsonError;
import com.google.api.client.json.gson.GsonFactory;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import whorl.google.Access;
import whorl.google.Http.Reply;
import whorl.io.Json;
import whorl.io.JsonNode;
import whorl.model.GooglePages;
import whorl.model.InputException;
import whorl.model.Texts;

/** What a reply other than success means. */
record ErrorReply(Reply reply, String message, String reason, String service, String consumer) {
    private static final int LONGEST_MESSAGE = 300;

    static ErrorReply of(Reply reply) {
        String message = "";
        String reason = "";
        try {
            JsonNode error = reply.json().get("error");
            if (!error.isObject()) {
                throw error.fault("is no error of Google's");
            }
            GoogleJsonError known =
                    GsonFactory.getDefaultInstance().fromString(Json.compact(error), GoogleJsonError.class);
            message = text(known.getMessage());
            reason = known.getErrors() == null
                    ? ""
                    : known.getErrors().stream()
                            .map(each -> text(each.getReason()))
                            .findFirst()
                            .orElse("");
            // The library's details lack the metadata.
            for (JsonNode detail : error.get("details").items()) {
                if (text(detail.get("@type")).endsWith("google.rpc.ErrorInfo")) {
                    JsonNode metadata = detail.get("metadata");
                    return new ErrorReply(
                            reply,
                            message,
                            text(detail.get("reason")),
                            text(metadata.get("service")),
                            text(metadata.get("consumer")).replaceFirst("^projects/", ""));
                }
            }
        } catch (InputException | IOException | IllegalArgumentException notGooglesShape) {
            // A proxy's page, say. The status alone has to do.
        }
        return new ErrorReply(reply, message, reason, "", "");
    }

    private static String text(JsonNode node) {
        return text(node.optionalText());
    }

    private static String text(@Nullable String written) {
        String text = Objects.requireNonNullElse(written, "")
                .replaceAll("[\\p{Cc}\\p{Cf}]+", " ")
                .strip();
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text;
    }

    boolean isPassing() {
        return reply.status() == 429 || reply.status() >= 500 || reason.equals("RATE_LIMIT_EXCEEDED");
    }

    boolean lacksScope() {
        return reply.status() == 403
                && (reason.equals("ACCESS_TOKEN_SCOPE_INSUFFICIENT")
                        || reply.headers().getOrDefault("www-authenticate", "").contains("insufficient_scope"));
    }
    /** The wait that Retry-After asks for, in seconds or as a date; zero if it is absent or unreadable. */
    Duration askedWait(Instant now) {
        String value = reply.headers().getOrDefault("retry-after", "").strip();
        if (value.matches("[0-9]+")) {
            return Duration.ofSeconds(value.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(value));
        }
        try {
            Instant until = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return until.isAfter(now) ? Duration.between(now, until) : Duration.ZERO;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    Busy busy(Duration asked) {
        return new Busy((reply.status() >= 500 ? "Google keeps failing" : "Google is limiting requests") + said()
                + ". Try again " + (asked.isZero() ? "later" : "in " + Texts.count(asked.toSeconds(), "second")));
    }

    Refusal refusal(Access access) {
        String quota = access.quotaProject();
        if (reason.equals("USER_PROJECT_DENIED")) {
            return new Refusal(
                    "this account may not use " + (quota == null ? "its quota project" : "the quota project " + quota)
                            + ". Check the ID, and give the account the role Service Usage Consumer there"
                            + " (serviceusage.services.use),"
                            + " or name another with --quota-project",
                    reply.status(),
                    null);
        }
        if (quota == null && lacksQuotaProject()) {
            return new Refusal(
                    "these credentials need a quota project. Name a project of yours in which "
                            + (service.isEmpty() ? "the API" : service)
                            + " is enabled, with --quota-project or the window's Quota project",
                    reply.status(),
                    null);
        }
        if (reason.equals("SERVICE_DISABLED")) {
            return new Refusal(
                    (service.isEmpty() ? "The API" : "The API " + service) + " is switched off in "
                            + (consumer.isEmpty() ? "the project" : "project " + consumer)
                            + ", " + (quota == null ? access.clientProject() : "the quota project")
                            + ". Enable it there, wait a few minutes and try again",
                    reply.status(),
                    GooglePages.enableApi(service, consumer));
        }
        String cause =
                switch (reply.status()) {
                    case 401, 403 -> "this account is not allowed to";
                    case 404 -> "Google does not know it";
                    default -> "Google refused";
                };
        return new Refusal(cause + said(), reply.status(), null);
    }

    /** Without one, Google names gcloud's own project as the place to enable the API, which nobody can do. */
    private boolean lacksQuotaProject() {
        return reason.equals("SERVICE_DISABLED") && Texts.lower(reply.body()).contains("quota project");
    }

    private String said() {
        return " (status " + reply.status() + (message.isEmpty() ? "" : ": " + message) + ")";
    }
}
