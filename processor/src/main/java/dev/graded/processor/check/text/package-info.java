/** The text files that users edit: contracts and baselines. */
@NullMarked
package dev.graded.processor.check.text;

import org.jspecify.annotations.NullMarked;
