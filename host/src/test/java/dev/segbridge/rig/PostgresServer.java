package dev.segbridge.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A real PostgreSQL server on loopback for one test class. It has no records when a test starts.
 */
public final class PostgresServer
    implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback {
  public static final String PASSWORD = "not-for-any-output";
  public static final Map<String, String> ENVIRONMENT = Map.of("SEGBRIDGE_DB_PASSWORD", PASSWORD);

  private Path folder;
  private int port;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory(Path.of("/tmp"), "postgres");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    control("start");
  }

  @Override
  public void beforeEach(ExtensionContext context) throws SQLException {
    empty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    control("remove");
  }

  /** {@code action} is start, stop or remove. */
  public void control(String action) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Run.words("", Run.ROOT.resolve("scripts/rigs/postgres"), action, folder, port));
    builder.environment().put("PGPASSWORD", PASSWORD);
    Run.process(builder, "").ok();
  }

  public int port() {
    return port;
  }

  public String address() {
    return "postgresql://line@127.0.0.1:" + port + "/postgres";
  }

  public Connection connect(String user) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + port + "/postgres?currentSchema=segbridge",
        user,
        PASSWORD);
  }

  public void execute(String sql) throws SQLException {
    try (Connection connection = connect("line");
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  public void empty() throws SQLException {
    execute("DROP SCHEMA IF EXISTS segbridge CASCADE");
  }

  /** Adds a user with the rights that the manual lists. */
  public void grantAsInTheManual(String user) throws IOException, SQLException {
    for (String line : Files.readAllLines(Run.ROOT.resolve("docs/records.md"))) {
      if (line.startsWith("GRANT ")) {
        execute(line.replace("station2", user));
      }
    }
  }
}
