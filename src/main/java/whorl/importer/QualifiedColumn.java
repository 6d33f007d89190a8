package whorl.importer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.ClientType;
import whorl.model.Role;

/** A column for one role or type of client, such as "Debug SHA-1" or "Web client ID". */
record QualifiedColumn(
        Column column, @Nullable ClientType type, @Nullable Role role) {
    private static final Pattern TYPE = Pattern.compile("android|ios|web|server|desktop");

    /** Nothing for a header with no role or type in it. */
    static Optional<QualifiedColumn> named(String header) {
        String plain = Column.plain(header);
        Matcher type = TYPE.matcher(plain);
        ClientType stated = type.find() ? SheetRow.type(type.group()) : null;
        Role role = RoleWords.in(header).orElse(null);
        String rest = TYPE.matcher(RoleWords.without(plain)).replaceAll("").replace("keystore", "key");
        Column column =
                rest.equals("client") ? Column.CLIENT_ID : Column.named(rest).orElse(null);
        if (column == Column.CLIENT_ID && (stated != null || role != null)) {
            return Optional.of(new QualifiedColumn(column, requireNonNullElse(stated, ClientType.ANDROID), role));
        }
        boolean hash = column == Column.SHA1 || column == Column.SHA256 || column == Column.FINGERPRINT;
        return column != null && hash && (role != null || stated == ClientType.ANDROID)
                ? Optional.of(new QualifiedColumn(column, null, role))
                : Optional.empty();
    }

    /** One row for each client and each key of a row that has such columns. */
    static List<SheetRow> split(Table.Row row, Map<Column, Integer> plain, Map<QualifiedColumn, Integer> qualified) {
        Map<Column, Integer> shared = new EnumMap<>(plain);
        shared.keySet()
                .retainAll(EnumSet.of(
                        Column.PROJECT,
                        Column.PROJECT_NAME,
                        Column.PROJECT_NUMBER,
                        Column.OWNER,
                        Column.NOTES,
                        Column.PACKAGE,
                        Column.BUNDLE,
                        Column.APP));
        Map<Optional<Role>, Map<Column, Integer>> hashes = new LinkedHashMap<>();
        Map<QualifiedColumn, Integer> clients = new LinkedHashMap<>();
        SheetRow whole = new SheetRow(row, plain, null, null);
        Stream.of(Column.SHA1, Column.SHA256, Column.FINGERPRINT)
                .filter(whole::has)
                .forEach(hash -> hashes.computeIfAbsent(Optional.empty(), none -> new EnumMap<>(Column.class))
                        .put(hash, requireNonNull(plain.get(hash))));
        qualified.forEach((header, position) -> {
            if (!SheetRow.value(row.cell(position)).isEmpty()) {
                if (header.column == Column.CLIENT_ID) {
                    clients.put(header, position);
                } else {
                    hashes.computeIfAbsent(Optional.ofNullable(header.role), role -> new EnumMap<>(Column.class))
                            .put(header.column, position);
                }
            }
        });
        if (whole.has(Column.CLIENT_ID)) {
            boolean typed = whole.has(whole.first(Column.TYPE, Column.PLATFORM)) || hashes.isEmpty();
            clients.put(
                    new QualifiedColumn(Column.CLIENT_ID, typed ? whole.type() : ClientType.ANDROID, null),
                    requireNonNull(plain.get(Column.CLIENT_ID)));
        }
        List<SheetRow> rows = new ArrayList<>();
        Set<Optional<Role>> paired = new HashSet<>();
        boolean oneAndroidClient = clients.keySet().stream()
                        .filter(header -> header.type == ClientType.ANDROID)
                        .count()
                == 1;
        clients.forEach((header, position) -> {
            Map<Column, Integer> columns = new EnumMap<>(shared);
            columns.put(Column.CLIENT_ID, position);
            // A client has one SHA-1: that of its own role, or the row's only one.
            Optional<Role> role = header.role == null && oneAndroidClient && hashes.size() == 1
                    ? hashes.keySet().iterator().next()
                    : Optional.ofNullable(header.role);
            if (header.type == ClientType.ANDROID) {
                columns.putAll(hashes.getOrDefault(role, Map.of()));
                paired.add(role);
            } else if (header.type != ClientType.IOS) {
                columns.keySet().removeAll(EnumSet.of(Column.PACKAGE, Column.BUNDLE, Column.APP));
                Stream.of(Column.ORIGINS, Column.REDIRECTS)
                        .filter(plain::containsKey)
                        .forEach(list -> columns.put(list, requireNonNull(plain.get(list))));
            }
            rows.add(new SheetRow(row, columns, header.type, role.orElseGet(whole::role)));
        });
        hashes.forEach((role, own) -> {
            if (!paired.contains(role)) {
                own.putAll(shared);
                rows.add(new SheetRow(row, own, null, role.orElseGet(whole::role)));
            }
        });
        return rows.isEmpty() ? List.of(whole) : rows;
    }
}
