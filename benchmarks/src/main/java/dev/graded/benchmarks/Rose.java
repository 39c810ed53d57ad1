package dev.graded.benchmarks;

import dev.graded.Graded;
import java.util.List;

/** A tree whose recursion goes through a container. */
@Graded
record Rose<A>(A label, List<Rose<A>> children) {}
