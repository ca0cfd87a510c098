package dev.segbridge.chip.model;

/** The least time that a datasheet allows for something. */
public record Limit(String what, long leastNanos) {}
