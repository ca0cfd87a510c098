package dev.segbridge.decode;

import dev.segbridge.chip.model.ModelLog;
import java.util.BitSet;
import java.util.function.ObjLongConsumer;

/**
 * Picks the complete pictures from a series of updates, and drops the half-written ones.
 *
 * <p>It groups updates into passes. A pass ends at a pause, when one of its cells is written again,
 * or when a clear starts. The picture at the end of a pass is settled if a pause follows, or if the
 * next passes draw it again.
 *
 * @param <P> a picture
 */
final class SettledPictures<P> {
  /** Any picture that stays this long is settled. */
  private static final long LONG_NANOS = 60_000_000;

  /** A shorter wait than this is never a pause: some chips need 3 ms between two frames. */
  private static final long SHORT_NANOS = 8_000_000;

  /** A write of up to this many cells may be only one digit. */
  private static final int DIGIT_CELLS = 16;

  /**
   * A transaction that wrote RAM or changed the picture.
   *
   * @param cells the cells that it wrote
   * @param draws false if it only wrote zeros or turned the display off
   */
  record Update<P>(long start, long end, BitSet cells, boolean draws, P picture) {}

  private static final class Pass {
    final BitSet cells = new BitSet();
    BitSet firstCells = new BitSet();
    long writes;
    long longestWait;
    boolean draws;
  }

  private final ObjLongConsumer<P> settled;
  private P reported;
  private P picture;
  private long changedAt;
  private long changeEnded;
  private long updateEnded = ModelLog.LONG_AGO;
  private Pass pass = new Pass();

  /** The last pass that drew, its picture, and how many such passes in a row gave that picture. */
  private Pass drawn = new Pass();

  private P candidate;
  private long candidateAt;
  private long repeats;

  /** The blank picture at the start of a capture is not reported. */
  SettledPictures(P blank, ObjLongConsumer<P> settled) {
    this.settled = settled;
    reported = blank;
    picture = blank;
    candidate = blank;
  }

  P picture() {
    return picture;
  }

  void add(Update<P> update) {
    long wait = update.start() - updateEnded;
    boolean changes = !update.picture().equals(picture);
    boolean again = pass.cells.intersects(update.cells());
    if (wait >= LONG_NANOS || again || (changes && pass.draws && !update.draws())) {
      boolean paused = again && pass.draws && wait >= Math.max(SHORT_NANOS, 2 * pass.longestWait);
      endPass(update.start(), paused || wait >= LONG_NANOS);
    } else {
      pass.longestWait = Math.max(pass.longestWait, wait);
    }
    if (!update.cells().isEmpty() && pass.writes++ == 0) {
      pass.firstCells = update.cells();
    }
    pass.cells.or(update.cells());
    pass.draws |= update.draws();
    updateEnded = update.end();
    if (changes) {
      picture = update.picture();
      changedAt = update.start();
      changeEnded = update.end();
    }
  }

  /** Reports the last picture, unless the capture ends part of the way through a usual pass. */
  void finish(long time) {
    boolean unfinished =
        drawn.writes > 1
            && time - updateEnded < Math.max(SHORT_NANOS, 2 * drawn.longestWait)
            && (!pass.draws || (pass.firstCells.equals(drawn.firstCells) && isShorterThanDrawn()));
    endPass(time, !unfinished);
  }

  private boolean isShorterThanDrawn() {
    return pass.writes < drawn.writes && pass.cells.cardinality() < drawn.cells.cardinality();
  }

  private void endPass(long time, boolean paused) {
    boolean stayed = paused || (!pass.draws && time - changeEnded >= LONG_NANOS);
    if (pass.draws || stayed) {
      if (!picture.equals(candidate)) {
        candidate = picture;
        candidateAt = changedAt;
        repeats = 0;
      }
      repeats++;
      if ((stayed || isDrawnAgain(time - candidateAt)) && !picture.equals(reported)) {
        reported = picture;
        settled.accept(picture, candidateAt);
      }
      drawn = pass.draws ? pass : drawn;
    }
    pass = new Pass();
  }

  /**
   * Some drivers send their whole buffer after each digit, so one quick repeat of it is no proof.
   */
  private boolean isDrawnAgain(long age) {
    boolean whole = pass.cells.cardinality() > DIGIT_CELLS && (repeats > 3 || age >= SHORT_NANOS);
    return repeats > 1
        && (age >= LONG_NANOS || (pass.cells.equals(drawn.cells) && (pass.writes > 1 || whole)));
  }
}
