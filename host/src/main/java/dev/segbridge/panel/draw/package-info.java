/** Pictures of a panel, for a terminal and as SVG. */
@Internal
@NullMarked
package dev.segbridge.panel.draw;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
