/**
 * What the models share. A model sees only pin levels and time, and uses no code or constant of a
 * driver.
 */
@Internal
@NullMarked
package dev.segbridge.chip.model;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
