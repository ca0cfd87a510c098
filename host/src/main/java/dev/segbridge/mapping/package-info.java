/** Finds out which RAM cell lights which segment of an unknown panel. */
@Internal
@NullMarked
package dev.segbridge.mapping;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
