/**
 * The description of a chip that the rest of the toolkit uses. Each family's folder holds its
 * driver and its model.
 */
@Internal
@NullMarked
package dev.segbridge.chip;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
