package dev.segbridge.io;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * A YAML value with its file and line number. Every scalar stays text, so {@code off} does not
 * become a boolean, nor {@code 1:4} a number. It is built from parser events, so that the depth of
 * nesting can be limited.
 */
public record YamlNode(String place, Event.ID kind, String scalar, List<YamlNode> children) {
  static final int MAX_DEPTH = 16;
  static final int MAX_ALIASES = 100;
  static final int MAX_VALUES = 50_000;

  public record Entry(YamlNode key, YamlNode value) {}

  /** The value of a key that was left out. */
  public static YamlNode blank(String place) {
    return new YamlNode(place, Event.ID.Scalar, "", List.of());
  }

  /**
   * Parses a file of ours. Its version is checked first, so that a later format's new keys are not
   * reported as typos.
   *
   * @param subject what the file describes, such as "panel"
   * @param latest the highest version that is read
   */
  public static YamlNode parse(String text, String source, String subject, int latest) {
    YamlNode root = parse(text, source, subject);
    root.version(subject, latest);
    return root;
  }

  /** The version that this file gives, from 1 to {@code latest}. */
  public int version(String subject, int latest) {
    for (Entry entry : entries()) {
      if (Names.key(entry.key().text()).equals("version")) {
        String found = entry.value().text();
        for (int version = 1; version <= latest; version++) {
          if (found.equals(String.valueOf(version)) || found.equals(version + ".0")) {
            return version;
          }
        }
        throw entry
            .value()
            .error(
                "this segbridge reads "
                    + subject
                    + (latest == 1 ? " format 1" : " formats 1 to " + latest)
                    + ", not "
                    + Names.quote(found)
                    + ". Upgrade segbridge, or correct the version.");
      }
    }
    throw error("the " + subject + " has no version. Start the file with `version: 1`.");
  }

  private static YamlNode parse(String text, String source, String subject) {
    // Text copied from a chat program or a web page is often indented with these spaces.
    String clean = text.replace('\u00A0', ' ').replace('\u3000', ' ').replace("\t", "  ");
    try {
      return new Builder(
              source,
              subject,
              new Parse(LoadSettings.builder().build()).parseString(clean).iterator())
          .document();
    } catch (MarkedYamlEngineException bad) {
      int line = bad.getProblemMark().map(Mark::getLine).orElse(0) + 1;
      throw new InputException(
          source
              + ":"
              + line
              + ": this is not valid YAML: "
              + Names.printable(bad.getProblem())
              + ". "
              + advice(clean),
          bad);
    } catch (YamlEngineException | IllegalArgumentException bad) {
      throw new InputException(
          source
              + ": this is not valid YAML: it holds a control character or a bad escape. Remove it.",
          bad);
    }
  }

  private static String advice(String text) {
    return text.indexOf('：') >= 0 || text.indexOf('，') >= 0
        ? "The file has a full-width colon or comma; type them in ASCII."
        : "Check the indentation, the brackets, and the space after each colon.";
  }

  public InputException error(String message) {
    return new InputException(place + ": " + message);
  }

  public boolean isList() {
    return kind == Event.ID.SequenceStart;
  }

  public boolean isMap() {
    return kind == Event.ID.MappingStart;
  }

  /** Whether the key has no value after it. */
  private boolean isBlank() {
    return kind == Event.ID.Scalar && scalar.isEmpty();
  }

  public String text() {
    if (kind != Event.ID.Scalar) {
      throw error("expected one value here, not a list or a map.");
    }
    return scalar.strip();
  }

  /** Converts the text, putting this node's place in front of any error. */
  public <T> T as(Function<String, T> parser) {
    String text = text();
    return Places.get(place, () -> parser.apply(text));
  }

  /** A list's items; any other value counts as a list of one. */
  public List<YamlNode> items() {
    return isList() ? children : isBlank() ? List.of() : List.of(this);
  }

  public List<Entry> entries() {
    if (kind != Event.ID.MappingStart && !isBlank()) {
      throw error("expected `key: value` pairs here, with an ASCII colon and a space after it.");
    }
    List<Entry> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < children.size(); i += 2) {
      YamlNode key = children.get(i);
      YamlNode value = children.get(i + 1);
      if (key.text().contains(":") && value.isBlank()) {
        throw key.error(Names.quote(key.text()) + " has no value. Put a space after the colon.");
      }
      if (key.text().equals("<<") && value.kind() != Event.ID.Scalar) {
        throw key.error(
            "this file cannot merge with <<. Write the keys out. In a panel file, `at` repeats a digit.");
      }
      if (!seen.add(Names.key(key.text()))) {
        throw key.error(Names.quote(key.text()) + " is given twice. Remove one.");
      }
      entries.add(new Entry(key, value));
    }
    return entries;
  }

  /** A map's values, by the standard spelling of each key. An unknown key is an error. */
  public Map<String, YamlNode> fields(List<String> known, String what) {
    Map<String, YamlNode> fields = new LinkedHashMap<>();
    for (Entry entry : entries()) {
      fields.put(entry.key().as(key -> Names.pick(key, known, what)), entry.value());
    }
    return fields;
  }

  private static final class Builder {
    private final String source;
    private final String subject;
    private final Iterator<Event> events;
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private int aliases;
    private int values;

    Builder(String source, String subject, Iterator<Event> events) {
      this.source = source;
      this.subject = subject;
      this.events = events;
    }

    YamlNode document() {
      events.next();
      if (events.next().getEventId() == Event.ID.StreamEnd) {
        throw new InputException(
            source + ": the file is empty. A " + subject + " starts with `version: 1`.");
      }
      YamlNode root = node(events.next(), 1);
      events.next();
      Event last = events.next();
      if (last.getEventId() != Event.ID.StreamEnd && !node(events.next(), 1).isBlank()) {
        throw new InputException(
            place(last) + ": a second document starts here. A file holds one " + subject + ".");
      }
      return root;
    }

    private YamlNode node(Event event, int depth) {
      String place = place(event);
      require(depth <= MAX_DEPTH, place, MAX_DEPTH + " levels of nesting");
      require(++values <= MAX_VALUES, place, MAX_VALUES + " values");
      if (event instanceof AliasEvent alias) {
        require(++aliases <= MAX_ALIASES, place, MAX_ALIASES + " aliases");
        YamlNode target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
          throw new InputException(
              place + ": this alias has no anchor before it. Quote a name that starts with *.");
        }
        return target;
      }
      List<YamlNode> children = new ArrayList<>();
      if (!(event instanceof ScalarEvent)) {
        for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
          children.add(node(next, depth + 1));
        }
      }
      String scalar = event instanceof ScalarEvent value ? value.getValue() : "";
      YamlNode node = new YamlNode(place, event.getEventId(), scalar, children);
      ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
      return node;
    }

    private String place(Event event) {
      return source + ":" + (event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    }

    private void require(boolean within, String place, String limit) {
      if (!within) {
        throw new InputException(
            place + ": the file is over the limit of " + limit + ". Is it a " + subject + " file?");
      }
    }
  }
}
