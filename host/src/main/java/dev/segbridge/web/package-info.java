/**
 * The web server for this machine's own browser, and what its pages share. Each page has a package
 * below this one.
 */
@Internal
@NullMarked
package dev.segbridge.web;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
