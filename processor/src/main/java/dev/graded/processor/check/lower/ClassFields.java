package dev.graded.processor.check.lower;

import com.sun.source.tree.MethodTree;
import dev.graded.processor.check.body.Site;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What lowering a strict member needs to know of the other members of its class. */
public interface ClassFields {
  /**
   * What a call on {@code this} does with the fields.
   *
   * @param emptied those that hold nothing owed when it returns
   * @param ended those whose value it may end or give away
   * @param closed those of them that it may leave unusable
   * @param usable those that it may leave as they were
   * @param assigned those that it may assign
   * @param overwritten where it loses the value of a field, if only its callers can tell whether
   *     there is one
   */
  record Effects(
      Set<Element> emptied,
      Set<Element> ended,
      Set<Element> closed,
      Set<Element> usable,
      Set<Element> assigned,
      Map<Element, Site> overwritten) {}

  /** The instance fields that are followed. */
  List<VariableElement> followed();

  /** The fields that hold a resource of the class's own once its initializers have run. */
  Set<Element> initialized();

  /** Null if the method is not in the class, or is being worked out. */
  @Nullable Effects of(ExecutableElement method);

  /** The methods that end an instance. */
  List<MethodTree> closers();
}
