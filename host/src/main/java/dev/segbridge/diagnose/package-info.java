/**
 * Finds out why a bridge or a chip does not work: the scan for devices, the probe, the clock margin
 * and the self-test.
 */
@Internal
@NullMarked
package dev.segbridge.diagnose;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
