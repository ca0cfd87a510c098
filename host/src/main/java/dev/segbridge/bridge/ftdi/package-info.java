/** The FT232H, FT2232H and FT4232H in MPSSE mode. */
@Internal
@NullMarked
package dev.segbridge.bridge.ftdi;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
