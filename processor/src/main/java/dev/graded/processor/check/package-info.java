/**
 * The usage checker: the javac plugin, its options, and which members it looks at. The packages
 * below this one are the stages that a member goes through; {@code GradedPlugin} shows their order.
 */
@NullMarked
package dev.graded.processor.check;

import org.jspecify.annotations.NullMarked;
