package dev.segbridge.station.record;

import dev.segbridge.error.InputException;
import dev.segbridge.error.StorageException;
import dev.segbridge.error.UserFacingException;
import dev.segbridge.io.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/** Opens a station's database file. */
final class Sqlite {
  /** "SEGB", which marks the file as ours. */
  private static final int APPLICATION_ID = 0x53454742;

  private static final int BUSY_MILLIS = 10_000;

  /**
   * This logger would print stack traces. It stays switched off only while a field refers to it.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.sqlite");

  private Sqlite() {}

  /** It never changes a file that is not ours, or is of a later format. */
  static Connection open(Path file, boolean create) {
    if (create && isOnShare(file)) {
      throw new InputException(
          file
              + ": a station's database must be on a local disk. Over a network, SQLite's log can lose"
              + " or damage results. Name a local file, and collect the results with --sync.");
    }
    if (!Files.isRegularFile(file)) {
      if (!create) {
        throw UserFiles.cannot("read", file, new NoSuchFileException(file.toString()));
      }
      UserFiles.requireWritable(file);
      requireNoOrphan(file);
    }
    loadLibrary();
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    // A reader on another machine must not move the log into the database when it closes.
    config.setReadOnly(isOnShare(file));

    Connection connection = null;
    try {
      connection = config.createConnection("jdbc:sqlite:" + uri(file));
      if (create && isEmpty(connection)) {
        initialise(connection);
      }
      if (number(connection, "PRAGMA application_id") != APPLICATION_ID) {
        throw foreign(file);
      }
      Schema.requireVersion(number(connection, "PRAGMA user_version"), file.toString());
      if (number(connection, "PRAGMA user_version") == 1) {
        upgrade(connection);
      }
      // On macOS a plain fsync leaves the data in the drive's cache.
      Sql.run(connection, "PRAGMA fullfsync = ON");

      return connection;
    } catch (SQLException | InputException failure) {
      if (connection != null) {
        Sql.closeQuietly(connection);
      }
      throw failure instanceof SQLException sql ? explain(file, sql) : (InputException) failure;
    }
  }

  private static boolean isOnShare(Path file) {
    return file.toAbsolutePath().toString().startsWith("\\\\");
  }

  /** SQLite refuses a URI with a host, so the server of a share goes into the path. */
  private static String uri(Path file) {
    String uri = file.toAbsolutePath().toUri().toString();
    return isOnShare(file) ? uri.replaceFirst("^file:/+", "file:////") : uri;
  }

  /** SQLite would delete the log of a database that was moved without it. */
  private static void requireNoOrphan(Path file) {
    Path log = file.resolveSibling(file.getFileName() + "-wal");
    if (log.toFile().length() > 0) {
      throw new InputException(
          log
              + " holds the last records of a database that has been moved. Move it too, as NEWNAME-wal, or delete it.");
    }
  }

  private static void loadLibrary() {
    LIBRARY_LOG.setLevel(Level.OFF);
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError failure) {
      throw new StorageException(
          "SQLite's library could not be unpacked into "
              + System.getProperty("java.io.tmpdir")
              + " and loaded. It needs room there, and a folder name within the code page. Name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
          failure);
    }
  }

  /** A key that changes if another file takes this name. It is empty if there is no such file. */
  static Optional<Object> identity(Path file) {
    try {
      // Windows has no such key, but lets nobody move an open database.
      return Optional.of(
          Objects.requireNonNullElse(
              Files.readAttributes(file, BasicFileAttributes.class).fileKey(), ""));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private static boolean isEmpty(Connection connection) throws SQLException {
    return number(connection, "SELECT count(*) FROM sqlite_master") == 0;
  }

  private static void initialise(Connection connection) throws SQLException {

    Sql.first(connection, String.class, "PRAGMA journal_mode = WAL");
    Sql.run(connection, "BEGIN IMMEDIATE");
    if (isEmpty(connection)) {
      Schema.create(connection, "SQLite");
      Sql.run(connection, "PRAGMA application_id = " + APPLICATION_ID);
      Sql.run(connection, "PRAGMA user_version = " + Schema.VERSION);
    }
    Sql.run(connection, "COMMIT");
  }

  private static void upgrade(Connection connection) throws SQLException {
    Sql.run(connection, "BEGIN IMMEDIATE");
    if (number(connection, "PRAGMA user_version") == 1) {
      Schema.upgrade(connection, "SQLite");
      Sql.run(connection, "PRAGMA user_version = " + Schema.VERSION);
    }
    Sql.run(connection, "COMMIT");
  }

  private static int number(Connection connection, String sql) throws SQLException {
    return Sql.first(connection, Integer.class, sql).orElse(0);
  }

  private static InputException foreign(Path file) {
    return new InputException(
        file + ": this is not a segbridge result database. Name another file.");
  }

  static UserFacingException explain(Path file, SQLException failure) {
    SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF);
    if (code == SQLiteErrorCode.SQLITE_NOTADB) {
      return foreign(file);
    }
    String why =
        switch (code) {
          case SQLITE_FULL -> "the disk is full. Free some space";
          case SQLITE_IOERR ->
              "the disk is full, or has failed. Free some space, or check the disk";
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "another program has locked the database. Close that program";
          case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
              "the file or its folder cannot be written. Check the permissions and the free space";
          case SQLITE_CORRUPT -> "the database is damaged. Keep the file, and start another";
          default -> "SQLite reports: " + failure.getMessage();
        };
    return new StorageException(file + ": " + why + ".", failure);
  }
}
