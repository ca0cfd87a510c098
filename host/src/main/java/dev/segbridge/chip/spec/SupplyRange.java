package dev.segbridge.chip.spec;

import dev.segbridge.error.InputException;
import java.util.Optional;
import java.util.Set;

/** The supplies that a chip's datasheet allows. */
public record SupplyRange(Supply min, Supply max) {
  /** Every chip takes these with no more than a warning, because stored scripts may give them. */
  private static final Set<Integer> ALWAYS_ACCEPTED_MILLIVOLTS = Set.of(3_000, 3_300, 5_000);

  public static SupplyRange ofMillivolts(int min, int max) {
    return new SupplyRange(new Supply(min), new Supply(max));
  }

  /** Empty if the supply is in the range, or unknown. */
  public Optional<String> warning(Supply supply, String chip) {
    int millivolts = supply.millivolts();
    return !supply.isKnown() || (millivolts >= min.millivolts() && millivolts <= max.millivolts())
        ? Optional.empty()
        : Optional.of(
            "A supply of "
                + supply
                + " is outside the "
                + chip
                + "'s range of "
                + min
                + " to "
                + max
                + ".");
  }

  /** Refuses a supply outside the range, unless it is forced or is one that every chip takes. */
  public void require(Supply supply, String chip, boolean force) {
    Optional<String> outside = warning(supply, chip);
    if (outside.isPresent()
        && !force
        && !ALWAYS_ACCEPTED_MILLIVOLTS.contains(supply.millivolts())) {
      throw new InputException(outside.get() + " Change the supply, or add --force.");
    }
  }
}
