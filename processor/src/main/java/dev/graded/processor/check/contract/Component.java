package dev.graded.processor.check.contract;

import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * One thing that a record or sealed type holds.
 *
 * @param constructor the record that has it, or the sealed type whose records all do
 * @param name empty for a constructor that is itself a resource
 */
public record Component(
    Element constructor, String name, TypeMirror type, boolean linear, boolean borrowed) {}
