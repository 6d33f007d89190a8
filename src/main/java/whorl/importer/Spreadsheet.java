package whorl.importer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.ClientType;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Role;
import whorl.model.Texts;

/** A team's own sheet of clients and keys. Only a client ID shows that Google knows a fingerprint. */
final class Spreadsheet {
    private final Collected found;

    /** The projects named beside each project number and each app. */
    private final Map<String, Set<String>> projects = new HashMap<>();

    private final Map<String, Fields> clients = new HashMap<>();
    private final Map<QualifiedColumn, Integer> qualified = new LinkedHashMap<>();
    private final Map<String, Set<String>> numbersByApp = new HashMap<>();
    private final List<Table.Row> leftOut = new ArrayList<>();

    private final SheetKeyNotes keyNotes;
    private final BiConsumer<Table.Row, InputException> onFault;

    private Spreadsheet(Collected found, BiConsumer<Table.Row, InputException> onFault) {
        this.found = found;
        this.onFault = onFault;
        keyNotes = new SheetKeyNotes(found);
    }

    static Collected read(Table table, Collected found) {
        read(table, table.header(), table.rows(), found, (row, fault) -> {
            throw fault;
        });
        return found;
    }

    /** Reads some of a table's rows, as if it had the given header. A faulty row may leave part of its facts behind. */
    static void read(
            Table table,
            List<String> header,
            List<Table.Row> lines,
            Collected found,
            BiConsumer<Table.Row, InputException> onFault) {
        Spreadsheet sheet = new Spreadsheet(found, onFault);
        Map<Column, Integer> columns = sheet.columns(header, lines);
        List<SheetRow> rows = new ArrayList<>();
        for (Table.Row line : lines) {
            sheet.attempt(line, () -> {
                List<SheetRow> parts = sheet.parts(line, columns);
                parts.forEach(sheet::learnProject);
                rows.addAll(parts);
            });
        }
        if (sheet.leftOut.size() == lines.size()) {
            throw new InputException("no row under the header in row " + table.headerRow()
                    + " has a client ID, an app or a fingerprint");
        }
        rows.forEach(row -> sheet.attempt(row.row(), () -> sheet.readRow(row)));
        sheet.keyNotes.finish();
        sheet.leftOut.removeIf(line ->
                line.cells().stream().allMatch(cell -> Column.plain(cell).isEmpty()));
        if (!sheet.leftOut.isEmpty()) {
            found.note("Rows left out, since they have no client ID, app or fingerprint: "
                    + Texts.list(sheet.leftOut.stream().map(Table.Row::number).toList()) + ".");
        }
    }

    private void attempt(Table.Row line, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            onFault.accept(line, e);
        }
    }

    /** The clients, keys and apps of one line. */
    private List<SheetRow> parts(Table.Row line, Map<Column, Integer> columns) {
        line.requireFitsHeader();
        List<SheetRow> parts = qualified.isEmpty()
                ? List.of(new SheetRow(line, columns, null, null))
                : QualifiedColumn.split(line, columns, qualified);
        SheetRow row = parts.get(0);
        if (row.has(Column.CLIENT_ID) || row.hasHash() || row.has(row.appColumn())) {
            return parts;
        }
        if (line.cells().stream().anyMatch(cell -> cell.contains(".apps.googleusercontent.com"))) {
            throw line.fault(-1, "its client ID is not under a header such as \"Client ID\"");
        }
        leftOut.add(line);
        return List.of();
    }

    private Map<Column, Integer> columns(List<String> header, List<Table.Row> rows) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (int i = 0; i < header.size(); i++) {
            Column column = Column.named(header.get(i)).orElse(null);
            QualifiedColumn special = QualifiedColumn.named(header.get(i)).orElse(null);
            Integer earlier = null;
            if (column != null) {
                earlier = columns.put(column, i);
            } else if (special != null) {
                earlier = qualified.put(special, i);
            }
            if (earlier != null) {
                throw new InputException("the columns " + Texts.quote(header.get(earlier)) + " and "
                        + Texts.quote(header.get(i)) + " mean the same; rename or remove one");
            }
        }
        settle(columns, Column.LOOSE_CLIENT, Column.CLIENT_ID, rows, ".*\\.apps\\.googleusercontent\\.com");
        settle(columns, Column.LOOSE_APP, Column.APP, rows, "[\\w-]++\\.[\\w.-]+");
        if (!qualified.isEmpty()
                || Stream.of(Column.SHA1, Column.SHA256, Column.FINGERPRINT).noneMatch(columns::containsKey)) {
            columns.remove(Column.EXPIRES); // a date belongs to one key, and such a row has several or none
        }
        List<String> ignored = IntStream.range(0, header.size())
                .filter(i -> !columns.containsValue(i)
                        && !qualified.containsValue(i)
                        && !header.get(i).isEmpty())
                .mapToObj(i -> Texts.quote(header.get(i)))
                .toList();
        if (!ignored.isEmpty()) {
            found.note("Columns ignored: " + Texts.list(ignored) + ".");
        }
        return columns;
    }

    /** A loosely named column counts if what stands in it has the right shape. */
    private static void settle(
            Map<Column, Integer> columns, Column loose, Column exact, List<Table.Row> rows, String shape) {
        Integer position = columns.remove(loose);
        if (position != null
                && rows.stream()
                        .anyMatch(row -> SheetRow.value(row.cell(position)).matches(shape))) {
            columns.putIfAbsent(exact, position);
        }
    }

    private void learnProject(SheetRow row) {
        String project = row.project();
        if (row.number() != null) {
            numbersByApp
                    .computeIfAbsent(row.text(row.appColumn()), app -> new TreeSet<>())
                    .add(row.number());
        }
        if (project != null) {
            Stream.of(row.number(), row.text(row.appColumn()))
                    .filter(clue -> clue != null && !clue.isEmpty())
                    .forEach(clue -> projects.computeIfAbsent(clue, unused -> new TreeSet<>())
                            .add(project));
        }
    }

    private @Nullable String project(SheetRow row) {
        Set<String> known =
                projects.getOrDefault(Objects.requireNonNullElse(row.number(), row.text(row.appColumn())), Set.of());
        if (row.project() != null || known.size() == 1) {
            return row.project() != null ? row.project() : known.iterator().next();
        }
        if (known.size() > 1) {
            return null;
        }
        // The import puts the project's ID in place of its number.
        Set<String> numbers = row.number() != null
                ? Set.of(row.number())
                : numbersByApp.getOrDefault(row.text(row.appColumn()), Set.of());
        if (numbers.size() == 1) {
            return numbers.iterator().next();
        }
        return row.hasHash() ? null : Import.UNNAMED_PROJECT;
    }

    private void readRow(SheetRow row) {
        if (keyNotes.read(row)
                && !row.has(Column.CLIENT_ID)
                && Stream.of(Column.PACKAGE, Column.BUNDLE, Column.APP).noneMatch(row.columns()::containsKey)) {
            found.note("With no column for the package, only the owners and notes of its keys were read.");
            return;
        }
        String project = project(row);
        String id = row.clientId();
        if (project != null) {
            add(
                    row,
                    FactKind.PROJECT,
                    new Fields()
                            .set("id", project)
                            .set("number", project.matches("[0-9]+") ? project : row.statedNumber())
                            .set("name", row.text(Column.PROJECT_NAME)));
        } else if (id != null || !row.hasHash()) {
            throw row.fault(
                    Column.PROJECT,
                    "the project ID is missing, and the other rows do not settle it; give it in a column \"Project\"");
        }
        if (id == null && row.hasHash()) {
            key(row, project);
        } else if (project != null && id != null) {
            client(row, project, id);
        } else if (project != null) {
            boolean ios = row.type() == ClientType.IOS;
            app(row, project, ios ? Platform.IOS : Platform.ANDROID);
        }
    }

    private void client(SheetRow row, String project, String id) {
        ClientType type = row.type();
        if (type == null) {
            throw row.fault(
                    Column.TYPE,
                    "the client's type is not clear; give android, ios, web or desktop in a column \"Type\"");
        }
        Fields fields = new Fields()
                .set("id", id)
                .set("project", project)
                .set("type", type)
                .set("name", row.text(Column.NAME));
        Platform platform = type.platform();
        if (platform != null) {
            fields.set("app", appId(row, platform));
        }
        if (type == ClientType.ANDROID) {
            if (row.hash(true) == null && row.has(row.first(Column.FINGERPRINT, Column.SHA1))) {
                throw row.fault(
                        row.first(Column.FINGERPRINT, Column.SHA1),
                        "this is a SHA-256; an Android client is registered with the SHA-1");
            }
            fields.set("sha1", row.hash(true));
            if (row.hash(true) == null) {
                found.note("An Android client with no SHA-1 of its own in its row does not show that"
                        + " any key is registered.");
            }
        }
        Fields earlier = clients.getOrDefault(id, new Fields());
        for (String name : List.of("project", "type", "app", "sha1")) {
            if (earlier.optional(name) != null
                    && fields.optional(name) != null
                    && !earlier.text(name).equals(fields.text(name))) {
                throw row.fault(
                        Column.CLIENT_ID,
                        "an earlier row gives this client another " + name + "; a client has only one");
            }
        }
        if (type == ClientType.WEB) {
            fields.setAll(
                    "origins",
                    Stream.concat(earlier.list("origins").stream(), row.addresses(Column.ORIGINS).stream())
                            .distinct()
                            .toList());
            fields.setAll(
                    "redirects",
                    Stream.concat(earlier.list("redirects").stream(), row.addresses(Column.REDIRECTS).stream())
                            .distinct()
                            .toList());
        }
        if ((platform == null && row.has(row.appColumn()))
                || (type != ClientType.ANDROID && row.hasHash())
                || (type != ClientType.WEB && row.has(row.first(Column.ORIGINS, Column.REDIRECTS)))) {
            found.note(
                    "Row " + row.row().number() + ": cells that do not apply to " + type.phrase() + " were ignored.");
        }
        clients.put(id, earlier.overlaid(fields));
        add(row, FactKind.CLIENT, fields);
        if (type == ClientType.ANDROID && row.hasHash() && (row.role() != null || row.hash(false) != null)) {
            key(row, project);
        }
    }

    private void key(SheetRow row, @Nullable String project) {
        String app = appId(row, Platform.ANDROID);
        if (app == null) {
            throw row.fault(row.appColumn(), "a fingerprint needs the package name of its app");
        }
        String name = row.get(Column.NAME, text -> text);
        if (!row.has(Column.CLIENT_ID)) {
            found.note("Rows with a fingerprint and no client ID were read as keys, not as registrations with Google.");
        }
        if (project == null) {
            found.key(new FoundKey(row.hash(true), row.hash(false), name, null, expires(row), row.role(), app, null));
            return;
        }
        if (row.role() == null) {
            found.note("Keys with no role were taken as release keys."
                    + " A column \"Role\" can say debug, release, upload or play.");
        }
        app(row, project, Platform.ANDROID);
        add(
                row,
                FactKind.KEY,
                new Fields()
                        .set("project", project)
                        .set("app", app)
                        .set("role", Objects.requireNonNullElse(row.role(), Role.RELEASE))
                        .set("sha1", row.hash(true))
                        .set("sha256", row.hash(false))
                        .set("name", name)
                        .set("expires", expires(row)));
    }

    /** 03/04/2030 is two dates, so only the ISO form counts. Another form does not stop the import. */
    private @Nullable Instant expires(SheetRow row) {
        try {
            return row.get(Column.EXPIRES, Names::instant);
        } catch (InputException e) {
            found.note("Expiry dates that are not in the form 2040-12-31 were ignored.");
            return null;
        }
    }

    private void app(SheetRow row, String project, Platform platform) {
        add(
                row,
                FactKind.APP,
                new Fields().set("project", project).set("platform", platform).set("id", appId(row, platform)));
    }

    private static @Nullable String appId(SheetRow row, Platform platform) {
        Column column =
                platform == Platform.IOS ? row.first(Column.BUNDLE, Column.APP, Column.PACKAGE) : row.appColumn();
        return row.get(column, text -> Names.appId(platform, text));
    }

    private void add(SheetRow row, FactKind kind, Fields fields) {
        try {
            found.fact(kind, fields);
        } catch (InputException e) {
            throw row.row().fault(-1, e.getMessage());
        }
    }
}
