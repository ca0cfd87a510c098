package dev.segbridge.station.record;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One-line statements. Values are always bound, never pasted into SQL. */
final class Sql {
  private Sql() {}

  static void run(Connection connection, String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      Schema.bind(statement, 1, List.of(values));
      statement.execute();
    }
  }

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  static <T> List<T> rows(Connection connection, RowReader<T> reader, String sql, Object... values)
      throws SQLException {
    List<T> all = new ArrayList<>();
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      Schema.bind(statement, 1, List.of(values));
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          all.add(reader.read(rows));
        }
      }
    }
    return all;
  }

  /** The first column of every row where it is not null. */
  static <T> List<T> column(Connection connection, Class<T> type, String sql, Object... values)
      throws SQLException {
    return rows(
            connection,
            row ->
                row.getObject(1) == null
                    ? Optional.<T>empty()
                    : Optional.of(row.getObject(1, type)),
            sql,
            values)
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  static <T> Optional<T> first(Connection connection, Class<T> type, String sql, Object... values)
      throws SQLException {
    return column(connection, type, sql, values).stream().findFirst();
  }

  static void closeQuietly(Connection connection) {
    try {
      connection.close();
    } catch (SQLException lost) {
      // Everything that was committed is safe, so there is nothing to report.
    }
  }
}
