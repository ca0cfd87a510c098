/** The command line: parse, call, print. */
@Internal
@NullMarked
package dev.segbridge.cli;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
