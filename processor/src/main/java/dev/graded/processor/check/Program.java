package dev.graded.processor.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What is known of the types and methods of one compilation. Each fact is worked out once. */
final class Program {
  final Types types;
  final Elements elements;
  final GradeTerms grades = new GradeTerms();
  final Ancestry ancestry;
  final Reach reach;
  final Holdings holdings;
  private final Map<Element, Contract> contracts = new HashMap<>();
  private final Map<Element, List<Name>> marked = new HashMap<>();
  private final List<TypeElement> unchecked = new ArrayList<>();

  Program(Types types, Elements elements) {
    this.types = types;
    this.elements = elements;
    this.ancestry = new Ancestry(types, elements);
    this.reach = new Reach(ancestry);
    this.holdings = new Holdings(types, ancestry, reach, grades);
  }

  /** The names of a class's own methods that have an annotation of Graded. */
  List<Name> markedMethods(TypeElement type) {
    List<Name> names = marked.get(type);
    if (names == null) {
      names = new ArrayList<>();
      for (Element member : Mirrors.inJdk(type) ? List.<Element>of() : type.getEnclosedElements()) {
        if (member.getKind() == ElementKind.METHOD && Marks.any(member)) {
          names.add(member.getSimpleName());
        }
      }
      marked.put(type, names);
    }
    return names;
  }

  /** The classes of exception that any call may throw. */
  List<TypeElement> unchecked() {
    if (unchecked.isEmpty()) {
      unchecked.add(elements.getTypeElement("java.lang.RuntimeException"));
      unchecked.add(elements.getTypeElement("java.lang.Error"));
    }
    return unchecked;
  }

  Contract contract(ExecutableElement method) {
    return contracts.computeIfAbsent(method, key -> new Contract(method, ancestry));
  }
}
