package dev.segbridge.chip.model;

/**
 * How a chip drives its LEDs. It gives each grid an equal turn.
 *
 * @param duty the share of a grid's turn in which its LEDs are on
 * @param current the segment current, as a share of the chip's highest
 */
public record LedDrive(int grids, double duty, double current) {}
