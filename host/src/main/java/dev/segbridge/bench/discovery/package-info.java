/** Making a panel file: by lighting cells and asking, or from a glass drawing's table. */
@Internal
@NullMarked
package dev.segbridge.bench.discovery;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
