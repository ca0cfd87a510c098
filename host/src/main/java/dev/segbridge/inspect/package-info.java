/**
 * Deciding whether a panel looks right, and naming the defect if it does not. A new kind of judge,
 * such as a camera, implements {@link dev.segbridge.inspect.Judge}.
 */
@Internal
@NullMarked
package dev.segbridge.inspect;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
