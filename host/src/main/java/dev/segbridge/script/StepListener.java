package dev.segbridge.script;

import dev.segbridge.session.Session;

/** Is told what steps show and read. */
public interface StepListener {
  StepListener SILENT = new StepListener() {};

  /** The picture may have changed; {@code label} names it within a pattern, or is empty. */
  default void picture(Session session, String label) {}

  /** A pattern has held its picture for this long. In the simulator, that took no real time. */
  default void dwell(Session session, long nanos) throws InterruptedException {}

  /** A step has read something: {@code value} is its form in JSON, and {@code text} for people. */
  default void answer(String field, Object value, String text) {}
}
