package dev.graded.processor.laws;

import dev.graded.grade.Grade;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A value as the interpreter sees it. */
sealed interface Term {
  /** The terms directly inside this one. An element has none: it is never looked into. */
  default List<Term> parts() {
    return List.of();
  }

  /** The same term around other parts. */
  default Term with(List<Term> parts) {
    return this;
  }

  /** The same term with {@code step} applied to each part, left to right. */
  default Term over(UnaryOperator<Term> step) {
    List<Term> parts = new ArrayList<>();
    for (Term part : parts()) {
      parts.add(step.apply(part));
    }
    return with(parts);
  }

  default boolean contains(Predicate<Term> wanted) {
    for (Term part : parts()) {
      if (part.contains(wanted)) {
        return true;
      }
    }
    return wanted.test(this);
  }

  /** A value of the element at {@code position}. */
  record Element(int position, Term value) implements Term {}

  /** A constant, which may be null. */
  record Atom(Object value) implements Term {}

  /** Null in place of a structure. */
  record Absent() implements Term {}

  /** A constant of an enum that is a constructor. */
  record Choice(Enum<?> constant) implements Term {}

  /** A constructor that is an ordinary class, whose one part is the instance itself. */
  record Whole(Class<?> type, List<Term> parts) implements Term {
    @Override
    public Term with(List<Term> parts) {
      return new Whole(type, parts);
    }
  }

  /** A record, with the positions of its {@code @Borrowed} components. */
  record Data(Class<?> type, Set<Integer> borrowed, List<Term> parts) implements Term {
    @Override
    public Term with(List<Term> parts) {
      return new Data(type, borrowed, parts);
    }
  }

  /** A container, which is held where a {@code type} is declared. */
  record Items(Type.Container container, Class<?> type, List<Term> parts) implements Term {
    @Override
    public Term with(List<Term> parts) {
      return new Items(container, type, parts);
    }
  }

  /** A function that is known at one point: its parts are the arguments and then the result. */
  record Lambda(List<Term> parts) implements Term {
    @Override
    public Term with(List<Term> parts) {
      return new Lambda(parts);
    }

    List<Term> arguments() {
      return parts.subList(0, parts.size() - 1);
    }

    Term result() {
      return parts.get(parts.size() - 1);
    }
  }

  record Boxed(Grade<?> grade, Term contents) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(contents);
    }

    @Override
    public Term with(List<Term> parts) {
      return new Boxed(grade, parts.get(0));
    }
  }
}
