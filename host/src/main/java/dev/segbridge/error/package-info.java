/** The failures that segbridge reports. Public API. */
@NullMarked
package dev.segbridge.error;

import org.jspecify.annotations.NullMarked;
