package dev.segbridge.inspect;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Panel;
import java.util.Optional;
import java.util.Set;

/** Someone or something that looks at a panel, and says whether it shows what it should. */
public interface Judge {
  /**
   * The picture that is on the panel now.
   *
   * @param expected the cells that a fault-free panel lights
   * @param simulated the cells that are lit, if the panel is simulated
   * @param question the script's own question, or empty
   * @param label which picture of a pattern this is, such as "2/7", or empty
   * @param followsAnother whether this judge has judged an earlier picture of the same pattern
   */
  record View(
      Panel panel,
      Set<Cell> expected,
      Optional<Set<Cell>> simulated,
      String question,
      String label,
      boolean followsAnother) {}

  /** The name under which this judge's steps are stored, such as "operator". */
  String name();

  Judgement look(View view) throws InterruptedException;
}
