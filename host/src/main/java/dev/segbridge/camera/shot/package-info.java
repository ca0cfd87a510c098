/** Showing pictures on a panel, and taking a shot of each in linear light. */
@Internal
@NullMarked
package dev.segbridge.camera.shot;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
