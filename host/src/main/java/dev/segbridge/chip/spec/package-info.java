/** What drivers, models and panels all speak of: cells, drive lines, settings and the supply. */
@Internal
@NullMarked
package dev.segbridge.chip.spec;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
