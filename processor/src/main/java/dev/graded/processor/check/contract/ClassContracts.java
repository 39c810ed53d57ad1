package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What annotations and contract files say of a class as a whole. */
public final class ClassContracts {
  private final Hierarchy hierarchy;
  private final ContractFiles files;
  private final Map<Element, Boolean> linear = new HashMap<>();
  private final Map<Element, Boolean> opened = new HashMap<>();
  private final Map<Element, Boolean> resources = new HashMap<>();
  private final Map<Element, Optional<TypeElement>> containers = new HashMap<>();

  private final Map<Element, Set<String>> annotated = new HashMap<>();

  ClassContracts(Hierarchy hierarchy, ContractFiles files) {
    this.hierarchy = hierarchy;
    this.files = files;
  }

  /** The names of a class's methods, inherited ones too, that have an annotation of Graded. */
  public Set<String> annotatedMethods(TypeElement type) {
    Set<String> names = annotated.get(type);
    if (names == null) {
      names = new LinkedHashSet<>();
      annotated.put(type, names);
      if (!JavaTypes.inJdk(type)) {
        for (Element member : type.getEnclosedElements()) {
          if (member.getKind() == ElementKind.METHOD && Annotated.byGraded(member)) {
            names.add(member.getSimpleName().toString());
          }
        }
        for (TypeElement parent : hierarchy.of(type)) {
          names.addAll(List.copyOf(annotatedMethods(parent)));
        }
      }
    }
    return names;
  }

  boolean isLinear(Element element) {
    Boolean known = linear.get(element);
    if (known == null) {
      known = false;
      for (TypeElement type : hierarchy.of(element)) {
        known |=
            (!JavaTypes.inJdk(type) && Annotated.linear(type))
                || word(files.own(name(type)), Word.Topic.TYPE) == Word.LINEAR;
      }
      linear.put(element, known);
    }
    return known;
  }

  boolean isLinear(TypeMirror mirror) {
    TypeMirror type = JavaTypes.upper(mirror);
    return type.getKind() == TypeKind.INTERSECTION
        ? ((IntersectionType) type).getBounds().stream().anyMatch(this::isLinear)
        : type instanceof DeclaredType declared && isLinear(declared.asElement());
  }

  public boolean isCloseable(TypeMirror type) {
    return hierarchy.inherits(type, JavaTypes.AUTO_CLOSEABLE);
  }

  /** Whether strict code must close an instance, though no annotation says so. */
  public boolean needsClosing(Element element) {
    Boolean known = resources.get(element);
    if (known == null) {
      known = isCloseable(element.asType());
      for (TypeElement type : hierarchy.of(element)) {
        List<String> marked = mustCall(type);
        Word word =
            marked == null
                ? word(type, Word.Topic.TYPE)
                : marked.isEmpty() ? Word.FREE : Word.RESOURCE;
        if (word == Word.FREE || word == Word.RESOURCE) {
          known = word == Word.RESOURCE;
          break;
        }
      }
      resources.put(element, known);
    }
    return known;
  }

  private @Nullable List<String> mustCall(TypeElement type) {
    return files.isForAudit() && !JavaTypes.inJdk(type) ? ForeignMarks.mustCall(type) : null;
  }

  /** Whether another tool's annotation on its class says that this method must be called. */
  boolean mustCall(ExecutableElement method) {
    for (TypeElement type : hierarchy.of(JavaTypes.owner(method))) {
      List<String> marked = mustCall(type);
      if (marked != null) {
        return marked.contains(method.getSimpleName().toString());
      }
    }
    return false;
  }

  /** Whether a line says that some method of the class {@code opens}. */
  public boolean canBeOpened(Element element) {
    return opened.computeIfAbsent(
        element,
        key ->
            hierarchy.of(element).stream()
                .flatMap(
                    type ->
                        Stream.concat(
                            files.own(name(type)).stream(), files.shipped(name(type)).stream()))
                .anyMatch(line -> line.words().get(Word.Topic.RECEIVER) == Word.OPENS));
  }

  /** What another tool's annotation says of a field: {@code true} if its object owns it. */
  public @Nullable Boolean isOwning(Element field) {
    Word word = files.isForAudit() ? ForeignMarks.ofField(field) : null;
    return word == null ? null : word == Word.NEW;
  }

  /** Whether only a shipped line makes a resource of the type. */
  boolean isListed(TypeMirror type) {
    return !isCloseable(type)
        && hierarchy.of(type).stream()
            .noneMatch(
                each ->
                    mustCall(each) != null
                        || word(files.own(name(each)), Word.Topic.TYPE) == Word.RESOURCE);
  }

  /** The name of the first method that is known to end an instance, or empty. */
  String ender(TypeMirror type) {
    return hierarchy.closeOf(type) != null ? "close" : settler(type);
  }

  /** The same, by what annotations and lines say alone. */
  public String settler(TypeMirror type) {
    for (TypeElement each : hierarchy.of(type)) {
      List<String> marked = mustCall(each);
      if (marked != null && !marked.isEmpty()) {
        return marked.get(0);
      }
      for (List<ContractLine> lines : List.of(files.own(name(each)), files.shipped(name(each)))) {
        for (ContractLine line : lines) {
          Word word = line.words().get(Word.Topic.RECEIVER);
          if (word == Word.CLOSES || word == Word.CONSUMES || word == Word.SETTLES) {
            return line.member().replace("*", "");
          }
        }
      }
    }
    return "";
  }

  boolean recloses(TypeMirror type) {
    return hierarchy.of(type).stream()
        .anyMatch(each -> word(each, Word.Topic.REPEATED_CLOSE) != null);
  }

  /** The supertype that makes a class a container, whose last type argument is the items. */
  @Nullable TypeElement container(Element element) {
    return containers
        .computeIfAbsent(
            element,
            key ->
                hierarchy.of(element).stream()
                    .filter(type -> !type.getTypeParameters().isEmpty())
                    .filter(type -> word(type, Word.Topic.TYPE) == Word.CONTAINER)
                    .findFirst())
        .orElse(null);
  }

  public boolean isContainer(TypeMirror type) {
    return JavaTypes.upper(type) instanceof DeclaredType declared
        && container(declared.asElement()) != null;
  }

  private @Nullable Word word(TypeElement type, Word.Topic topic) {
    Word own = word(files.own(name(type)), topic);
    return own != null ? own : word(files.shipped(name(type)), topic);
  }

  private static @Nullable Word word(List<ContractLine> lines, Word.Topic topic) {
    for (ContractLine line : lines) {
      if (line.isAboutTheClass() && line.words().containsKey(topic)) {
        return line.words().get(topic);
      }
    }
    return null;
  }

  private static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
