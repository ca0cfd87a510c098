package dev.segbridge.script;

import java.util.function.Function;

/**
 * One kind of step, such as `show`. Its parser knows no chip. Whatever depends on the chip is
 * checked when the step runs.
 */
public record StepKind(Syntax syntax, Function<Arguments, Step> parser) {}
