package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The structure of one type, as the traversals need it. A {@link Layout} makes these. */
public final class Form {
  enum Kind {
    CONSTANT,
    RESOURCE,
    ELEMENT,
    BORROWED,
    UNOPENED,
    WHOLE,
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

  /** The forms of a constructor's components, or the one form of a container's items. */
  record Parts(
      Form owner, int constructor, @SuppressWarnings("ArrayRecordComponent") Form[] forms) {}

  private static final @Nullable Parts[] UNKNOWN = {};

  final Kind kind;

  /** The position of an element, or the number that the layout gave a type. */
  final int id;

  final Form[] arguments;
  final boolean holdsElement;

  /** Whether a value of this form is a record or a container. */
  final boolean isStructure;

  /** The layout that numbered this form. Null until it is bound, unless it names another. */
  final @Nullable Layout layout;

  /** The table that bound this form, if one has. */
  final @Nullable FormTable table;

  /** By constructor. Threads that race here find equal entries, and those are immutable. */
  private @Nullable Parts @Nullable [] known = UNKNOWN;

  Form(Kind kind, int id, Form... arguments) {
    this(kind, id, arguments, null, null);
  }

  Form(Kind kind, int id, Form[] arguments, @Nullable Layout layout, @Nullable FormTable table) {
    this.kind = kind;
    this.id = id;
    this.arguments = arguments;
    this.layout = layout;
    this.table = table;
    boolean holds = kind == Kind.ELEMENT;
    for (Form argument : arguments) {
      holds |= argument.holdsElement;
    }
    holdsElement = holds;
    isStructure =
        switch (kind) {
          case CONSTANT, RESOURCE, ELEMENT, BORROWED, UNOPENED, WHOLE, BOX, FUNCTION -> false;
          default -> true;
        };
  }

  Layout layout() {
    return requireNonNull(layout);
  }

  /** Whether this is a record, a container or a box with an element inside. */
  boolean leadsToElement() {
    return holdsElement && (isStructure || kind == Kind.BOX);
  }

  /** The form of this map's keys, if the layout gives one. */
  @Nullable Form key() {
    return arguments.length > 1 ? arguments[1] : null;
  }

  /** What is inside a value of this bound form. Any but a sum has its own id as its constructor. */
  Parts parts(int constructor) {
    @Nullable Parts[] all = known;
    int index = constructor - id;
    Parts parts = all != null && index < all.length ? all[index] : null;
    return parts == null ? unfold(constructor) : parts;
  }

  private Parts unfold(int constructor) {
    FormTable forms = requireNonNull(table);
    Parts parts =
        new Parts(
            this,
            constructor,
            kind == Kind.DATA || kind == Kind.FUNCTION
                ? forms.bind(layout().forms(constructor, arguments), layout())
                : new Form[] {arguments[0]});
    if (!forms.isFull()) {
      @Nullable Parts[] all = Objects.requireNonNullElse(known, UNKNOWN);
      all = Arrays.copyOf(all, Math.max(all.length, constructor - id + 1));
      all[constructor - id] = parts;
      known = all;
    }
    return parts;
  }
}
