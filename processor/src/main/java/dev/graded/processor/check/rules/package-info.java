/**
 * What each operation of a flow means for boxes, resources, containers, fields and secrets, as the
 * steps of a body. It knows no tree. {@code Translator} sends each operation to the class for its
 * concern, and a {@code CallRule} is shown every call.
 */
@NullMarked
package dev.graded.processor.check.rules;

import org.jspecify.annotations.NullMarked;
