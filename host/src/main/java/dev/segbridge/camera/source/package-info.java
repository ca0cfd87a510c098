/** Real cameras: streams and snapshots over HTTP, and USB cameras. */
@Internal
@NullMarked
package dev.segbridge.camera.source;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
