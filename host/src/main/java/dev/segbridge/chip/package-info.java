/**
 * What the rest of the toolkit knows of a chip. Each chip's folder holds its driver and its model.
 */
@Internal
@NullMarked
package dev.segbridge.chip;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
