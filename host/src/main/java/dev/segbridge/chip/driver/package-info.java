/**
 * What the drivers share: the RAM cache, the planning of writes, the wire formats and the
 * capabilities.
 */
@Internal
@NullMarked
package dev.segbridge.chip.driver;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
