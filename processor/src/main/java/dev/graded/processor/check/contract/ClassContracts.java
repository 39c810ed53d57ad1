package dev.graded.processor.check.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What annotations and contract files say of a class as a whole. */
public final class ClassContracts {
  private final Ancestry ancestry;
  private final ContractFiles files;
  private final Map<Element, Boolean> linear = new HashMap<>();
  private final Map<Element, Boolean> resources = new HashMap<>();
  private final Map<Element, Optional<TypeElement>> containers = new HashMap<>();

  ClassContracts(Ancestry ancestry, ContractFiles files) {
    this.ancestry = ancestry;
    this.files = files;
  }

  boolean isLinear(Element element) {
    Boolean known = linear.get(element);
    if (known == null) {
      known = false;
      for (TypeElement type : ancestry.of(element)) {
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
    return ancestry.inherits(type, JavaTypes.AUTO_CLOSEABLE);
  }

  /** Whether strict code must close an instance, though no annotation says so. */
  boolean needsClosing(Element element) {
    Boolean known = resources.get(element);
    if (known == null) {
      known = isCloseable(element.asType());
      // Only a user's line makes a resource of what is not closeable, so no file is read for that.
      for (TypeElement type : ancestry.of(element)) {
        Word word =
            known ? word(type, Word.Topic.TYPE) : word(files.own(name(type)), Word.Topic.TYPE);
        if (word == Word.FREE || word == Word.RESOURCE) {
          known = word == Word.RESOURCE;
          break;
        }
      }
      resources.put(element, known);
    }
    return known;
  }

  boolean recloses(TypeMirror type) {
    return ancestry.of(type).stream()
        .anyMatch(each -> word(each, Word.Topic.REPEATED_CLOSE) != null);
  }

  /** The supertype that makes a class a container, whose last type argument is the items. */
  @Nullable TypeElement container(Element element) {
    return containers
        .computeIfAbsent(
            element,
            key ->
                ancestry.of(element).stream()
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
