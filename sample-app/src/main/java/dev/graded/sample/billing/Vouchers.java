package dev.graded.sample.billing;

import dev.graded.Graded;
import dev.graded.Shown;

/** The vouchers of one insurer, in a container of the clinic's own. */
@Graded(through = Page.class)
public record Vouchers<A>(@Shown String insurer, Page<A> codes) {}
