/** Panel files: reading, writing, and the ones that are built in. */
@Internal
@NullMarked
package dev.segbridge.panel.file;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
