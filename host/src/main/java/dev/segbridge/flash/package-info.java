/** Writing the bridge firmware through the bootloader of a Nano or Uno. */
@Internal
@NullMarked
package dev.segbridge.flash;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
