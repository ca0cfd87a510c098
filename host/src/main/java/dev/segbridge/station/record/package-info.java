/** The records of tested units, in SQLite at a station and in PostgreSQL for a factory. */
@Internal
@NullMarked
package dev.segbridge.station.record;

import dev.segbridge.protocol.Internal;
import org.jspecify.annotations.NullMarked;
