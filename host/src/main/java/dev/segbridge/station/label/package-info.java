/** Reads the product, the lot and the serial number from a scanned label. */
@Internal
@NullMarked
package dev.segbridge.station.label;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
