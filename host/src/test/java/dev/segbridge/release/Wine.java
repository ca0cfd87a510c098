package dev.segbridge.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Wine prefix with a Windows JRE in C:\jre. Commands start in C:\work. */
final class Wine implements AutoCloseable {
  /** Wine takes its code page from the locale. */
  enum CodePage {
    CHINESE_936("zh_CN", "GBK"),
    WESTERN_1252("en_US", "windows-1252");

    private final String locale;
    final Charset charset;

    CodePage(String locale, String charset) {
      this.locale = locale;
      this.charset = Charset.forName(charset);
    }
  }

  /** The "rigs" profile of the pom fetches this. Only the Temurin 17 JRE inside it is used. */
  private static final Path JRE_ARCHIVE = Run.ROOT.resolve("host/target/rigs/windows-jre.zip");

  private static final String JRE_SHA_256 =
      "76d66269943d503381d9f5e273e5d7a90d6e5001c90615e63008ed1fc0b76921";

  final Path drive;
  final Path work;

  /** The folder behind \\server\share. */
  final Path share;

  private final Path folder;
  private final Map<String, String> environment;

  Wine(Path folder) throws IOException {
    assertThat(JRE_ARCHIVE).hasDigest("SHA-256", JRE_SHA_256);
    this.folder = folder;
    Path prefix = Files.createDirectories(folder.resolve("prefix"));
    drive = prefix.resolve("drive_c");
    work = drive.resolve("work");
    share = prefix.resolve("dosdevices/unc/server/share");
    environment =
        Map.of(
            "WINEPREFIX", prefix.toString(),
            "WINEDEBUG", "-all",
            "WINEDLLOVERRIDES", "mscoree=;mshtml=;winemenubuilder.exe=",
            "DISPLAY", "",
            "LOCPATH", folder.toString(),
            "JAVA_HOME", "C:\\jre",
            "JRE_ARCHIVE", JRE_ARCHIVE.toString());
    for (CodePage page : CodePage.values()) {
      shell("localedef -f UTF-8 -i %s ./%<s.UTF-8".formatted(page.locale)).ok();
    }
    // Wine's services would hold a pipe open.
    shell("{ wineserver -p && wineboot --init; } >boot.log 2>&1 || { cat boot.log; false; }").ok();
    shell("unzip -q \"$JRE_ARCHIVE\" '*/jre/*' && mv sonar-*/jre prefix/drive_c").ok();
    // No test may reach the machine's own ports.
    shell("rm -f prefix/dosdevices/{com,lpt}*").ok();
    Files.createDirectories(work);
    Files.createDirectories(share);
  }

  /** Makes a pty the port COM10. */
  String plugIn(String pty) throws IOException {
    Path port = folder.resolve("prefix/dosdevices/com10");
    Files.deleteIfExists(port);
    Files.createSymbolicLink(port, Path.of(pty));
    return "COM10";
  }

  Run cmd(CodePage page, String line) throws IOException {
    return cmd(page, line, Map.of());
  }

  /** Runs a line as if it were typed into cmd, and decodes the output with the code page. */
  Run cmd(CodePage page, String line, Map<String, String> variables) throws IOException {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(variables);
    all.put("FOLDER", folder.toString());
    // Wine would escape the quotes of an argument, so cmd gets the text from variables. It finds
    // operators and `set` before it expands those, so they stay outside.
    StringBuilder command = new StringBuilder("timeout 150 wine cmd /c");
    Matcher part = Pattern.compile("(set |)(.+?)( && | < |$)").matcher(line);
    for (int i = 0; part.find(); i++) {
      all.put("TYPED" + i, part.group(2));
      command.append(
          " " + part.group(1) + "%TYPED" + i + "%" + part.group(3).replaceAll("[&<]", "\\\\$0"));
    }
    command.append(" </dev/null >\"$FOLDER/out\" 2>\"$FOLDER/err\"");
    int exit = Release.shell(work, "LC_ALL=" + page.locale + ".UTF-8 " + command, all, "").exit();
    return new Run(exit, output("out", page.charset), output("err", page.charset));
  }

  /** Runs a line in Wine's console, types an answer at each prompt, and returns the screen. */
  String console(CodePage page, String line, String prompt, List<String> answers)
      throws IOException {
    Path screen = Files.writeString(folder.resolve("screen"), "");
    ProcessBuilder builder =
        new ProcessBuilder(
                Run.words(
                    "timeout 150 script -qec",
                    "stty raw -echo cols 200 rows 50; wine cmd /c %TYPED%",
                    "/dev/null"))
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(screen.toFile());
    builder.environment().putAll(environment);
    builder.environment().putAll(Map.of("LC_ALL", page.locale + ".UTF-8", "TYPED", line));
    Process process = builder.start();
    try (Writer keys = process.outputWriter(UTF_8)) {
      int from = 0;
      for (String answer : answers) {
        while (output("screen", UTF_8).indexOf(prompt, from) < 0) {
          assertThat(process.isAlive()).as(output("screen", UTF_8)).isTrue();
          LockSupport.parkNanos(100_000_000);
        }
        from = output("screen", UTF_8).length();
        keys.append(answer).append('\r').flush();
      }
      process.onExit().join();
    }
    return output("screen", UTF_8);
  }

  private String output(String name, Charset charset) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), charset).replace("\r\n", "\n");
  }

  private Run shell(String command) {
    return Release.shell(folder, command, environment, "");
  }

  @Override
  public void close() {
    // The prefix links to the root folder and the home folder, which no clean-up may follow.
    shell("wineserver -k; wineserver -w; find prefix -type l -delete").ok();
  }
}
