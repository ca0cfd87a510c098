package dev.segbridge.prompt;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Panel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A question to a person.
 *
 * @param text the wording; if it is empty, the prompter uses its own wording for the kind
 * @param note what the person should know first, such as why a camera was not sure, or empty
 * @param label which picture of a pattern this is, such as "2/7", or empty
 * @param allowsUndo whether the person may go back to the previous question
 * @param resemblesAnswer tells a typed answer from a scanned serial number, where both come from
 *     one keyboard
 * @param reader gives the meaning of a reply, or refuses it with an {@code InputException}
 */
public record Question<T>(
    Kind kind,
    String text,
    String note,
    String label,
    boolean allowsUndo,
    List<Picture> pictures,
    Predicate<String> resemblesAnswer,
    Function<Reply, T> reader) {
  /** The kind of reply that is wanted. */
  public enum Kind {
    /** Any text. */
    TEXT,
    /** Whether the panel looks right, and if not, which segments are wrong. */
    LOOK,
    /** The number that the panel shows. */
    CODE
  }

  /** Why a picture is shown with a question. */
  public enum Role {
    /** What a fault-free panel shows now. */
    EXPECTED,
    /** What the simulated panel shows, because there is no real one to look at. */
    SIMULATED,
    /** What the panel shows now if a guess at its wiring is right. */
    GUESS
  }

  public record Picture(Role role, Panel panel, Set<Cell> lit) {}

  /** A question that takes any text as its answer. */
  public static Question<String> forText(String text, List<Picture> pictures) {
    return new Question<>(Kind.TEXT, text, "", "", false, pictures, typed -> true, Reply::text);
  }

  public Optional<Picture> picture(Role role) {
    return pictures.stream().filter(picture -> picture.role() == role).findFirst();
  }
}
