/** Any USB-UART's TX line, for the one chip that takes UART characters. */
@Internal
@NullMarked
package dev.segbridge.bridge.uart;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
