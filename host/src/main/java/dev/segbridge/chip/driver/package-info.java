/**
 * What the drivers share: their idea of the chip's RAM, the planning of writes, and the wire
 * formats.
 */
@Internal
@NullMarked
package dev.segbridge.chip.driver;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
