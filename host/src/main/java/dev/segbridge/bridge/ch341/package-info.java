/** The CH341A in its GPIO mode. */
@Internal
@NullMarked
package dev.segbridge.bridge.ch341;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
