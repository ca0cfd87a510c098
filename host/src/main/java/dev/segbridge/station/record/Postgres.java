package dev.segbridge.station.record;

import dev.segbridge.error.InputException;
import dev.segbridge.error.StorageException;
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

  /** The key of a lock, so that stations that start together create the tables only once. */
  private static final long CREATION_LOCK = 0x5345_4742L;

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
    properties.setProperty("currentSchema", "segbridge");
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

  /** In a transaction, so that large results stream. */
  Connection connect(boolean forWriting) {
    Properties these = new Properties();
    these.putAll(properties);
    these.setProperty("socketTimeout", forWriting ? "30" : "0");
    Connection connection = null;
    try {
      connection = DriverManager.getConnection(url, these);
      connection.setAutoCommit(false);
      prepare(connection, forWriting);
      return connection;
    } catch (SQLException | InputException failure) {
      if (connection != null) {
        Sql.closeQuietly(connection);
      }
      throw failure instanceof SQLException sql ? explain(sql) : (InputException) failure;
    }
  }

  private void prepare(Connection connection, boolean create) throws SQLException {
    if (create) {
      Sql.run(connection, "SELECT pg_advisory_xact_lock(?)", CREATION_LOCK);
    }
    if (Sql.first(
            connection,
            String.class,
            "SELECT tablename::text FROM pg_tables WHERE schemaname = 'segbridge' AND tablename = 'format'")
        .isEmpty()) {
      if (!create) {
        throw new InputException(
            address + ": it holds no segbridge records yet. Run `segbridge sync` first.");
      }
      Sql.run(connection, "CREATE SCHEMA IF NOT EXISTS segbridge");
      Schema.create(connection, "PostgreSQL");
    }
    Schema.requireVersion(
        Sql.first(connection, Integer.class, "SELECT version FROM segbridge.format").orElse(0),
        address);
    connection.commit();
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
      case "42501" -> "Have the owner grant this user the rights that docs/line.md lists.";
      case "22P05" -> "Use a database whose encoding is UTF8. Nothing is lost.";
      default ->
          "Check the server and the network. Nothing is lost; the next sync goes on from here.";
    };
  }
}
