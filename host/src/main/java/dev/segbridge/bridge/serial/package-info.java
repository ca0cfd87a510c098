/** Serial ports through jSerialComm, and the bridge firmware behind one. */
@Internal
@NullMarked
package dev.segbridge.bridge.serial;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
