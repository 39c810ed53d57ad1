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
    LISTED,
    DATA,
    FUNCTION
  }

  /**
   * The id of a constant that is always printed. That of any other leaf is its {@link #records}.
   */
  static final int SHOWN = -1;

  /** A record or a sealed interface. */
  static final int RECORD = 1;

  /** A type with such a one among its type arguments, which its {@code toString} could print. */
  static final int AROUND_RECORD = 2;

  /** A type with such a one, in turn, among its type arguments. */
  static final int FAR_AROUND_RECORD = 3;

  private static final @Nullable Parts[] UNKNOWN = {};

  final Kind kind;

  /** The position of an element, or the number that the layout gave a type. */
  final int id;

  final Form[] arguments;
  final boolean holdsElement;

  /** Whether a value of this form is a record or a container. */
  final boolean isStructure;

  /** Whether no walk looks into a value of this form. */
  final boolean isLeaf;

  /** Whether this is a list, a set or a collection of such values. */
  final boolean isRowOfLeaves;

  /** How this type mentions a record: one of the three constants above, or 0. */
  final int records;

  /** The layout that numbered this form. Null until it is bound, unless it names another. */
  final @Nullable Layout layout;

  /** The class of this container, if it is a listed one. */
  final @Nullable Listed listed;

  /** The table that bound this form, if one has. */
  final @Nullable FormTable table;

  /** By constructor. Threads that race here find entries that mean the same. */
  private @Nullable Parts @Nullable [] known = UNKNOWN;

  Form(Kind kind, int id, Form... arguments) {
    this(kind, id, arguments, null, null, null);
  }

  Form(
      Kind kind,
      int id,
      Form[] arguments,
      @Nullable Listed listed,
      @Nullable Layout layout,
      @Nullable FormTable table) {
    this.kind = kind;
    this.id = id;
    this.arguments = arguments;
    this.listed = listed;
    this.layout = layout;
    this.table = table;
    boolean holds = kind == Kind.ELEMENT;
    for (Form argument : arguments) {
      holds |= argument.holdsElement;
    }
    holdsElement = holds;
    isLeaf = kind == Kind.CONSTANT || kind == Kind.RESOURCE || kind == Kind.ELEMENT;
    isRowOfLeaves =
        (kind == Kind.LIST || kind == Kind.SET || kind == Kind.COLLECTION) && arguments[0].isLeaf;
    isStructure =
        switch (kind) {
          case CONSTANT, RESOURCE, ELEMENT, BORROWED, UNOPENED, WHOLE, BOX, FUNCTION -> false;
          default -> true;
        };
    records =
        switch (kind) {
          case CONSTANT, RESOURCE -> Math.max(id, 0);
          case ELEMENT, BOX -> 0;
          case BORROWED, UNOPENED, WHOLE -> arguments[0].records;
          case DATA -> Math.max(RECORD, around(arguments));
          default -> around(arguments);
        };
  }

  /** The {@link #records} of a type that is no record itself, and has these type arguments. */
  static int around(Form[] arguments) {
    int deepest = 0;
    for (Form argument : arguments) {
      deepest = Math.max(deepest, argument.records);
    }
    return deepest == 0 ? 0 : Math.min(deepest + 1, FAR_AROUND_RECORD);
  }

  boolean isShown() {
    return id == SHOWN;
  }

  Layout layout() {
    return requireNonNull(layout);
  }

  Listed listed() {
    return requireNonNull(listed);
  }

  /** Whether this is a map, whose items are its values. */
  boolean isMap() {
    return kind == Kind.VALUES || (listed != null && listed.isMap);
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

  /** What is inside {@code value}, which is a record or a sum of this bound form. */
  Parts partsOf(Object value) {
    return parts(layout().constructorOf(id, value));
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
