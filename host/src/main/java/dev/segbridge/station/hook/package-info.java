/** Runs a user's commands before and after each unit, for an MES or a label printer. */
@Internal
@NullMarked
package dev.segbridge.station.hook;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
