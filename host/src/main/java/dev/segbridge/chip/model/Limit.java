package dev.segbridge.chip.model;

/** A minimum time from a datasheet. */
public record Limit(String what, long leastNanos) {}
