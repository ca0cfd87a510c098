package dev.segbridge.inspect;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.error.InputException;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Reply;
import dev.segbridge.text.Answers;
import dev.segbridge.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a reply to {@code ask look}: yes, no, or the wrong segments. */
public final class LookReply {
  private static final int MAX_WORDS_A_NAME = 4;

  private LookReply() {}

  static Judgement read(Panel panel, Reply reply) {
    if (!(reply instanceof Reply.Marked marked)) {
      return parse(panel, reply.text());
    }
    if ((marked.right() && !marked.segments().isEmpty())
        || !panel.elements().keySet().containsAll(marked.segments())) {
      throw new InputException("Mark only segments of this panel, and only if it looks wrong.");
    }
    return marked.right()
        ? Judgement.right()
        : Judgement.wrongAt(
            marked.segments().stream().map(panel.elements()::get).collect(Collectors.toSet()));
  }

  private static Judgement parse(Panel panel, String answer) {
    List<String> words = Names.split(answer, " ,;、\t");
    if (words.isEmpty()) {
      throw new InputException("Type y, n, or the segments that are wrong.");
    }
    String first = words.get(0);
    Optional<Boolean> right = Answers.yesOrNo(first);
    boolean alsoIcon = !wired(panel, first).isEmpty();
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
      return Judgement.right();
    }
    boolean saysNo = !right.orElse(true) && !alsoIcon;
    return Judgement.wrongAt(cells(panel, words.subList(saysNo ? 1 : 0, words.size())));
  }

  /** Whether the text is an answer to the question. */
  public static boolean fits(Panel panel, String answer) {
    try {
      parse(panel, answer);
      return true;
    } catch (InputException unusable) {
      return false;
    }
  }

  /** An icon's name may have several words, so the longest name that matches is used. */
  private static Set<Cell> cells(Panel panel, List<String> words) {
    Set<Cell> cells = new HashSet<>();
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + MAX_WORDS_A_NAME);
      while (to > from + 1 && wired(panel, String.join(" ", words.subList(from, to))).isEmpty()) {
        to--;
      }
      String name = String.join(" ", words.subList(from, to));
      if (wired(panel, name).isEmpty()) {
        throw new InputException(
            Names.quote(name)
                + " is not a segment or an icon. Type y, n, or the segments that are wrong.");
      }
      cells.addAll(wired(panel, name));
    }
    return cells;
  }

  private static List<Cell> wired(Panel panel, String name) {
    return panel.find(name).stream().filter(panel.cells()::contains).toList();
  }
}
