/** One panel on one bridge: the place where text, driver, bridge and model meet. */
@Internal
@NullMarked
package dev.segbridge.session;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
