/**
 * Reads files in the encodings that people save them in, and writes output safely. Every parser
 * reads its file through this package.
 */
@Internal
@NullMarked
package dev.segbridge.io;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
