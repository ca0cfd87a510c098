/** The operator's page, served on loopback. */
@Internal
@NullMarked
package dev.segbridge.web;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
