package dev.segbridge.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.file.PanelReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Recognises the files that must not be overwritten: panel files, scripts and databases. */
public final class ProtectedFiles {
  private static final List<String> ENDINGS = List.of(".yaml", ".yml", ".seg", ".db", ".sqlite");

  private ProtectedFiles() {}

  public static boolean includes(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    return ENDINGS.stream().anyMatch(name::endsWith) || isDatabase(file) || isPanel(file);
  }

  public static boolean isDatabase(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(6), UTF_8).equals("SQLite");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isPanel(Path file) {
    try {
      PanelReader.read(UserFiles.read(file), "", "", null);
      return true;
    } catch (InputException somethingElse) {
      return false;
    }
  }
}
