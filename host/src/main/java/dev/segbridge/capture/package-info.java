/** Reads and writes waveform files: VCD, sigrok sessions and CSV. */
@Internal
@NullMarked
package dev.segbridge.capture;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
