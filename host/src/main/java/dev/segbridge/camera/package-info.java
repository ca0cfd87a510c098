/**
 * Seeing a panel with a camera: learning where each cell is, aligning a unit, and measuring its
 * segments.
 */
@Internal
@NullMarked
package dev.segbridge.camera;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
