package dev.segbridge.script;

import java.util.function.Function;

/**
 * One word of the vocabulary. Its parser needs no chip; what does is checked when the step runs.
 */
public record StepKind(Syntax syntax, Function<Arguments, Step> parser) {}
