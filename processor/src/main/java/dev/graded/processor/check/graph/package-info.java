/** Blocks, edges and places in the source, of which both flows and bodies are made. */
@NullMarked
package dev.graded.processor.check.graph;

import org.jspecify.annotations.NullMarked;
