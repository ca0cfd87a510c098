package dev.segbridge.mapping;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.panel.Panel;
import dev.segbridge.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The answers so far. The mapper's state depends only on them. To undo, it drops the last answer
 * and starts again. To resume, it reads them from a file.
 */
final class AnswerLog {
  private static final String HEADER = "segbridge mapping 1";
  private static final String EXTENDED = "+";
  private static final int MAX_BAD_ANSWERS = 10;

  /** Stops the mapper, so that it can start again with the remaining answers. */
  static final class Undone extends Exception {}

  /**
   * {@code question} identifies what was asked, so that the answer is never used for another
   * question. {@code extended} says that a text such as 1bc names segments. Release 1.0 took it for
   * an icon's name, and it keeps that meaning in a file of 1.0.
   */
  private record Answer(String question, String text, boolean extended) {
    static Answer parse(String line) {
      int space = line.indexOf(' ');
      String question = line.substring(0, Math.max(0, space));
      return new Answer(
          question.replace(EXTENDED, ""), line.substring(space + 1), question.endsWith(EXTENDED));
    }

    String line() {
      return question
          + (extended && !ExtendedAnswer.segments(text).isEmpty() ? EXTENDED : "")
          + " "
          + text
          + "\n";
    }
  }

  private final MappingPrompt.Handler handler;
  private final Path file;
  private final String header;
  private final List<Answer> answers = new ArrayList<>();
  private int next;

  AnswerLog(MappingPrompt.Handler handler, Path file, ChipType chip) {
    this.handler = handler;
    this.file = file;
    this.header = HEADER + " " + chip.name();
    if (Files.exists(file)) {
      List<String> lines = Names.split(UserFiles.read(file), "\n");
      if (lines.isEmpty() || !lines.get(0).equals(header)) {
        throw new InputException(
            file
                + ": this is not an unfinished mapping of the "
                + chip.title()
                + ". Give the same --chip as before, or delete the file.");
      }
      for (String line : lines.subList(1, lines.size())) {
        answers.add(Answer.parse(line));
      }
    }
  }

  int answered() {
    return next;
  }

  /** Whether the answer that is being read may be an {@link ExtendedAnswer}. */
  boolean isExtended() {
    return answers.get(next).extended();
  }

  void rewind() {
    next = 0;
  }

  /** {@code reader} turns an answer into its meaning, or throws an {@code InputException}. */
  <T> T ask(
      MappingPrompt.Kind kind,
      Settings settings,
      Collection<Cell> lit,
      Optional<Panel> expected,
      Function<String, T> reader)
      throws InterruptedException, Undone {
    Set<Cell> cells = new TreeSet<>(lit);
    String identity =
        Integer.toHexString(
            (kind.name() + List.copyOf(cells).hashCode() + settings.givenText()).hashCode());
    String complaint = "";
    for (int tries = 0; tries < MAX_BAD_ANSWERS; tries++) {
      if (next >= answers.size() || !answers.get(next).question().equals(identity) || tries > 0) {
        answers.subList(next, answers.size()).clear();
        String typed =
            handler
                .answer(new MappingPrompt(next + 1, kind, settings, cells, expected, complaint))
                .orElse("quit");
        handleCommand(Names.key(typed));
        answers.add(new Answer(identity, Names.printable(typed), true));
      }
      try {
        T meaning = reader.apply(answers.get(next).text());
        next++;
        if (next == answers.size()) {
          save();
        }
        return meaning;
      } catch (InputException unusable) {
        complaint = String.valueOf(unusable.getMessage());
      }
    }
    throw stopped(complaint + " ");
  }

  private void handleCommand(String word) throws Undone {
    if (word.equals("quit") || word.equals("q")) {
      throw stopped("");
    }
    if (word.equals("undo") || word.equals("u")) {
      answers.subList(Math.max(0, next - 1), answers.size()).clear();
      save();
      throw new Undone();
    }
  }

  private InputException stopped(String why) {
    return new InputException(
        why
            + "The mapping is not finished. "
            + (next == 0 ? "Run" : "Its answers are kept in " + file + "; run")
            + " the same command to go on.");
  }

  private void save() {
    UserFiles.write(
        file, header + "\n" + answers.stream().map(Answer::line).collect(Collectors.joining()));
  }
}
