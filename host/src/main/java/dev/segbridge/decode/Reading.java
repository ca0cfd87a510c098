package dev.segbridge.decode;

import java.util.List;
import java.util.Map;

/**
 * A picture that was complete and stayed.
 *
 * @param timeNanos the start of the transaction that completed it
 * @param lit the names of its segments and icons
 * @param fields the text of each field, if the panel has fields
 */
public record Reading(long timeNanos, String text, List<String> lit, Map<String, String> fields) {}
