/** The FZH1691 and TM1726. {@link dev.segbridge.chip.fzh1691.Fzh1691} is public API. */
@NullMarked
package dev.segbridge.chip.fzh1691;

import org.jspecify.annotations.NullMarked;
