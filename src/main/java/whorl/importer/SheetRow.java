package whorl.importer;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.ClientType;
import whorl.model.Fingerprint;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Role;
import whorl.model.Texts;
import whorl.model.Words;

/** One row of a team's sheet, with each cell checked as it is asked for. */
record SheetRow(Table.Row row, Map<Column, Integer> columns) {
    private static final Pattern NOTHING = Pattern.compile("(?i)[\\p{Pd}:]+|n/a|none|null");
    private static final Pattern AS_TEXT = Pattern.compile("=\"(.*)\"|'([^']*)");

    String text(Column column) {
        String text = Texts.trim(row.cell(columns.getOrDefault(column, -1)));
        Matcher marked = AS_TEXT.matcher(text); // two ways to keep a spreadsheet from rounding
        if (marked.matches()) {
            return Objects.requireNonNullElse(marked.group(1), marked.group(2));
        }
        return NOTHING.matcher(text).matches() ? "" : text;
    }

    boolean has(Column column) {
        return !text(column).isEmpty();
    }

    /** The first of these that is filled in, or else the first. */
    Column first(Column... choices) {
        return Stream.of(choices).filter(this::has).findFirst().orElse(choices[0]);
    }

    <T> @Nullable T get(Column column, Function<String, T> parser) {
        try {
            return has(column) ? parser.apply(text(column)) : null;
        } catch (InputException e) {
            throw fault(column, e.getMessage());
        }
    }

    InputException fault(Column column, String problem) {
        return row.fault(columns.getOrDefault(column, -1), problem);
    }

    @Nullable
    String clientId() {
        return get(Column.CLIENT_ID, Names::clientId);
    }

    /** A project ID starts with a letter, so digits under "Project" are its number. */
    @Nullable
    String project() {
        return projectIsNumber() ? null : get(Column.PROJECT, Names::projectId);
    }

    @Nullable
    String statedNumber() {
        return get(projectIsNumber() ? Column.PROJECT : Column.PROJECT_NUMBER, Names::projectNumber);
    }

    @Nullable
    String number() {
        String id = clientId();
        return id == null ? statedNumber() : Names.numberInClientId(id).orElseThrow();
    }

    private boolean projectIsNumber() {
        return text(Column.PROJECT).matches("[0-9]+");
    }

    Column appColumn() {
        return first(Column.PACKAGE, Column.BUNDLE, Column.APP);
    }

    @Nullable
    Fingerprint hash(boolean sha1) {
        Fingerprint named =
                sha1 ? get(Column.SHA1, Fingerprint::parseSha1) : get(Column.SHA256, Fingerprint::parseSha256);
        Fingerprint either = get(Column.FINGERPRINT, Fingerprint::parse);
        return named == null && either != null && either.isSha1() == sha1 ? either : named;
    }

    boolean hasHash() {
        return has(first(Column.SHA1, Column.SHA256, Column.FINGERPRINT));
    }

    List<String> addresses(Column column) {
        return Stream.of(text(column).split("[\\s\\h]*+[\\r\\n]|[\\h,;|]++(?=[A-Za-z][\\w+.-]{0,60}://)"))
                .map(Texts::trim)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The type as stated, or else the only one that fits the row's other cells. */
    @Nullable
    ClientType type() {
        Column stated = first(Column.TYPE, Column.PLATFORM);
        if (has(stated) && role(text(stated)) == null) {
            return get(stated, SheetRow::type);
        }
        Set<ClientType> fitting = EnumSet.noneOf(ClientType.class);
        if (hasHash()) {
            fitting.add(ClientType.ANDROID);
        }
        if (has(Column.BUNDLE)) {
            fitting.add(ClientType.IOS);
        }
        if (has(Column.ORIGINS) || text(Column.REDIRECTS).contains("https://")) {
            fitting.add(ClientType.WEB);
        }
        return fitting.size() == 1 ? fitting.iterator().next() : null;
    }

    private static ClientType type(String text) {
        return switch (Column.plain(text).replaceAll("oauth|client|application|app$", "")) {
            case "android", "1" -> ClientType.ANDROID;
            case "ios", "iphone", "2" -> ClientType.IOS;
            case "web", "server", "webserver", "backend", "3" -> ClientType.WEB;
            case "desktop" -> ClientType.DESKTOP;
            default -> Words.parse(ClientType.class, text);
        };
    }

    @Nullable
    Role role() {
        Role stated = get(
                Column.ROLE, text -> Objects.requireNonNullElseGet(role(text), () -> Words.parse(Role.class, text)));
        return stated != null ? stated : role(text(Column.TYPE));
    }

    private static @Nullable Role role(String text) {
        return switch (Column.plain(text).replaceAll("keystore|key|certificate|cert", "")) {
            case "debug" -> Role.DEBUG;
            case "release", "prod", "production" -> Role.RELEASE;
            case "upload" -> Role.UPLOAD;
            case "play", "googleplay", "playstore", "playsigning", "playappsigning", "appsigning" -> Role.PLAY;
            case "internalsharing", "internalappsharing" -> Role.INTERNAL_SHARING;
            default -> null;
        };
    }
}
