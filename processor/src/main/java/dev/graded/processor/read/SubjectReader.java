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
import java.util.LinkedHashMap;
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
public record SubjectReader(Elements elements, Types types) {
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

  private static Map<String, Declaration> reachable(TypeElement root, TypeReader reader) {
    Map<String, Declaration> declarations = new LinkedHashMap<>();
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(root));
    DeclarationReader declarationReader = new DeclarationReader(reader, pending::add);
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      declarations.computeIfAbsent(
          next.getQualifiedName().toString(), name -> declarationReader.read(next));
    }
    return declarations;
  }
}
