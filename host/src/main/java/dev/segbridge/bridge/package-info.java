/** The interface of a bridge, which runs pin programs. Each kind of bridge has its own package. */
@Internal
@NullMarked
package dev.segbridge.bridge;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
