/**
 * Files as people save them, and output that is written safely. Every parser reads its file through
 * this package.
 */
@Internal
@NullMarked
package dev.segbridge.io;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
