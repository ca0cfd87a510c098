package dev.segbridge.mapping.camera;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Panel;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.prompt.Question;
import dev.segbridge.prompt.Reply;
import java.util.Set;

/** Looks at the simulated panel, and says whether the lit bar is in the upper half of its digit. */
public final class PersonAtPanel implements Prompter {
  static boolean isUpper(Panel glass, Set<Cell> lit) {
    return glass.namesOf(lit).get(0).matches("[0-9]+[abf][12]?");
  }

  @Override
  public <T> T ask(Question<T> question) {
    Question.Picture seen = question.picture(Question.Role.SIMULATED).orElseThrow();
    return question.reader().apply(new Reply.Typed(isUpper(seen.panel(), seen.lit()) ? "y" : "n"));
  }

  @Override
  public void requestKey(String key) {
    throw new AssertionError("Mapping needs no key.");
  }
}
