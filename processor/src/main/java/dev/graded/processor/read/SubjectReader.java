package dev.graded.processor.read;

import dev.graded.Combinator;
import dev.graded.Graded;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads a type to derive for: its options, and every declaration that it reaches. */
public final class SubjectReader {
  /** A declaration, and the types that it mentions. */
  private record Reading(String name, Declaration declaration, Set<TypeElement> mentioned) {}

  private final Elements elements;
  private final Types types;

  /** By target package, since that decides which types can be opened. */
  private final Map<PackageElement, Map<TypeElement, Reading>> readings = new HashMap<>();

  /** A reader for one round, after which a compiler may replace its elements. */
  public SubjectReader(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /**
   * Models {@code type} for classes generated into {@code target}.
   *
   * @throws Unreadable if it cannot be modelled, or not yet
   */
  public Subject read(TypeElement type, PackageElement target) {
    TypeReader reader = new TypeReader(elements, types, target);
    new Families(reader).constructors(type);
    List<String> parameters =
        type.getTypeParameters().stream().map(each -> each.getSimpleName().toString()).toList();
    for (Object fixed : Annotations.graded(type, "fixed")) {
      if (!parameters.contains(fixed.toString())) {
        throw new Unreadable(Problem.UNKNOWN_FIXED, fixed.toString(), parameters.toString());
      }
    }
    String prefix =
        Annotations.graded(type, "name").stream()
            .map(Object::toString)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(String.join("_", reader.named(type).names()));
    if (!SourceVersion.isIdentifier(prefix)) {
      throw new Unreadable(Problem.BAD_NAME, prefix);
    }
    List<TypeElement> nesting = TypeReader.nesting(type);
    List<JavaType.Named> markers =
        nesting.stream()
            .flatMap(level -> level.getAnnotationMirrors().stream())
            .map(mirror -> reader.named((TypeElement) mirror.getAnnotationType().asElement()))
            .filter(name -> name.simpleName().equals("NullMarked"))
            .limit(1)
            .toList();
    return new Subject(
        type.getQualifiedName().toString(),
        reachable(type, reader),
        target.getQualifiedName().toString(),
        prefix,
        nesting.stream().allMatch(level -> level.getModifiers().contains(Modifier.PUBLIC)),
        Annotations.values(type, Graded.class, "derive").map(SubjectReader::combinators),
        Annotations.graded(type, "closeResources").contains(true),
        markers);
  }

  private static Set<Combinator> combinators(List<Object> constants) {
    Set<Combinator> listed = EnumSet.noneOf(Combinator.class);
    for (Object constant : constants) {
      // Anything else is an erroneous value, which the compiler reports.
      if (constant instanceof VariableElement element) {
        listed.add(Combinator.valueOf(element.getSimpleName().toString()));
      }
    }
    return listed;
  }

  private Map<String, Declaration> reachable(TypeElement root, TypeReader reader) {
    Map<TypeElement, Reading> known =
        readings.computeIfAbsent(reader.target(), key -> new HashMap<>());
    Map<String, Declaration> declarations = new LinkedHashMap<>();
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Reading next = known.computeIfAbsent(pending.remove(), type -> reading(type, reader));
      if (declarations.putIfAbsent(next.name(), next.declaration()) == null) {
        pending.addAll(next.mentioned());
      }
    }
    return declarations;
  }

  private static Reading reading(TypeElement type, TypeReader reader) {
    Set<TypeElement> mentioned = new LinkedHashSet<>();
    Declaration declaration = new DeclarationReader(reader, mentioned::add).read(type);
    return new Reading(type.getQualifiedName().toString(), declaration, mentioned);
  }
}
