/** Writes records as CSV, JSON, JUnit XML and HTML. Each format reads the records as a stream. */
@Internal
@NullMarked
package dev.segbridge.station.report;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
