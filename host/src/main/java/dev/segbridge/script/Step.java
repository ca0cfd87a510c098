package dev.segbridge.script;

/** A step with its arguments read, ready to run. */
public interface Step {
  void run(StepContext context) throws InterruptedException;
}
