/** The TX pin of any USB-UART as a bridge, for chips that take UART characters. */
@Internal
@NullMarked
package dev.segbridge.bridge.uart;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
