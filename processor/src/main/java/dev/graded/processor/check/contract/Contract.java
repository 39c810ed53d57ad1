package dev.graded.processor.check.contract;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * What a method does with its receiver, arguments and result. Annotations are given as the words of
 * a contract file that mean the same, and null stands where nothing is said.
 *
 * @param title the method as a message names it
 * @param speaker who said what the result is, or else whose line covers the method
 * @param field the field or component that the method reads, if it is a getter or an accessor. An
 *     accessor that is common to a sealed type stands for itself.
 */
public record Contract(
    ExecutableElement method,
    String name,
    String title,
    @Nullable Word receiver,
    List<Parameter> parameters,
    @Nullable Word result,
    Speaker speaker,
    @Nullable Element field,
    List<Requirement> requirements,
    boolean isOfBox) {

  /** Where a contract's words come from. */
  public enum Speaker {
    NOBODY,
    SHIPPED_LINE,
    OWN_LINE,
    OTHER_TOOL,
    ANNOTATION
  }

  /** Whether a method must end an unmarked resource that it is given. Only the audit asks that. */
  public enum Duty {
    NONE,
    UNLESS_IT_THROWS,
    ALWAYS
  }

  /** What the declared type of a parameter says, where nothing else does. */
  public enum Declared {
    /** {@code Object}, which only gets printed or compared. */
    OBJECT,
    /** A closeable type that is not tracked, which only gets read or written. */
    CLOSEABLE,
    /** {@code AutoCloseable} or {@code Closeable}, which can only be closed. */
    ANY_CLOSEABLE,
    /** Another class or interface, through which nothing can be closed. */
    UNCLOSEABLE,
    OTHER
  }

  /**
   * What a method does with one argument.
   *
   * @param uses from {@code @Linear} or {@code @Uses}
   * @param runs how often it runs a function
   * @param stores whether it writes the argument out as it is
   * @param chosen whether the user said what its effect is
   */
  public record Parameter(
      @Nullable Word effect,
      @Nullable Usage uses,
      @Nullable Word runs,
      @Nullable Word secrecy,
      boolean stores,
      boolean chosen,
      Duty duty,
      Declared declared) {
    private static final Parameter PLAIN =
        new Parameter(null, null, null, null, false, false, Duty.NONE, Declared.OTHER);

    /** How often a function that is passed here may run. */
    public Usage times() {
      if (uses != null) {
        return uses;
      }
      return runs == null ? Budget.ANY : runs == Word.AT_MOST_ONCE ? new Usage(0, 1) : Budget.ONCE;
    }

    /** Whether the method uses the argument some other number of times than once. */
    public boolean repeats() {
      return uses != null && effect == null && (uses.min() != 1 || uses.max() != 1);
    }

    /** Whether the caller keeps what it passes. */
    public boolean onlyLooks() {
      return effect == Word.IGNORES
          || effect == Word.INSPECTS
          || effect == Word.LOOKS
          || effect == Word.BORROWS;
    }
  }

  /** The parameter that takes the argument at {@code index}, which may be one of the varargs. */
  public Parameter parameter(int index) {
    return parameters.isEmpty()
        ? Parameter.PLAIN
        : parameters.get(Math.min(index, parameters.size() - 1));
  }

  /**
   * Whether the user said what the result is. What only a shipped file says may give no error
   * outside strict code.
   */
  public boolean chosen() {
    return speaker == Speaker.OWN_LINE || speaker == Speaker.ANNOTATION;
  }

  /** Whether an argument moves into the receiver or the result. */
  boolean collects() {
    for (Parameter each : parameters) {
      if (each.effect == Word.ADDS) {
        return true;
      }
    }
    return false;
  }

  public Element owner() {
    return JavaTypes.owner(method);
  }

  public boolean isConstructor() {
    return method.getKind() == ElementKind.CONSTRUCTOR;
  }

  /** Whether a call uses up its receiver. */
  public boolean consumes() {
    return receiver == Word.CLOSES || receiver == Word.CONSUMES;
  }

  /**
   * Whether what the method gives, to its caller or to a function, may well stay where it came
   * from, as in a collection. That goes for the JDK, except for its plain functions.
   */
  public boolean sharesValues() {
    return JavaTypes.inJdk(owner())
        && !owner().toString().startsWith("java.util.function.")
        && !JavaTypes.named(owner(), "java.util.concurrent.Callable");
  }
}
