package whorl.pages.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import whorl.model.Texts;

/** What the words of a page say. */
final class PageText {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern MARKS = Pattern.compile("[™®©℠\\p{Cf}]");
    private static final Pattern EMAIL_OR_LINK = Pattern.compile("(?<!\\S)(?:[\\w.+-]++@|https?://|www\\.)[!-~]++");

    /** Only scripts that put spaces between words show where a name ends. */
    private static final String IN_WORD = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\d]";

    private static final Pattern GOOGLE = Pattern.compile("google|gmail(?!\\.com)|youtube api|谷歌|구글|グーグル|гугл|جوجل");

    /** Policies name these whether or not they say anything of a person's Google account. */
    private static final Pattern OTHER_PRODUCT =
            Pattern.compile("google(?:'s)?[ -](?:analytics|(?:web ?)?fonts?|ad(?:s|sense|mob|words)\\b"
                    + "|tag manager|maps|chrome|recaptcha|cloud|firebase|crashlytics|pay\\b|play(?! games))");

    private static final Pattern ACCOUNT = Pattern.compile(
            "account|\\b(?:sign|log)(?:s|ed|ged|ing|ging)?[ -]?in|auth(?:\\b|entic|oriz|oris)|user data|\\bapis?\\b"
                    + "|profile|gmail|drive|calendar|contacts|sheets|play games|konto|anmeld|cuenta|sesión|\\bcompte\\b|connexion|\\bconta\\b|\\bakun|hesab"
                    + "|аккаунт|アカウント|ログイン|계정|로그인|[账帐帳][号户號戶]|登[录入]");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?] |。");

    private PageText() {}

    /** As whole words, in any case. A name inside an email address or a link does not count. */
    static boolean names(List<String> texts, String name) {
        String wanted = plain(name);
        Pattern whole = Pattern.compile((wanted.matches(IN_WORD + ".*") ? "(?<!" + IN_WORD + ")" : "")
                + Pattern.quote(wanted)
                + (wanted.matches(".*" + IN_WORD) ? "(?!" + IN_WORD + ")" : ""));
        return texts.stream()
                .map(PageText::plain)
                .map(text -> wanted.contains(".")
                        ? text
                        : EMAIL_OR_LINK.matcher(text).replaceAll(""))
                .anyMatch(text -> whole.matcher(text).find());
    }

    /**
     * Any mention of Google counts, in any language, unless its other products explain it. Then a sentence has to
     * speak of accounts.
     */
    static boolean mentionsGoogleUserData(String policy) {
        String text = plain(policy);
        if (!OTHER_PRODUCT.matcher(text).find()) {
            return GOOGLE.matcher(text).find();
        }
        return SENTENCE_END
                .splitAsStream(OTHER_PRODUCT.matcher(text).replaceAll(""))
                .anyMatch(sentence -> GOOGLE.matcher(sentence).find()
                        && ACCOUNT.matcher(sentence).find());
    }

    private static String plain(String text) {
        String folded = Normalizer.normalize(MARKS.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
        return SPACES.matcher(Texts.lower(folded).replace('’', '\''))
                .replaceAll(" ")
                .strip();
    }
}
