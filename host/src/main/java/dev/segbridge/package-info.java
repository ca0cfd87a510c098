/** Where a Java program starts: {@link dev.segbridge.Display}. Public API. */
@NullMarked
package dev.segbridge;

import org.jspecify.annotations.NullMarked;
