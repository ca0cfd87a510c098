package dev.segbridge.decode;

import java.util.List;

/**
 * A picture that was complete and stayed.
 *
 * @param timeNanos the start of the transaction that completed it
 * @param lit the names of its segments and icons
 */
public record Reading(long timeNanos, String text, List<String> lit) {}
