/** What every bridge does: run pin programs. Each kind has a folder. */
@Internal
@NullMarked
package dev.segbridge.bridge;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
