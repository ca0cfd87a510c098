/** Finding a panel's wiring and outlines from a camera's pictures. */
@Internal
@NullMarked
package dev.segbridge.mapping.camera;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
