package dev.segbridge.cli;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.script.Operator;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a typed answer to {@code ask look}: yes, no, or the wrong segments. */
final class LookAnswer {
  private static final int MOST_WORDS_A_NAME = 4;

  private LookAnswer() {}

  static Operator.Judgement parse(Panel panel, String answer) {
    List<String> words = Names.split(answer, " ,;、\t");
    if (words.isEmpty()) {
      throw new InputException("Type y, n, or the segments that are wrong.");
    }
    String first = words.get(0);
    Optional<Boolean> right = Answers.yesOrNo(first);
    boolean alsoIcon = wired(panel, first).isPresent();
    if (right.orElse(false) && words.size() == 1) {
      if (alsoIcon) {
        throw new InputException(
            Names.quote(first)
                + " is also an icon. Type "
                + (Names.key(first).equals("y") ? "yes" : "y")
                + " if the panel is right, or `n "
                + first
                + "` if that icon is wrong.");
      }
      return new Operator.Judgement(true, Set.of());
    }
    boolean saysNo = !right.orElse(true) && !alsoIcon;
    return new Operator.Judgement(false, cells(panel, words.subList(saysNo ? 1 : 0, words.size())));
  }

  static boolean fits(Panel panel, String answer) {
    try {
      parse(panel, answer);
      return true;
    } catch (InputException unusable) {
      return false;
    }
  }

  /** An icon's name may be several words; the longest reading wins. */
  private static Set<Cell> cells(Panel panel, List<String> words) {
    Set<Cell> cells = new HashSet<>();
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + MOST_WORDS_A_NAME);
      while (to > from + 1 && wired(panel, String.join(" ", words.subList(from, to))).isEmpty()) {
        to--;
      }
      String name = String.join(" ", words.subList(from, to));
      cells.add(
          wired(panel, name)
              .orElseThrow(
                  () ->
                      new InputException(
                          Names.quote(name)
                              + " is not a segment or an icon. Type y, n, or the segments that are wrong.")));
    }
    return cells;
  }

  private static Optional<Cell> wired(Panel panel, String name) {
    return panel.find(name).filter(panel.cells()::contains);
  }
}
