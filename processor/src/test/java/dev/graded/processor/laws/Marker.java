package dev.graded.processor.laws;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A type annotation, which must change nothing. */
@Target(ElementType.TYPE_USE)
public @interface Marker {}
