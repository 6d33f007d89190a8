package whorl.pages.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import whorl.model.Texts;

/** A page as it looks without JavaScript. */
final class Page {
    private static final int MOST_TAGS = 100_000;

    // In characters of visible text. A page that scripts fill in often has a menu or a notice of its own.
    private static final int LEAST_TEXT = 30;
    private static final int LEAST_TEXT_BESIDE_SCRIPTS = 100;
    private static final int LEAST_TEXT_BESIDE_PASSWORD = 300;
    private static final int LONGEST_NOTICE = 300;

    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?(\\w[\\w.:-]{0,40})");
    private static final Pattern READABLE = Pattern.compile("(?is)(text/|application/xhtml).*|");
    private static final Pattern REFRESH =
            Pattern.compile("(?i)\\s*+\\d{1,2}\\s*+[;,]\\s*+(?:url\\s*+=\\s*+)?['\"]?([^'\"]++)['\"]?\\s*+");
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*+:\\s*+none|visibility\\s*+:\\s*+hidden");

    private final String url;
    private final Document document;
    private final List<String> links;
    private final boolean hasScripts;
    private final String text;

    private Page(String url, Document document) {
        this.url = url;
        this.document = document;
        hasScripts = document.selectFirst("script:not([type*=json])") != null;
        document.select("script, style, template").remove();
        Element baseTag = document.selectFirst("base[href]");
        String base = baseTag == null
                ? url
                : PageAddresses.resolve(url, baseTag.attr("href")).orElse(url);
        // A link in a folded menu counts, so links are taken before hidden parts go.
        links = document.select("a[href], area[href]").stream()
                .map(link -> link.attr("href"))
                .distinct()
                .flatMap(reference -> PageAddresses.resolve(base, reference).stream())
                .toList();
        // Pages hide their whole body until it has loaded.
        document.body().getAllElements().stream()
                .skip(1)
                .filter(Page::isHidden)
                .toList()
                .forEach(Element::empty);
        text = document.body().text();
    }

    /** Why this content cannot be read as a page, if it cannot. */
    static Optional<String> unreadable(PageReply.Content content) {
        String raw = new String(content.bytes().toArray(), ISO_8859_1);
        if (raw.startsWith("%PDF-")
                || (content.type() != null && !READABLE.matcher(content.type()).matches())) {
            return Optional.of("is not HTML or text");
        }
        return raw.chars().filter(each -> each == '<').count() > MOST_TAGS
                ? Optional.of("has more than the limit of " + MOST_TAGS + " tags")
                : Optional.empty();
    }

    static Page parse(String url, PageReply.Content content) {
        Matcher named = CHARSET.matcher(String.valueOf(content.type()));
        String charset = named.find() && Charset.isSupported(named.group(1)) ? named.group(1) : null;
        try {
            return new Page(
                    url, Jsoup.parse(new ByteArrayInputStream(content.bytes().toArray()), charset, url));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A notice that asks for JavaScript is no content either. */
    private static boolean isHidden(Element element) {
        if (element.nameIs("noscript") && element.stream().limit(LONGEST_NOTICE).count() < LONGEST_NOTICE) {
            String notice = Texts.lower(element.text());
            return notice.length() < LONGEST_NOTICE && notice.contains("javascript");
        }
        return element.hasAttr("hidden")
                || HIDDEN.matcher(element.attr("style")).find();
    }

    /** Its address after redirects. */
    String url() {
        return url;
    }

    String text() {
        return text;
    }

    String title() {
        return document.title();
    }

    List<String> links() {
        return links;
    }

    boolean hasScripts() {
        return hasScripts;
    }

    /** Where a name may stand. Styles can join or part neighbouring elements, so the text is given both ways. */
    List<String> namingTexts() {
        return List.of(
                title(),
                document.select("meta[property=og:site_name], meta[name=og:site_name]")
                        .attr("content"),
                text,
                document.body().nodeStream(TextNode.class).map(TextNode::text).collect(joining(" ")));
    }

    /** Where a meta tag sends the browser, unless it only reloads the page. */
    Optional<String> refreshTarget() {
        Matcher refresh =
                REFRESH.matcher(document.select("meta[http-equiv=refresh]").attr("content"));
        return refresh.matches()
                ? PageAddresses.resolve(url, refresh.group(1)).filter(target -> !target.equals(url))
                : Optional.empty();
    }

    boolean isOnlySignIn() {
        return document.selectFirst("input[type=password]") != null && amountOfText() < LEAST_TEXT_BESIDE_PASSWORD;
    }

    boolean isNearlyEmpty() {
        return amountOfText() < (hasScripts ? LEAST_TEXT_BESIDE_SCRIPTS : LEAST_TEXT);
    }

    /** An ideograph says about as much as three letters. */
    private int amountOfText() {
        return text.codePoints()
                .map(point -> Character.isIdeographic(point) ? 3 : 1)
                .sum();
    }
}
