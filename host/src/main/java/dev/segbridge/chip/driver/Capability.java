package dev.segbridge.chip.driver;

/**
 * A way in which a chip can answer the host. A driver implements one such interface for each way
 * that its chip has. It may have none, or several.
 */
public interface Capability {}
