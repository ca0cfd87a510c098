/** The page on which an operator scans units and answers questions. */
@Internal
@NullMarked
package dev.segbridge.web.operator;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
