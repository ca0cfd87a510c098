/** Cameras and their frames. This is all that the simulated camera shares with the inspection. */
@Internal
@NullMarked
package dev.segbridge.camera.frame;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
