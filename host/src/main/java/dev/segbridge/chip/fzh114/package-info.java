/** The FZH114 and TM1652. {@link dev.segbridge.chip.fzh114.Fzh114} is public API. */
@NullMarked
package dev.segbridge.chip.fzh114;

import org.jspecify.annotations.NullMarked;
