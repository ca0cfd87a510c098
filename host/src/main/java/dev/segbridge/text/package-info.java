/** Names, units and hex numbers as people type them. */
@Internal
@NullMarked
package dev.segbridge.text;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
