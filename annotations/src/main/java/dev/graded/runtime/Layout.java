package dev.graded.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Tells the traversals how to take apart and rebuild one graded type and the types that it
 * mentions. Generated code extends it, and numbers those types and their constructors.
 */
public abstract class Layout {
  private final FormTable table = new FormTable();
  private @Nullable Form boundRoot;

  /** For generated subclasses. */
  protected Layout() {}

  /** The form of the graded type itself. */
  protected abstract Form root();

  /** The number of the constructor of {@code type} that made {@code value}. */
  protected int constructorOf(int type, Object value) {
    return type;
  }

  /** The name that a shape prints for a constructor. */
  protected abstract String name(int constructor);

  /**
   * The names of a constructor's components, with {@code +} before each that is shown. A
   * constructor that is no record has none, or only that sign.
   */
  protected String[] labels(int constructor) {
    throw new AssertionError("the layout is older than redacted, so nothing asks for its labels");
  }

  /** Whether drop closes what this constructor made, if that is closeable. */
  protected boolean isResource(int constructor) {
    return false;
  }

  /** The forms of a constructor's components, or of a function's parameters and then its result. */
  protected abstract Form[] forms(int constructor, Form[] arguments);

  /** The components of {@code value}, in a new array. */
  protected abstract @Nullable Object[] open(int constructor, Object value);

  /**
   * Makes a record from its components, an array from its items, or a function from a {@link Call}.
   */
  protected Object build(int constructor, @Nullable Object[] parts) {
    throw new AssertionError("a type with no element is never rebuilt");
  }

  /**
   * The same, in the place of {@code value}. That supplies what {@code parts} cannot, such as a
   * component whose class the layout is not able to name.
   */
  protected Object build(int constructor, Object value, @Nullable Object[] parts) {
    return build(constructor, parts);
  }

  /** Calls a function. */
  protected @Nullable Object invoke(int function, Object value, @Nullable Object[] parts)
      throws Throwable {
    throw new AssertionError("the type has no function");
  }

  /** The root, ready to walk. Threads that race here find the same form. */
  final Form start() {
    Form form = boundRoot;
    if (form == null) {
      form = table.bind(root(), this);
      boundRoot = form;
    }
    return form;
  }

  /** Where to start on a part of the graded type that has the given form. */
  protected static Form part(Layout layout, Form form) {
    return layout.table.bind(form, layout);
  }

  /** Another graded type, which {@code layout} describes. */
  protected static Form graded(Layout layout, Form... arguments) {
    return new Form(Form.Kind.DATA, 0, arguments, null, layout, null);
  }

  /** A value that is not looked into. */
  protected static Form constant() {
    return new Form(Form.Kind.CONSTANT, 0);
  }

  /** A constant that {@code redacted} prints, whatever holds it. */
  protected static Form shown() {
    return new Form(Form.Kind.CONSTANT, Form.SHOWN);
  }

  /** A constant that is a record or a sealed interface. */
  protected static Form record() {
    return new Form(Form.Kind.CONSTANT, Form.RECORD);
  }

  /** A constant or a resource with these type arguments, which its {@code toString} may print. */
  protected static Form holding(Form leaf, Form... arguments) {
    return new Form(leaf.kind, Math.max(leaf.id, Form.around(arguments)));
  }

  /** A value that drop closes. */
  protected static Form resource() {
    return new Form(Form.Kind.RESOURCE, 0);
  }

  /** The element at {@code position} among the graded type's elements. */
  protected static Form element(int position) {
    return new Form(Form.Kind.ELEMENT, position);
  }

  /** A component that drop leaves alone. */
  protected static Form borrowed(Form form) {
    return new Form(Form.Kind.BORROWED, 0, form);
  }

  /** A constant, which drop goes into all the same. */
  protected static Form unopened(Form inside) {
    return new Form(Form.Kind.UNOPENED, 0, inside);
  }

  /** The one part of a constructor that is no record: the value itself, as a constant. */
  protected static Form whole(Form inside) {
    return new Form(Form.Kind.WHOLE, 0, inside);
  }

  /** A box. */
  protected static Form box(Form contents) {
    return new Form(Form.Kind.BOX, 0, contents);
  }

  /** A list. */
  protected static Form list(Form item) {
    return new Form(Form.Kind.LIST, 0, item);
  }

  /** A set. */
  protected static Form set(Form item) {
    return new Form(Form.Kind.SET, 0, item);
  }

  /** A collection. */
  protected static Form collection(Form item) {
    return new Form(Form.Kind.COLLECTION, 0, item);
  }

  /** The values of a map. */
  protected static Form values(Form item) {
    return new Form(Form.Kind.VALUES, 0, item);
  }

  /** The values of a map whose keys have a structure, which {@code redacted} prints. */
  protected static Form values(Form item, Form key) {
    return new Form(Form.Kind.VALUES, 0, item, key);
  }

  /** An optional. */
  protected static Form optional(Form item) {
    return new Form(Form.Kind.OPTIONAL, 0, item);
  }

  /** An array of references. */
  protected static Form array(int id, Form item) {
    return new Form(Form.Kind.ARRAY, id, item);
  }

  /** A listed container. After its items may come the keys of a map, if they have a structure. */
  protected static Form listed(Listed container, Form... parts) {
    return new Form(Form.Kind.LISTED, 0, parts, container, null, null);
  }

  /** A record or a sealed interface. */
  protected static Form data(int id, Form... arguments) {
    return new Form(Form.Kind.DATA, id, arguments);
  }

  /** A functional interface. */
  protected static Form function(int id, Form... arguments) {
    return new Form(Form.Kind.FUNCTION, id, arguments);
  }
}
