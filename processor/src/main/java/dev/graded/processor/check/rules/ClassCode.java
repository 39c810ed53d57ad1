package dev.graded.processor.check.rules;

import dev.graded.processor.check.contract.Summaries;
import java.util.Set;
import javax.lang.model.element.Element;

/** What the rules may ask about the other members of a member's class. */
public interface ClassCode extends Summaries {
  ClassFields fields();

  /** The fields that hold a resource of the class's own once its initializers have run. */
  Set<Element> initialized();

  /** The same, once one of its constructors has. */
  Set<Element> constructed();
}
