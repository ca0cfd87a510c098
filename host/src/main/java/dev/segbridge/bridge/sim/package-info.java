/**
 * The simulator: a virtual bridge, wires and a chip model in virtual time, with optional faults.
 */
@Internal
@NullMarked
package dev.segbridge.bridge.sim;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
