package whorl.trials;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Looks at a registry's file with none of Whorl's code. */
final class Sql {
    private Sql() {}

    static Connection open(Path file) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    }

    static void run(Path file, String script) throws SQLException {
        try (Connection connection = open(file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    static List<String> rows(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> all = new ArrayList<>();
            while (rows.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                    row.add(rows.getString(i));
                }
                all.add(row.toString());
            }
            return all;
        }
    }

    /** The format, soundness, schema and every row but the random revision. */
    static List<String> dump(Path file) throws SQLException {
        try (Connection connection = open(file)) {
            List<String> all = new ArrayList<>();
            for (String query : List.of(
                    "PRAGMA user_version",
                    "PRAGMA integrity_check",
                    "PRAGMA foreign_key_check",
                    "SELECT sql FROM sqlite_schema ORDER BY name")) {
                all.addAll(rows(connection, query));
            }
            for (String table : rows(
                    connection,
                    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'state' ORDER BY name")) {
                rows(connection, "SELECT * FROM " + table).stream().sorted().forEach(all::add);
            }
            return all;
        }
    }
}
