/**
 * USB through usb4java, which is loaded only here, and what the adapters without firmware share.
 */
@Internal
@NullMarked
package dev.segbridge.bridge.usb;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
