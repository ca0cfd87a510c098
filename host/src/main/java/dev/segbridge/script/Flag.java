package dev.segbridge.script;

/**
 * An option of a step or command.
 *
 * @param value what it takes, such as ADDR; empty for a switch
 */
public record Flag(String name, String value, String help) {}
