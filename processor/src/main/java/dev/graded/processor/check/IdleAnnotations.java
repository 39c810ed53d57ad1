package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.message.Problem;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Gives a note for each annotation of ours that can have no effect where it stands. This is no job
 * for the processor, which is not shown what is declared inside a method.
 */
final class IdleAnnotations extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final String OURS = "dev.graded.";

  private final Source source;
  private final Diagnostics diagnostics;

  IdleAnnotations(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    check(tree, tree.getModifiers());
    return scan(tree.getMembers(), null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    check(tree, tree.getModifiers());
    return scan(tree.getBody(), null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    return scan(tree.getInitializer(), null);
  }

  private void check(Tree declaration, ModifiersTree modifiers) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      if (source.element(annotation.getAnnotationType()) instanceof TypeElement kind
          && kind.getQualifiedName().toString().startsWith(OURS)) {
        String title = kind.getQualifiedName().toString().replaceFirst("dev.graded.(grade.)?", "");
        String why = why(title, source.element(declaration));
        if (why != null) {
          diagnostics.note(annotation, Problem.NO_EFFECT.text(title, why));
        }
      }
    }
  }

  private static @Nullable String why(String annotation, @Nullable Element declared) {
    if (declared instanceof TypeElement type) {
      return onType(annotation, type);
    }
    return declared instanceof ExecutableElement method ? onMethod(annotation, method) : null;
  }

  private static @Nullable String onType(String annotation, TypeElement type) {
    boolean isInterface = type.getKind() == ElementKind.INTERFACE;
    return switch (annotation) {
      case "Graded", "Graded.Include", "Graded.Include.List" ->
          isLocal(type)
              ? "no code is generated for what is declared inside a method, an initializer or an anonymous class"
              : null;
      case "Shown" ->
          type.getKind() == ElementKind.RECORD
                  || type.getKind() == ElementKind.ENUM
                  || (isInterface && type.getModifiers().contains(Modifier.SEALED))
              ? null
              : "the only types that it marks are records, enums and sealed interfaces";
      case "Uses", "Labels", "Sensitivity" ->
          isInterface ? null : "only an interface can be a grade";
      default -> null;
    };
  }

  private static @Nullable String onMethod(String annotation, ExecutableElement method) {
    if (method.getKind() == ElementKind.METHOD
        && method.getReturnType().getKind() == TypeKind.VOID
        && Set.of("Lent", "Linear").contains(annotation)) {
      return "it speaks of the result, and the method has none";
    }
    return method.getModifiers().contains(Modifier.STATIC)
            && Set.of("Consumes", "Borrowed").contains(annotation)
        ? "it speaks of the receiver, and a static method has none"
        : null;
  }

  private static boolean isLocal(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        ? isLocal((TypeElement) requireNonNull(type.getEnclosingElement()))
        : type.getNestingKind() != NestingKind.TOP_LEVEL;
  }
}
