package dev.segbridge.station;

/**
 * The records that have not yet reached another system.
 *
 * @param problem why the last try failed, or empty
 */
public record Backlog(Target target, long waiting, String problem) {
  public enum Target {
    /** The factory's database. */
    SYNC,
    /** The command that runs after each unit. */
    AFTER
  }
}
