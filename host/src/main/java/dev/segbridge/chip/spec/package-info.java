/**
 * The types that drivers, models and panels share: cells, drive lines, buses, settings and the
 * supply.
 */
@Internal
@NullMarked
package dev.segbridge.chip.spec;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
