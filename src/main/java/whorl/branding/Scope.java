package whorl.branding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.model.Names;

/**
 * A scope, with the review that Google asks for it.
 *
 * @param name short, such as "drive.file"
 */
public record Scope(String name, Level level) {
    /** UNKNOWN is a scope that the catalogue lacks. */
    public enum Level {
        NON_SENSITIVE,
        SENSITIVE,
        RESTRICTED,
        UNKNOWN
    }

    private static final String MAIL = "https://mail.google.com/";
    private static final Map<Level, String> CATALOGUE = Map.of(
            Level.NON_SENSITIVE,
            "openid userinfo.email userinfo.profile drive.file drive.appdata drive.install gmail.labels games_lite",
            Level.SENSITIVE,
            "gmail.send drive.apps.readonly calendar calendar.readonly calendar.events"
                    + " calendar.events.readonly contacts contacts.readonly spreadsheets"
                    + " spreadsheets.readonly documents documents.readonly presentations tasks"
                    + " tasks.readonly youtube youtube.readonly youtube.upload user.birthday.read"
                    + " user.phonenumbers.read cloud-platform firebase",
            Level.RESTRICTED,
            MAIL + " gmail.readonly gmail.modify gmail.compose gmail.metadata gmail.insert"
                    + " gmail.settings.basic drive drive.readonly drive.metadata"
                    + " drive.metadata.readonly drive.activity");
    private static final Map<String, Scope> KNOWN = CATALOGUE.entrySet().stream()
            .flatMap(level -> Stream.of(level.getValue().split(" ")).map(name -> new Scope(name, level.getKey())))
            .collect(Collectors.toMap(scope -> Names.scope(scope.name()), scope -> scope));

    public static Scope of(String scope) {
        return KNOWN.getOrDefault(Names.scope(scope), new Scope(Names.shortScope(scope), Level.UNKNOWN));
    }

    public static List<Scope> catalogue() {
        return KNOWN.values().stream()
                .sorted(Comparator.comparing(Scope::level).thenComparing(Scope::name))
                .toList();
    }

    /** Whether it is part of signing in, and so has no checkbox. */
    public boolean signsIn() {
        return name.equals("openid") || (name.startsWith("userinfo.") && level != Level.UNKNOWN);
    }

    public boolean needsReview() {
        return level == Level.SENSITIVE || level == Level.RESTRICTED;
    }

    public String description(PreviewLocale locale) {
        if (level == Level.UNKNOWN) {
            return locale.text("scope.unknown", Map.of("scope", name));
        }
        return locale.text("scope." + (name.equals(MAIL) ? "mail" : name));
    }
}
