package dev.graded.processor.read;

import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Recognises the types that must be used once, and what closing them can throw. */
record Resources(TypeReader reader) {
  boolean isResource(TypeMirror type) {
    return closeable(type) || linear(type);
  }

  /** Whether a constructor must be used once in a way that its family does not say already. */
  boolean isResourceIn(TypeElement family, TypeElement constructor) {
    return closeable(constructor.asType())
        ? !closeable(family.asType())
        : linear(constructor.asType()) && !isResource(family.asType());
  }

  TypeForm.Resource read(TypeMirror type, List<TypeForm> parts) {

    boolean closeable = closeable(type);
    return new TypeForm.Resource(
        Mirrors.simpleName(type).orElseGet(type::toString),
        closeable,
        type.getKind() == TypeKind.DECLARED && Families.isAlgebraic(Mirrors.element(type)),
        closeable ? failures(type) : List.of(),
        parts);
  }

  boolean closeable(TypeMirror type) {
    for (DeclaredType each : classes(type)) {
      if (reader.target().ancestry.of(each).has("java.lang.AutoCloseable")) {
        return true;
      }
    }
    return false;
  }

  boolean linear(TypeMirror type) {
    for (DeclaredType each : classes(type)) {
      if (reader.target().ancestry.of(each).linear()) {
        return true;
      }
    }
    return false;
  }

  /** The type itself, or the bounds of a variable. */
  private static List<DeclaredType> classes(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> List.of((DeclaredType) type);
      case TYPEVAR ->
          Mirrors.parameter(type).getBounds().stream()
              .flatMap(bound -> classes(bound).stream())
              .toList();
      default -> List.of();
    };
  }

  private static boolean isClose(ExecutableElement method) {
    return method.getSimpleName().contentEquals("close") && method.getParameters().isEmpty();
  }

  private List<TypeForm.Failure> failures(TypeMirror type) {
    List<List<? extends TypeMirror>> clauses = new ArrayList<>();
    for (DeclaredType owner : classes(type)) {
      for (Methods.Member close : new Methods(reader).of(owner, Resources::isClose)) {
        clauses.add(close.type().getThrownTypes().stream().map(reader.types()::erasure).toList());
      }
    }

    // Where several close methods are inherited, only what all of them allow can be thrown.
    return clauses.stream()
        .flatMap(List::stream)
        .filter(
            thrown ->
                clauses.stream()
                    .allMatch(
                        clause ->
                            clause.stream()
                                .anyMatch(allowed -> reader.types().isSubtype(thrown, allowed))))
        .filter(this::isChecked)
        .map(this::failure)
        .toList();
  }

  boolean isChecked(TypeMirror thrown) {
    return reader.asSupertype(thrown, "java.lang.RuntimeException").isEmpty()
        && reader.asSupertype(thrown, "java.lang.Error").isEmpty();
  }

  private TypeForm.Failure failure(TypeMirror thrown) {
    List<JavaType> chain = new ArrayList<>();
    for (TypeMirror each = thrown;
        each.getKind() == TypeKind.DECLARED;
        each = Mirrors.element(each).getSuperclass()) {
      TypeElement element = Mirrors.element(each);
      if (reader.target().canName(element)) {
        chain.add(reader.named(element));
      }
    }
    return new TypeForm.Failure(chain.get(0), chain.subList(1, chain.size()));
  }
}
