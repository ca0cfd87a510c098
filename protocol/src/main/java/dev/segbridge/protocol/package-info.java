/**
 * Pin programs, frames, messages and the retrying link, as firmware-spec/README.md defines them.
 */
@Internal
@NullMarked
package dev.segbridge.protocol;

import org.jspecify.annotations.NullMarked;
