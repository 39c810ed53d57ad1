package dev.graded.processor.laws;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.processor.laws.Term.Boxed;
import dev.graded.processor.laws.Term.Element;
import java.io.Closeable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The equations of the paper, as an interpreter of terms. Of the product it uses only the meet of
 * two grades, which has laws of its own.
 */
final class Equations {
  private Equations() {}

  /**
   * push α z = z, and push (C xs) = C (push [x] ...). The pushed function takes the push of the
   * argument that the original knows, since that is what it pulls back to.
   */
  static Term push(Boxed box) {
    if (box.contents() instanceof Element element) {
      return new Element(element.position(), new Boxed(box.grade(), element.value()));
    }
    return box.contents().over(part -> push(new Boxed(box.grade(), part)));
  }

  /** pull α z = z, and pull (C xs) = [C us] at the meet of each [u] = pull x, if there is one. */
  static Optional<Boxed> pull(Term term) {
    if (term instanceof Element element) {
      Boxed box = (Boxed) element.value();
      return Optional.of(new Boxed(box.grade(), new Element(element.position(), box.contents())));
    }
    Grade<?> meet = Grade.unrestricted();
    List<Term> parts = new ArrayList<>();
    for (Term part : term.parts()) {
      Optional<Boxed> pulled = pull(part);
      Optional<Grade<Dynamic>> lower = pulled.map(Boxed::grade).flatMap(meet::meet);
      if (lower.isEmpty()) {
        return Optional.empty();
      }
      meet = lower.get();
      parts.add(pulled.orElseThrow().contents());
    }
    return Optional.of(new Boxed(meet, term.with(parts)));
  }

  static Term map(Term term, Function<Element, Term> function) {
    return term instanceof Element element
        ? new Element(element.position(), function.apply(element))
        : term.over(part -> map(part, function));
  }

  /** The elements and the resources that a drop disposes of, in order. */
  static List<Term> dropped(Term term) {
    List<Term> log = new ArrayList<>();
    drop(term, new HashSet<>(), log);
    return log;
  }

  private static void drop(Term term, Set<Term> closed, List<Term> log) {
    if (term instanceof Element || (isResource(term) && closed.add(term))) {
      log.add(term);
    } else if (term instanceof Term.Data || term instanceof Term.Items) {
      for (int i = 0; i < term.parts().size(); i++) {
        if (!(term instanceof Term.Data data && data.borrowed().contains(i))) {
          drop(term.parts().get(i), closed, log);
        }
      }
    }
  }

  static boolean isResource(Term term) {
    return term instanceof Term.Atom atom && atom.value() instanceof Closeable;
  }

  /** What {@code redacted} prints of a value in which nothing is shown, before it is cut. */
  static void redact(Term term, StringBuilder text) {
    if (term instanceof Term.Data data) {
      RecordComponent[] components = data.type().getRecordComponents();
      redact(term, data.type().getSimpleName() + "[", i -> components[i].getName() + "=", text);
    } else if (term instanceof Term.Whole whole) {
      text.append(whole.type().getSimpleName()).append("[_]");
    } else if (term instanceof Term.Choice choice) {
      text.append(choice.constant().getDeclaringClass().getSimpleName()).append("[_]");
    } else if (term instanceof Term.Items items) {
      boolean map = items.container().isMap();
      redact(term, map ? "{" : "[", i -> map ? "_=" : "", text);
    } else {
      text.append(term instanceof Term.Absent ? "null" : "_");
    }
  }

  private static void redact(
      Term term, String opening, IntFunction<String> label, StringBuilder text) {
    text.append(opening);
    for (int i = 0; i < term.parts().size(); i++) {
      redact(term.parts().get(i), text.append(i == 0 ? "" : ", ").append(label.apply(i)));
    }
    text.append(opening.equals("{") ? "}" : "]");
  }

  /** How a shape prints, how many leaves it has and how deep it is. */
  record Outline(String text, int size, int depth) {}

  static Outline shape(Term term) {
    StringBuilder text = new StringBuilder();
    int depth = print(term, text);
    return new Outline(text.toString(), (int) text.chars().filter(c -> c == '_').count(), depth);
  }

  private static int print(Term term, StringBuilder text) {
    if (term instanceof Term.Data data) {
      return print(data.type().getSimpleName() + "(", term.parts(), ")", text);
    }
    if (term instanceof Term.Whole whole) {
      return print(whole.type().getSimpleName() + "(", term.parts(), ")", text);
    }
    if (term instanceof Term.Choice choice) {
      return print(
          choice.constant().getDeclaringClass().getSimpleName() + "(", List.of(), ")", text);
    }
    if (term instanceof Term.Items) {
      return print("[", term.parts(), "]", text);
    }
    text.append(term instanceof Term.Absent ? "null" : "_");
    return 0;
  }

  private static int print(String opening, List<Term> parts, String closing, StringBuilder text) {
    text.append(opening);
    int deepest = 0;
    for (int i = 0; i < parts.size(); i++) {
      deepest = Math.max(deepest, print(parts.get(i), text.append(i == 0 ? "" : ", ")));
    }
    text.append(closing);
    return deepest + 1;
  }
}
