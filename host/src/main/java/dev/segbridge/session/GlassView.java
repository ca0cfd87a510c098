package dev.segbridge.session;

import dev.segbridge.chip.model.LedDrive;
import dev.segbridge.chip.spec.Cell;
import java.util.Optional;
import java.util.Set;

/**
 * What the model of a unit shows at one moment.
 *
 * @param unitNumber starts at 0, and goes up at each {@link Session#restart}
 * @param drive empty for an LCD, and for a chip that has received nothing
 */
public record GlassView(int unitNumber, Set<Cell> lit, Optional<LedDrive> drive) {}
