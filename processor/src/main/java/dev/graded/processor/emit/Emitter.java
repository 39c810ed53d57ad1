package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.graded.Combinator;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Turns a plan into source files. */
public final class Emitter {
  private final Plan plan;
  private final Subject subject;
  private final Set<Lint> known;
  private final FormEmitter forms;
  private final List<SourceFile> files = new ArrayList<>();

  private Emitter(Plan plan, Function<String, Optional<Peer>> peers, Set<Lint> known) {
    this.plan = plan;
    this.subject = plan.subject();
    this.known = known;
    this.forms = new FormEmitter(plan, peers);
  }

  /**
   * The files for {@code plan}.
   *
   * @param peers looks up a declaration
   * @param known the warnings that this compilation can give
   */
  public static List<SourceFile> emit(
      Plan plan, Function<String, Optional<Peer>> peers, Set<Lint> known) {
    return new Emitter(plan, peers, known).files();
  }

  static ClassName className(Subject subject, String suffix) {
    return ClassName.get(subject.packageName(), subject.prefix() + suffix);
  }

  private List<SourceFile> files() {
    Optional<BoxedFamily> twin = twin();
    for (Combinator combinator : Combinator.values()) {
      Signatures types = new Signatures(plan);
      List<MethodSpec> methods = methods(combinator, types, twin);
      if (!methods.isEmpty()) {
        String title = Planner.title(combinator);
        TypeSpec.Builder type =
            TypeSpec.classBuilder(className(subject, title))
                .addModifiers(Modifier.FINAL)
                .addJavadoc("$L for {@code $L}.\n", title, subject.simpleName())
                .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
                .addMethods(methods);
        addCode(visible(type), types.lints);
      }
    }
    // Last, since the other classes ask it for the forms of their parts.
    Set<Lint> lints = EnumSet.noneOf(Lint.class);
    addCode(new LayoutEmitter(plan, forms, lints).emit(), lints);
    return files;
  }

  private Optional<BoxedFamily> twin() {
    if (!plan.elements().isEmpty() || plan.combinators().stream().noneMatch(Emitter::usesTwin)) {
      return Optional.empty();
    }
    Signatures types = new Signatures(plan);
    BoxedFamily twin = new BoxedFamily(types);
    files.add(SourceFile.of(subject, visible(twin.emit()), true, types.lints, known));
    return Optional.of(twin);
  }

  private static boolean usesTwin(Combinator combinator) {
    return combinator == Combinator.PUSH || combinator == Combinator.PULL;
  }

  private List<MethodSpec> methods(
      Combinator combinator, Signatures types, Optional<BoxedFamily> twin) {
    Operations operations = new Operations(plan, forms);
    List<MethodSpec> methods = new ArrayList<>();
    if (plan.combinators().contains(combinator)) {
      if (twin.isPresent() && usesTwin(combinator)) {
        TupleOperations tuple = new TupleOperations(types, twin.get());
        methods.addAll(combinator == Combinator.PUSH ? tuple.push() : tuple.pull());
      } else {
        methods.addAll(operations.of(combinator, types));
      }
    }
    if (combinator == Combinator.COPY_SHAPE && plan.shapeOf()) {
      methods.addAll(operations.views(types));
    }
    return methods;
  }

  private TypeSpec.Builder visible(TypeSpec.Builder type) {
    subject.markers().forEach(marker -> type.addAnnotation(TypeNames.raw(marker)));
    return subject.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  /** Code lets null through and hands boxes on in ways that no checker can follow. */
  private void addCode(TypeSpec.Builder type, Set<Lint> lints) {
    lints.addAll(List.of(Lint.GRADED, Lint.NULL_AWAY));
    files.add(SourceFile.of(subject, type, false, lints, known));
  }
}
