package dev.segbridge.station.record;

import dev.segbridge.error.InputException;
import dev.segbridge.error.StorageException;
import dev.segbridge.error.UserFacingException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The factory's database. Its password comes from the environment, and is in no message. */
public final class Postgres {
  private static final List<String> PASSWORD_VARIABLES =
      List.of("SEGBRIDGE_DB_PASSWORD", "PGPASSWORD");
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:jdbc:)?postgres(?:ql)?://(?:([^@/:?]+)@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?/([^?@/]+)(\\?.*)?");

  /**
   * The key of a lock, so that stations that start together create or upgrade the tables only once.
   */
  private static final long CREATION_LOCK = 0x5345_4742L;

  /** The server ends the session of a station that has gone from the network. */
  private static final String SETTINGS =
      "SET search_path = segbridge; SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5";

  private static final String WRITER_SETTINGS =
      "SET idle_in_transaction_session_timeout = '5s'; SET lock_timeout = '10s'; SET statement_timeout = '25s';"
          + " SET default_transaction_isolation = 'read committed'; SET jit = off";

  /** The driver logs what it also throws. A logger keeps its level only while it is held. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final String address;
  private final String url;
  private final Properties properties = new Properties();

  private Postgres(Matcher parts, Map<String, String> environment) {
    address = parts.group();
    url =
        "jdbc:postgresql://"
            + parts.group(2)
            + Objects.toString(parts.group(3), "")
            + "/"
            + parts.group(4)
            + Objects.toString(parts.group(5), "");
    Optional.ofNullable(parts.group(1))
        .or(() -> Optional.ofNullable(environment.get("PGUSER")))
        .ifPresent(user -> properties.setProperty("user", user));
    PASSWORD_VARIABLES.stream()
        .filter(environment::containsKey)
        .findFirst()
        .ifPresent(name -> properties.setProperty("password", environment.get(name)));
    properties.setProperty("connectTimeout", "5");
    properties.setProperty("loginTimeout", "10");
    properties.setProperty("tcpKeepAlive", "true");
  }

  public static boolean isAddress(String text) {
    return text.contains("://");
  }

  /** A refused address is not repeated, since it may hold a password. */
  public static Postgres at(String address, Map<String, String> environment) {
    if (address.matches("(?is).*(://[^/]*:.*@|password).*")) {
      throw new InputException(
          "The address holds a password, which others could read. Leave it out, and put it in "
              + PASSWORD_VARIABLES.get(0)
              + ".");
    }
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()
        || (parts.group(3) != null && !isPort(Integer.parseInt(parts.group(3).substring(1))))) {
      throw new InputException(
          "Write the database's address as postgresql://USER@HOST:PORT/DATABASE, with a port from 1 to 65535.");
    }
    DRIVER_LOG.setLevel(Level.OFF);
    return new Postgres(parts, environment);
  }

  private static boolean isPort(int number) {
    return number >= 1 && number <= 0xFFFF;
  }

  @Override
  public String toString() {
    return address;
  }

  /** Reads one moment's records, in a transaction, so that large results stream. */
  Database read() {
    return connect(
        Map.of("socketTimeout", "0"),
        connection -> {
          connection.setAutoCommit(false);
          Sql.run(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
          int format = format(connection);
          if (format == 0) {
            throw new InputException(
                address + ": it holds no segbridge records yet. Run `segbridge sync` first.");
          }
          return new Database(connection, format, this::explain, null);
        });
  }

  /**
   * Connects to a server in the current format. Each statement is one message and commits by
   * itself, so a station whose cable is pulled holds no lock.
   */
  Connection write() {
    return connect(
        Map.of("socketTimeout", "30", "preferQueryMode", "simple"),
        connection -> {
          Sql.run(connection, WRITER_SETTINGS);
          if (format(connection) < Schema.VERSION) {
            upgrade(connection);
          }
          return connection;
        });
  }

  private interface Preparation<T> {
    T run(Connection connection) throws SQLException;
  }

  private <T> T connect(Map<String, String> options, Preparation<T> preparation) {
    Properties these = new Properties();
    these.putAll(properties);
    these.putAll(options);
    Connection connection = null;
    try {
      connection = DriverManager.getConnection(url, these);
      Sql.run(connection, SETTINGS);
      return preparation.run(connection);
    } catch (SQLException | UserFacingException failure) {
      if (connection != null) {
        Sql.closeQuietly(connection);
      }
      throw failure instanceof SQLException sql ? explain(sql) : (UserFacingException) failure;
    }
  }

  /** The server's format, or 0 if it has no tables yet. */
  private int format(Connection connection) throws SQLException {
    if (Sql.first(
            connection,
            String.class,
            "SELECT tablename::text FROM pg_tables WHERE schemaname = 'segbridge' AND tablename = 'format'")
        .isEmpty()) {
      return 0;
    }
    int format =
        Sql.first(
                connection,
                Integer.class,
                "SELECT greatest(version, (to_jsonb(f) ->> 'current_version')::integer) FROM segbridge.format f")
            .orElse(0);
    Schema.requireVersion(format, address);
    return format;
  }

  /** Creates or upgrades the tables, in one transaction. */
  private void upgrade(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    Sql.run(connection, "SELECT pg_advisory_xact_lock(?)", CREATION_LOCK);
    int format = format(connection);
    if (format == 0) {
      Sql.run(connection, "CREATE SCHEMA IF NOT EXISTS segbridge");
      Schema.create(connection, "PostgreSQL");
    } else if (format == 1) {
      requireOwner(connection);
      Schema.upgrade(connection, "PostgreSQL");
    }
    connection.commit();
    connection.setAutoCommit(true);
  }

  /**
   * It also acts as the owner, so that an administrator's upgrade does not change who owns what.
   */
  private void requireOwner(Connection connection) throws SQLException {
    String owner =
        Sql.first(
                connection,
                String.class,
                "SELECT tableowner::text FROM pg_tables WHERE schemaname = 'segbridge' AND tablename = 'units'")
            .orElse("");
    if (!Sql.first(connection, Boolean.class, "SELECT pg_has_role(?::name, 'MEMBER')", owner)
        .orElse(false)) {
      throw new StorageException(
          address
              + ": its records are in format 1, and only their owner can upgrade them. Run `segbridge sync` once as the user "
              + owner
              + ". Nothing is lost; the next sync goes on from here.");
    }
    Sql.run(connection, "SELECT set_config('role', ?, true)", owner);
  }

  /**
   * The server and the driver never repeat a password. It is not masked, because masking a word
   * that equals it would reveal it.
   */
  StorageException explain(SQLException failure) {
    // A batch's own message is the whole statement, with its values.
    SQLException cause = Objects.requireNonNullElse(failure.getNextException(), failure);
    String said = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new StorageException(
        address
            + ": "
            + said
            + (said.endsWith(".") ? " " : ". ")
            + remedy(Objects.toString(cause.getSQLState(), ""), said));
  }

  private static String remedy(String state, String said) {
    if (state.startsWith("08") && (said.contains("SSL") || said.contains("sslmode"))) {
      return "Check sslmode in the address, and the server's certificate.";
    }
    return switch (state) {
      case "28000", "28P01", "08004" ->
          "Check the user, and the password in " + PASSWORD_VARIABLES.get(0) + ".";
      case "3D000" -> "Create the database, or correct its name in the address.";
      case "42501" -> "Have the owner grant this user the rights that docs/records.md lists.";
      case "55P03" ->
          "Another session holds a lock; pg_stat_activity on the server names it. Nothing is lost.";
      case "22P05" -> "Use a database whose encoding is UTF8. Nothing is lost.";
      default ->
          "Check the server and the network. Nothing is lost; the next sync goes on from here.";
    };
  }
}
