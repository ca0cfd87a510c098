/**
 * Text as people type and save it: encodings, names, numbers and units. Every parser goes through
 * here.
 */
@Internal
@NullMarked
package dev.segbridge.text;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
