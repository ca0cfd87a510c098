/** Edges in time, and the files that hold them. */
@Internal
@NullMarked
package dev.segbridge.capture;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
