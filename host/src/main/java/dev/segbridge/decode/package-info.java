/** Turns a logic analyser's capture into transactions and findings. */
@Internal
@NullMarked
package dev.segbridge.decode;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
