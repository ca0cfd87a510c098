/**
 * The vocabulary of steps that commands, scripts and the shell share, and the running of scripts.
 */
@Internal
@NullMarked
package dev.segbridge.script;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
