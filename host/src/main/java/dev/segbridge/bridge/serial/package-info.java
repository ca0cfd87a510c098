/** Serial ports through jSerialComm, and the bridge that uses the firmware on such a port. */
@Internal
@NullMarked
package dev.segbridge.bridge.serial;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
