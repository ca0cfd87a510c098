package dev.segbridge.cli;

import dev.segbridge.camera.source.CameraSpec;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.error.InputException;
import dev.segbridge.io.EncodingChoice;
import dev.segbridge.io.LiteralValues;
import dev.segbridge.io.UserFiles;
import dev.segbridge.io.Windows;
import dev.segbridge.io.YamlNode;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.script.Arguments;
import dev.segbridge.script.Flag;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The file of {@code line --config}. Its keys are {@code version}, {@code script}, and the names of
 * the command's options.
 */
final class StationFile {
  static final Flag CONFIG =
      new Flag(
          "--config",
          "FILE",
          "A YAML file with the script and the options. Options given here win.");

  private static final int VERSION = 1;
  private static final String SCRIPT = "script";
  private static final List<Flag> REPEATED =
      List.of(
          Invocation.BRIDGE,
          Invocation.SET,
          Invocation.PINS,
          Invocation.CAMERA,
          CameraOptions.REFERENCE);

  private final Path folder;
  private final List<Flag> flags;
  private final Map<String, YamlNode> fields;
  private final String name;

  StationFile(Path file, List<Flag> options) {
    name = file.toString();
    folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    flags = options.stream().filter(flag -> !flag.equals(CONFIG)).toList();
    List<String> keys = new ArrayList<>(List.of("version", SCRIPT));
    flags.forEach(flag -> keys.add(key(flag)));
    fields =
        YamlNode.parse(LiteralValues.requote(UserFiles.read(file)), name, "station", VERSION)
            .fields(keys, "a key of a station file");
  }

  /** Where the file's paths start, and where its commands run. */
  Path folder() {
    return folder;
  }

  /**
   * Adds what the file gives and the command line does not, and has {@code reader} check the
   * result. An error that a value in the file causes gets the line of that value.
   */
  <T> T read(Arguments typed, Reader<T> reader) throws InterruptedException {
    YamlNode encoding = node(Invocation.ENCODING);
    if (!typed.has(Invocation.ENCODING) && isSet(Invocation.ENCODING, encoding)) {
      encoding.as(EncodingChoice::name);
    }
    List<String> words = typed.words().isEmpty() ? List.of(script()) : typed.words();
    Map<String, List<String>> values = new HashMap<>(typed.flags());
    // The last option is first here, because --set and --pins depend on the options before them.
    Deque<Flag> taken = new ArrayDeque<>();
    for (Flag flag : flags) {
      YamlNode node = node(flag);
      if (!typed.has(flag) && isSet(flag, node)) {
        values.put(flag.name(), values(flag, node));
        taken.addFirst(flag);
      }
    }
    String usage = typed.usage() + ", or add the key to " + name + ".";
    try {
      return reader.read(new Arguments(usage, words, values));
    } catch (InputException bad) {
      String message = String.valueOf(bad.getMessage());
      for (Flag flag : taken) {
        if (message.startsWith(flag.name() + " ") || message.startsWith(flag.name() + ":")) {
          throw node(flag).error(message);
        }
      }
      // Otherwise, the cause is the value without which all is well.
      for (Flag flag : taken) {
        Map<String, List<String>> others = new HashMap<>(values);
        others.remove(flag.name());
        if (isAccepted(new Arguments(usage, words, others), reader)) {
          throw node(flag).error(message);
        }
      }
      throw bad;
    }
  }

  /** Turns a command's arguments into what they describe. It must change nothing. */
  interface Reader<T> {
    T read(Arguments arguments) throws InterruptedException;
  }

  private static boolean isAccepted(Arguments arguments, Reader<?> reader)
      throws InterruptedException {
    try {
      reader.read(arguments);
      return true;
    } catch (InputException stillBad) {
      return false;
    }
  }

  private static String key(Flag flag) {
    return flag.name().substring("--".length());
  }

  private YamlNode node(Flag flag) {
    return fields.getOrDefault(key(flag), YamlNode.blank(name));
  }

  private String script() {
    YamlNode node = fields.get(SCRIPT);
    if (node == null || node.items().isEmpty()) {
      throw new InputException(
          name + ": the station has no script. Add a line such as `script: smoke.seg`.");
    }
    return node.as(
        text -> {
          Path file = path(text);
          UserFiles.read(file);
          return file.toString();
        });
  }

  /** A key with no value counts as left out. */
  private static boolean isSet(Flag flag, YamlNode node) {
    return !node.items().isEmpty() && (!flag.value().isEmpty() || node.as(StationFile::isYes));
  }

  private static boolean isYes(String text) {
    return switch (Names.key(text)) {
      case "true", "on", "1" -> true;
      case "false", "off", "0" -> false;
      default ->
          Answers.yesOrNo(text)
              .orElseThrow(
                  () ->
                      new InputException(
                          Names.quote(text) + " is not a value of a switch. Write yes or no."));
    };
  }

  private List<String> values(Flag flag, YamlNode node) {
    if (!REPEATED.contains(flag)) {
      String value = node.as(text -> value(flag, text));
      return List.of(value);
    }
    if (node.isMap() && (flag.equals(Invocation.SET) || flag.equals(Invocation.PINS))) {
      return node.entries().stream()
          .map(entry -> entry.key().text() + "=" + entry.value().text())
          .toList();
    }
    return node.items().stream().map(item -> item.as(text -> value(flag, text))).toList();
  }

  /** Resolves a path. It also checks the values that a station cannot do without. */
  private String value(Flag flag, String text) {
    if (flag.equals(Invocation.BRIDGE)) {
      BridgeSpec.parse(text);
    } else if (flag.equals(Invocation.CAMERA)) {
      CameraSpec.parse(text);
    } else if (flag.equals(Invocation.CHIP)) {
      Chips.named(text);
    } else if (flag.equals(Invocation.PANEL) && Names.find(text, Panels.builtInNames()).isEmpty()) {
      Panels.load(slashes(text), folder, null);
      return path(text).toAbsolutePath().toString();
    } else if (flag.value().startsWith("FILE")) {
      RecordCommands.localFile(text);
      return path(text).toString();
    }
    return text;
  }

  private Path path(String text) {
    return folder.resolve(UserFiles.path(slashes(text)));
  }

  /** A file that was written on Windows works elsewhere too, if its paths are relative. */
  private static String slashes(String path) {
    if (Windows.isThisSystem()) {
      return path;
    }
    if (path.matches("([A-Za-z]:[\\\\/]|\\\\).*")) {
      throw new InputException(
          Names.quote(path)
              + " is a Windows path, but this is not Windows. Give a path that is relative to this file.");
    }
    return path.replace('\\', '/');
  }
}
