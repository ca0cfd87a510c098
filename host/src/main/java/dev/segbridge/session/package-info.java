/** One panel on one bridge. A session connects the text, the driver, the bridge and the model. */
@Internal
@NullMarked
package dev.segbridge.session;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
