package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.AccessPath;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.solve.Finding;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Which members of a class mean to leave a lock held, for another to let go of. */
public final class LockDuties {
  private final TypeElement type;
  private final Set<AccessPath> released = new HashSet<>();

  public LockDuties(TypeElement type, Collection<Analysis> analyses) {
    this.type = type;
    analyses.forEach(analysis -> released.addAll(analysis.translation().released()));
  }

  /**
   * Whether a finding stands. One about a lock does if the member lets go of it elsewhere, or
   * nobody else can.
   */
  public boolean stands(Finding finding, Analysis analysis) {
    Variable lock = finding.part().origin();
    AccessPath path = analysis.translation().acquired().get(lock);
    if (path == null || !analysis.leftHeld().contains(path)) {
      return path == null || path.isShared() || analysis.letsGoOf(lock);
    }
    if (released.contains(path)) {
      return false;
    }
    List<Op.Call> calls = analysis.member().calls();
    boolean goesOn = !calls.get(calls.size() - 1).at().equals(lock.declaration().site());
    return analysis.letsGoOf(lock) || (goesOn && isPrivate(path));
  }

  private boolean isPrivate(AccessPath path) {
    Object first =
        path.root() instanceof Element || path.steps().isEmpty()
            ? path.root()
            : path.steps().get(0);
    return !(path.root() instanceof Integer)
        && first instanceof VariableElement field
        && type.equals(field.getEnclosingElement())
        && field.getModifiers().contains(Modifier.PRIVATE)
        && ElementFilter.typesIn(type.getEnclosedElements()).isEmpty();
  }
}
