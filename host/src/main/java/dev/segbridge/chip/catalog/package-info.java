/** The list of chips. */
@Internal
@NullMarked
package dev.segbridge.chip.catalog;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
