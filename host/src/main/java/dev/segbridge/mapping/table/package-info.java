/** Makes a panel from the pin table of a glass drawing. */
@Internal
@NullMarked
package dev.segbridge.mapping.table;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
