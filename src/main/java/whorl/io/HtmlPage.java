package whorl.io;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The frame and style of every page that Whorl writes. Its policy forbids scripts and outside files. */
public final class HtmlPage {
    private HtmlPage() {}

    /** The body is HTML already; the title is text. */
    public static String of(String title, String body) {
        return "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n<title>"
                + Markup.escape(title) + "</title>\n<style>\n" + new String(FileAccess.resource("page.css"), UTF_8)
                + "</style>\n<main>\n" + body + "</main>\n</html>\n";
    }
}
