/** Records as CSV, JSON, JUnit XML and HTML. Each streams, whatever the number of records. */
@Internal
@NullMarked
package dev.segbridge.station.report;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
