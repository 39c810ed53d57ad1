package dev.graded.runtime;

import static java.util.Objects.requireNonNull;

import dev.graded.Dropper;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Lists what a drop must dispose of, so that a refusal comes before anything is dropped. */
final class DropTraversal extends Traversal {
  private final Dropper<?, ?>[] droppers;
  private final Disposal disposal = new Disposal();

  /** How many open constructors are resources. What these hold, but for elements, is theirs. */
  private int owners;

  DropTraversal(Dropper<?, ?>... droppers) {
    for (Dropper<?, ?> dropper : droppers) {
      requireNonNull(dropper);
    }
    this.droppers = droppers;
  }

  /** Gives the first failure, which is {@code failure} if that is one. */
  @Nullable Throwable drop(@Nullable Throwable failure, Form form, @Nullable Object value) {
    run(form, value);
    return disposal.carryOut(failure);
  }

  @Override
  Form view(Form form) {
    Form inside = form;
    while (inside.kind == Form.Kind.UNOPENED || inside.kind == Form.Kind.WHOLE) {
      inside = inside.arguments[0];
    }
    return inside;
  }

  /** A row of leaves has no result to wait for, so it is dealt with as one leaf. */
  @Override
  boolean isFlat(Parts parts) {
    return parts.shallow;
  }

  @Override
  boolean enters(Form form, Object value) {
    return form.isStructure && !form.isRowOfLeaves && (owners == 0 || form.holdsElement);
  }

  @Override
  @Nullable Object[] open(Parts parts, Object value) {
    if (closes(parts, value)) {
      owners++;
    }
    return super.open(parts, value);
  }

  @Override
  @Nullable Object leaf(Form form, @Nullable Object value) {
    if (!form.isRowOfLeaves) {
      add(form, value);
    } else if (value != null && form.arguments[0].kind != Form.Kind.CONSTANT) {
      for (Object item : ((Collection<?>) value).toArray()) {
        add(form.arguments[0], item);
      }
    }
    return null;
  }

  private void add(Form form, @Nullable Object value) {
    if (form.kind == Form.Kind.ELEMENT) {
      disposal.addElement(droppers[form.id], value);
    } else if (owners == 0 && value != null) {
      if (form.kind == Form.Kind.RESOURCE) {
        disposal.addResource(value);
      } else if (form.kind == Form.Kind.BOX) {
        disposal.addBox(value);
      }
    }
  }

  /** A drop has no results to keep in slots. */
  @Override
  @Nullable Object flat(Parts parts, Object value, int from) {
    @Nullable Object[] components = open(parts, value);
    if (parts.flat) {
      disposal.offer(components);
    }
    Form[] forms = parts.forms;
    for (int i = 0; i < components.length; i++) {
      leaf(forms[i], components[i]);
    }
    return combine(parts, value, from, from);
  }

  @Override
  @Nullable Object combine(Parts parts, Object value, int from, int to) {
    if (closes(parts, value) && --owners == 0) {
      disposal.addConstructor(value);
    }
    return null;
  }

  private static boolean closes(Parts parts, Object value) {
    return parts.resource && value instanceof AutoCloseable && !Disposal.isClosing(value);
  }
}
