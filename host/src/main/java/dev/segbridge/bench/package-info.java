/**
 * Tools for the bench: checking a bridge, decoding captures, discovering wiring, measuring margin.
 */
@Internal
@NullMarked
package dev.segbridge.bench;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
