package dev.segbridge.diagnose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Takes user names, host names, folders and passwords out of text that will be sent to others. */
public final class Redactor {
  private static final List<String> NAME_VARIABLES =
      List.of("USER", "USERNAME", "LOGNAME", "SUDO_USER", "HOSTNAME", "COMPUTERNAME", "USERDOMAIN");

  /** A shorter name, such as "pi", is also a part of ordinary words, which must stay readable. */
  private static final int MIN_LENGTH_INSIDE_WORDS = 5;

  private static final String FOLDER = "<folder>";
  private static final String SYSTEM_FOLDER = "/(?:dev|etc|sys)(?:/|$)";
  private static final Pattern HOME =
      Pattern.compile("(?i)[/\\\\](?:home|users)[/\\\\]([^/\\\\]+)(?=[/\\\\])");
  private static final Pattern ABSOLUTE_FOLDER =
      Pattern.compile(
          "(?<![\\w>/\\\\.])(?!"
              + SYSTEM_FOLDER
              + "|\\\\\\\\\\.)(?:[A-Za-z]:)?[/\\\\][^\\s:'\"]*(?=[/\\\\])");
  private static final Pattern SECRET =
      Pattern.compile(
          "(?i)(?<=:[/\\\\]{1,2})[^\\s/\\\\]\\S*(?=@)|(?<=(?:password|passwd|pass|pwd|secret|token|key)=)[^\\s&;]+");

  private final List<String> folders = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /**
   * Hides the names of this machine and its user.
   *
   * @param paths the ports and files that the user named, whose folders are hidden too
   */
  public Redactor(Function<String, Optional<String>> environment, List<String> paths) {
    names.add(System.getProperty("user.name", ""));
    names.add(linuxHostName());
    NAME_VARIABLES.forEach(variable -> environment.apply(variable).ifPresent(names::add));
    List<String> homes = new ArrayList<>(List.of(System.getProperty("user.home", "")));
    environment.apply("HOME").ifPresent(homes::add);
    environment.apply("USERPROFILE").ifPresent(homes::add);
    homes.forEach(home -> hideFolderOf(home + "/"));
    paths.forEach(this::hideFolderOf);
    for (List<String> hidden : List.of(folders, names)) {
      hidden.removeIf(text -> text.length() < 2);
      hidden.sort(Comparator.comparing(String::length).reversed());
    }
  }

  private void hideFolderOf(String path) {
    int end = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    if (end > 0 && !path.matches("(?s)(" + SYSTEM_FOLDER + "|\\\\\\\\\\.|\\.\\.?/[^/]*$).*")) {
      folders.add(path.substring(0, end));
    }
    HOME.matcher(path).results().forEach(home -> names.add(home.group(1)));
  }

  /** Java's own call for the host name asks the network, which can take many seconds. */
  private static String linuxHostName() {
    try {
      return Files.readString(Path.of("/etc/hostname")).strip();
    } catch (IOException otherSystem) {
      return "";
    }
  }

  String redact(String text) {
    String hidden = SECRET.matcher(text).replaceAll("<secret>");
    for (String folder : folders) {
      hidden = hidden.replaceAll("(?iu)" + Pattern.quote(folder) + "(?![A-Za-z0-9])", FOLDER);
    }
    hidden = ABSOLUTE_FOLDER.matcher(hidden).replaceAll(FOLDER);
    hidden = hidden.replaceAll(FOLDER + "[^\\s:'\"]*(?=[/\\\\])", FOLDER);
    for (String name : names) {
      String quoted = Pattern.quote(name);
      String pattern =
          name.length() < MIN_LENGTH_INSIDE_WORDS ? "(?<![a-z<])" + quoted + "(?![a-z])" : quoted;
      hidden = hidden.replaceAll("(?iu)" + pattern, "<name>");
    }
    return hidden;
  }
}
