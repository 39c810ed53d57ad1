package dev.graded.runtime;

/** The structure of one type, as the traversals need it. A {@link Layout} makes these. */
public final class Form {
  enum Kind {
    CONSTANT,
    RESOURCE,
    ELEMENT,
    BORROWED,
    BOX,
    LIST,
    SET,
    COLLECTION,
    VALUES,
    OPTIONAL,
    ARRAY,
    DATA,
    FUNCTION
  }

  final Kind kind;

  /** The position of an element, or the number that the layout gave a type. */
  final int id;

  final Form[] arguments;
  final boolean holdsElement;

  Form(Kind kind, int id, Form... arguments) {
    this.kind = kind;
    this.id = id;
    this.arguments = arguments;
    boolean holds = kind == Kind.ELEMENT;
    for (Form argument : arguments) {
      holds |= argument.holdsElement;
    }
    this.holdsElement = holds;
  }
}
