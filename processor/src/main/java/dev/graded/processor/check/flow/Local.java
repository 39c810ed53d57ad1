package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Site;
import javax.lang.model.element.VariableElement;

/**
 * The declaration of a local variable, a parameter or a pattern's variable.
 *
 * @param scope how many scopes lie around it
 * @param silenced whether it asks for no messages
 */
public record Local(VariableElement element, int scope, Site at, boolean silenced) {
  public String name() {
    String name = element.getSimpleName().toString();
    return name.isEmpty() ? "_" : name;
  }
}
