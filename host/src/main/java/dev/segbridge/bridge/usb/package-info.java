/**
 * USB access, and the code that the adapters without firmware share. Only this package loads
 * usb4java and JNA.
 */
@Internal
@NullMarked
package dev.segbridge.bridge.usb;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
