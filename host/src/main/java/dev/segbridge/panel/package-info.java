/**
 * Which RAM cell lights which segment, and the fonts, text and test patterns that follow from it.
 */
@Internal
@NullMarked
package dev.segbridge.panel;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
