package dev.graded.validation;

import dev.graded.Box;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.validator.engine.HibernateConstraintViolation;

/**
 * What is wrong inside a box, with none of its values. The caller's validator cascades into this in
 * place of the contents, so this is the invalid value and the leaf bean of the violations.
 */
@ValidContents
final class Findings {
  /** A broken constraint, and the names of the properties that lead to it. */
  record Finding(List<String> path, ConstraintDescriptor<?> constraint) {}

  final List<Finding> all = new ArrayList<>();
  private final String box;

  private Findings(String box) {
    this.box = box;
  }

  static Findings in(Box<?, ?> box) {
    Findings findings = new Findings(box.toString());
    for (ConstraintViolation<?> violation : Cascade.validate(box)) {
      findings.all.add(new Finding(namesIn(violation.getPropertyPath()), constraintOf(violation)));
    }
    return findings;
  }

  /** For a box within the box, the constraint that its own finding stands for. */
  private static ConstraintDescriptor<?> constraintOf(ConstraintViolation<?> violation) {
    return violation.getLeafBean() instanceof Findings
            && violation instanceof HibernateConstraintViolation<?> reported
        ? reported.getDynamicPayload(Finding.class).constraint()
        : violation.getConstraintDescriptor();
  }

  /** Leaves out the keys of maps, which are contents too. */
  private static List<String> namesIn(Path path) {
    List<String> names = new ArrayList<>();
    for (Path.Node node : path) {
      if (node.getKind() == ElementKind.PROPERTY) {
        names.add(node.getName());
      }
    }
    return names;
  }

  @Override
  public String toString() {
    return box;
  }
}
