/** The simulated camera, which renders the glass of a session's unit. */
@Internal
@NullMarked
package dev.segbridge.camera.sim;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
