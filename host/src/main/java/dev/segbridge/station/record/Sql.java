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

  /** The first column of every row where it is not null. */
  static <T> List<T> column(Connection connection, Class<T> type, String sql, Object... values)
      throws SQLException {
    List<T> column = new ArrayList<>();
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      Schema.bind(statement, 1, List.of(values));
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          if (rows.getObject(1) != null) {
            column.add(rows.getObject(1, type));
          }
        }
      }
    }
    return column;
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
