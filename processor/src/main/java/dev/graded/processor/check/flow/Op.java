package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One operation of a flow. Its operands were evaluated before it, in Java's order. */
public sealed interface Op {
  /** An operation that gives a value. */
  sealed interface Gives extends Op {
    Temp result();
  }

  // Variables

  /** The parameter at {@code index} gets its argument. */
  record Parameter(int index, Local local) implements Op {}

  /** The same for a method reference, whose parameters have no name. */
  record Argument(Temp result, int index, CharSequence callee) implements Gives {}

  /** A local starts, with its value if that comes from one expression on one path. */
  record Declare(Local local, @Nullable Temp value) implements Op {}

  /** Reads a local or a field. */
  record Read(Temp result, VariableElement variable, @Nullable Temp owner) implements Gives {
    /** Whether it is written with no dot, or after {@code this}. */
    public boolean onSelf() {
      return owner == null || owner.kind() == Temp.Kind.SELF;
    }
  }

  /** Assigns a local or a field. */
  record Write(VariableElement variable, boolean onSelf, Temp value, Site at) implements Op {}

  /** The value of an assignment to a local, or to a field of {@code this}. */
  record Assigned(Temp result, VariableElement variable) implements Gives {}

  /** An increment or a compound assignment. If it appends to text, {@code appended} is not null. */
  record Update(Temp result, VariableElement variable, @Nullable Temp appended) implements Gives {}

  /** A record's constructor stores a parameter, though no statement says so. */
  record Keep(VariableElement field, Temp value) implements Op {}

  // Values

  /** A value is needed by something that is no call and no assignment. */
  record Mention(Role role, Temp value) implements Op {}

  /** What needs a value. */
  enum Role {
    /** {@code ==} or {@code !=}. */
    COMPARED,
    /** Arithmetic, an index, a condition, a lock, or the object whose field is assigned. */
    CONSULTED,
    /** An element of this array is read. */
    ARRAY_READ,
    ARRAY_WRITTEN,
    /** A throw statement. */
    THROWN,
    /** The message of an assertion. */
    ASSERTED,
    /** A lambda whose type has no result drops it. */
    DROPPED
  }

  /** On this path, {@code into} is the value. Conditional and switch expressions end so. */
  record Merge(Temp into, Temp value) implements Op {}

  record Cast(Temp result, Temp value) implements Gives {}

  record Concat(Temp result, List<Temp> parts) implements Gives {}

  // Calls and functions

  /**
   * A call or a construction.
   *
   * @param receiver what stands before the dot
   * @param explicit the type arguments that are written out
   * @param inferred the types of the parameters after inference, as far as javac shows them
   */
  record Call(
      Temp result,
      CallKind kind,
      ExecutableElement method,
      @Nullable Temp receiver,
      List<Temp> arguments,
      List<TypeMirror> explicit,
      Supplier<List<? extends TypeMirror>> inferred,
      Unwind unwind)
      implements Gives {

    public Site at() {
      return result.at();
    }

    /** Whether it calls an instance method or another constructor on {@code this}. */
    public boolean onSelf() {
      return (receiver == null ? kind == CallKind.INVOCATION : receiver.kind() == Temp.Kind.SELF)
          && !JavaTypes.isStatic(method);
    }

    /** Whether it runs this very method, and no override. */
    public boolean isDirect() {
      return method.getKind() == ElementKind.CONSTRUCTOR
          || JavaTypes.isStatic(method)
          || (receiver != null
              && receiver.kind() == Temp.Kind.SELF
              && receiver.at().text("").endsWith("super"));
    }
  }

  /** How the source writes a call. */
  enum CallKind {
    /** A method, {@code this(…)} or {@code super(…)}. */
    INVOCATION,
    NEW,
    /** With a class body. The call is that of the superclass's constructor. */
    ANONYMOUS,
    /** The call that a method reference makes. */
    REFERENCE
  }

  /** Try-with-resources closes its resource, or Lombok's {@code @Cleanup} does. */
  record Close(Temp resource, Unwind unwind) implements Op {}

  /**
   * A lambda or method reference is made. Its code runs when someone calls it.
   *
   * @param plain whether making it evaluates no more than a name
   */
  record Closure(Temp result, Flow code, boolean plain) implements Gives {}

  /**
   * A local class is declared, or an anonymous one whose one {@code instance} has just been made.
   */
  record InnerClass(TypeElement type, @Nullable Temp instance, List<Op> members) implements Op {}

  /** A method or initializer of such a class. */
  record Code(Flow code) implements Op {}

  // Arrays and for-each loops

  record NewArray(Temp result, List<Temp> items) implements Gives {}

  record ReadElement(Temp result, Temp array) implements Gives {}

  record WriteElement(Temp array, Temp value) implements Op {}

  /** A for-each loop starts. */
  record Iterate(Temp items) implements Op {}

  /** Its variable gets an item. */
  record Next(Local local, Temp items) implements Op {}

  /** It has been through all items. */
  record Exhausted(Temp items) implements Op {}

  // Tests

  /** This path is taken only if a boolean variable, field or call has the outcome. */
  record Test(Temp value, boolean outcome) implements Op {}

  /** This path is taken only if the value is, or is not, null or a constant. */
  record Compare(Temp value, Temp constant, boolean same) implements Op {}

  /** This path is taken only if the local has the same object as some other variable. */
  record Identical(VariableElement local) implements Op {}

  /** A value is about to be switched on, or tested with patterns. */
  record Subject(Temp result, Temp value) implements Gives {}

  /** This path is taken only if the value has the type of the result. */
  record Match(Temp result, Temp value) implements Gives {}

  /** This path is taken only if the value is null or has not the type. */
  record Mismatch(Temp value, TypeMirror type) implements Op {}

  /** A record pattern takes out a component. */
  record Extract(Temp result, Temp record, VariableElement component) implements Gives {}

  /** A pattern's variable gets the value. */
  record Bind(Local local, Temp value) implements Op {}

  // Scopes and exits

  /** The variables and values end that lie inside {@code scope} or more scopes. */
  record Leave(int scope, Way way) implements Op {}

  /** How control leaves a scope or a flow. */
  enum Way {
    /** At its end. */
    END,
    JUMP,
    /** By an exception that the code throws or sees declared. */
    DECLARED,
    UNDECLARED
  }

  /**
   * A return, break or continue starts here, and goes out to where {@code scope} scopes are open.
   */
  record Jump(Site at, int scope) implements Op {}

  /** The result of a return statement waits in {@code pending}, while finally blocks run. */
  record Hold(Temp pending, Temp value) implements Op {}

  /** The caller gets the value. */
  record Return(Temp value) implements Op {}

  /** A throw statement. */
  record Throw(Site at, Unwind unwind) implements Op {}

  /** The JVM may throw here, as for a null, a cast or a division. */
  record Trap(Unwind unwind) implements Op {}

  /** A catch block starts. */
  record Caught() implements Op {}

  /** An exception of this class has passed the catch blocks of a try. */
  record Uncaught(TypeElement thrown) implements Op {}

  /** An exception's path joins the others, in a finally block that lies too deep to be copied. */
  record Rejoin() implements Op {}

  /**
   * The flow ends.
   *
   * @param onward where the exception of an inner function goes, if whoever runs it passes that on
   */
  record Exit(Way way, @Nullable Block<Op> onward) implements Op {}
}
