package dev.segbridge.capture;

import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import dev.segbridge.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the one-bit signals of a Value Change Dump. */
final class VcdReader implements Capture {
  private static final int MAX_SIGNALS = 10_000;
  private static final int MAX_SCOPE_DEPTH = 1_000;
  private static final int MAX_WORDS_KEPT = 64;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,2})(?:\\.0+)?([fpnum]?s)");
  private static final Pattern SIGROK_RATE = Pattern.compile("channels at ([\\d.]+ \\w?Hz)");

  private final Tokens tokens;
  private final List<String> names = new ArrayList<>();
  private final List<String> codes = new ArrayList<>();
  private final List<String> scopes = new ArrayList<>();
  private OptionalLong sampleHertz = OptionalLong.empty();
  private final Set<String> declared = new HashSet<>();
  private int signals;
  private long stepFemtos;

  private VcdReader(Tokens tokens) {
    this.tokens = tokens;
  }

  static VcdReader open(Path file) throws IOException {
    VcdReader reader = new VcdReader(new Tokens(file));
    try {
      reader.readHeader();
      return reader;
    } catch (IOException | InputException failure) {
      reader.close();
      throw failure;
    }
  }

  private void readHeader() throws IOException {
    Deque<String> scope = new ArrayDeque<>();
    while (tokens.next()) {
      String keyword = tokens.text().toLowerCase(Locale.ROOT);
      List<String> words = keyword.startsWith("$") ? section() : List.of();
      switch (keyword) {
        case "$timescale" -> readTimescale(String.join("", words));
        case "$comment" -> readComment(String.join(" ", words));
        case "$scope" -> enter(scope, words);
        case "$upscope" -> scope.poll();
        case "$var" -> readSignal(scope.isEmpty() ? "" : scope.peek(), words);
        case "$enddefinitions" -> {
          if (stepFemtos == 0) {
            throw tokens.error(
                "there is no $timescale, so the times mean nothing. Export the capture again.");
          }
          tellNamesakesApart();
          return;
        }
        default -> {}
      }
    }
    throw tokens.error("the file ends before $enddefinitions. Export the capture again.");
  }

  private void enter(Deque<String> scope, List<String> words) {
    if (scope.size() == MAX_SCOPE_DEPTH) {
      throw tokens.error(
          "this $scope is over the limit of " + MAX_SCOPE_DEPTH + " levels. Dump fewer.");
    }
    scope.push(words.size() < 2 ? "" : shortened(words.get(1)) + ".");
  }

  private List<String> section() throws IOException {
    List<String> words = new ArrayList<>();
    while (tokens.next() && !tokens.text().equalsIgnoreCase("$end")) {
      if (words.size() < MAX_WORDS_KEPT) {
        words.add(tokens.text());
      }
    }
    return words;
  }

  private void readTimescale(String text) {
    Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
    if (!scale.matches()) {
      throw tokens.error(Names.quote(text) + " is not a timescale. Write it as 10 ns.");
    }
    stepFemtos =
        Long.parseLong(scale.group(1)) * Math.round(Math.pow(1000, UNITS.indexOf(scale.group(2))));
  }

  private void readComment(String text) {
    Matcher rate = SIGROK_RATE.matcher(text);
    if (rate.find()) {
      sampleHertz = OptionalLong.of(Units.hertz(rate.group(1)));
    } else if (text.startsWith(VcdWriter.MAKER)) {
      sampleHertz = OptionalLong.of(1_000_000_000 / VcdWriter.STEP_NANOS);
    }
  }

  private void readSignal(String scope, List<String> words) {
    if (words.size() < 4 || (words.get(1).equals("1") && ++signals > MAX_SIGNALS)) {
      throw tokens.error(
          "this $var is incomplete, or is over the limit of " + MAX_SIGNALS + " signals.");
    }
    if (words.get(1).equals("1") && words.get(2).length() <= MAX_WORDS_KEPT) {
      String name =
          shortened(String.join(" ", words.subList(3, words.size())).replace("[0:0]", "").strip());
      // A wire that passes through a module's port is declared again, with the same code.
      if (declared.add(words.get(2) + " " + name)) {
        codes.add(words.get(2));
        names.add(name);
        scopes.add(scope);
      }
    }
  }

  private static String shortened(String name) {
    return Names.printable(name.substring(0, Math.min(name.length(), 200)));
  }

  private void tellNamesakesApart() {
    Map<String, Integer> uses = new HashMap<>();
    names.forEach(name -> uses.merge(name, 1, Integer::sum));
    for (int i = 0; i < names.size(); i++) {
      if (uses.getOrDefault(names.get(i), 0) > 1) {
        names.set(i, scopes.get(i) + names.get(i));
      }
    }
  }

  @Override
  public List<String> channels() {
    return names;
  }

  @Override
  public OptionalLong sampleHertz() {
    return sampleHertz;
  }

  @Override
  public long stepNanos() {
    return Math.max(1, stepFemtos / VcdChanges.FEMTOS_A_NANO);
  }

  @Override
  public long play(int[] channels, LevelSink sink) throws IOException {
    List<String> wanted =
        Arrays.stream(channels)
            .mapToObj(channel -> channel < 0 ? " " : codes.get(channel))
            .toList();
    VcdChanges changes = new VcdChanges(tokens, wanted, stepFemtos, sink);
    for (tokens.takePlainWords(changes); tokens.next(); tokens.takePlainWords(changes)) {
      if (tokens.charAt(0) != '$') {
        changes.takeWord();
      } else if (tokens.text().equalsIgnoreCase("$comment")) {
        section();
      }
    }
    return changes.finish();
  }

  @Override
  public void close() throws IOException {
    tokens.close();
  }
}
