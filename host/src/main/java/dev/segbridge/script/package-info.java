/**
 * The steps that commands, scripts and the shell share, and the code that parses and runs scripts.
 */
@Internal
@NullMarked
package dev.segbridge.script;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
