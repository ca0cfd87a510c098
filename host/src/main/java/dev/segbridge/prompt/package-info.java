/** The one way to put a question to a person, whether at a terminal or on a page. */
@Internal
@NullMarked
package dev.segbridge.prompt;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
