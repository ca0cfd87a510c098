package dev.segbridge.camera;

import dev.segbridge.inspect.Judgement;
import java.util.List;

/**
 * The result of checking every segment.
 *
 * @param causes the defects that explain the findings, with their drive lines and pins
 * @param nanos how long the check took, by the camera's clock
 * @param leastNanos the least time that the frame rate, the delay and the settling allow
 */
public record SegmentCheck(
    Judgement judgement,
    List<String> causes,
    List<Finding> findings,
    long nanos,
    long leastNanos) {}
