package dev.segbridge.chip.model;

/** One transfer: its content in hex or bits, and its meaning in the datasheet's words. */
public record Transaction(long timeNanos, String data, String meaning) {}
