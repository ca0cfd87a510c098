/** The production line: a station and its fixtures. */
@Internal
@NullMarked
package dev.segbridge.station;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
