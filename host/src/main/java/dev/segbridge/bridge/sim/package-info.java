/**
 * The simulator: a virtual bridge, wires and a chip model on virtual time, with faults to order.
 */
@Internal
@NullMarked
package dev.segbridge.bridge.sim;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
