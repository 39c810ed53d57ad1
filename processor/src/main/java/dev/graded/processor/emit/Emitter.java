package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.graded.Combinator;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Turns a plan into source files. It asks nothing of the compiler, so any thread may run it. */
public final class Emitter {
  /** What the names of generated classes end with. */
  static final List<String> SUFFIXES = suffixes();

  /** The combinators that go between a type with no element and its twin. */
  private static final Set<Combinator> TWINNED = Set.of(Combinator.PUSH, Combinator.PULL);

  private static final MethodSpec PRIVATE_CONSTRUCTOR =
      MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();

  private final Plan plan;
  private final Subject subject;
  private final FileFrame frame;
  private final FormEmitter forms;
  private final List<SourceFile> files = new ArrayList<>();

  private Emitter(Plan plan, Surroundings surroundings) {
    this.plan = plan;
    this.subject = plan.subject();
    this.frame = new FileFrame(subject, surroundings);
    this.forms = new FormEmitter(plan, surroundings.peers());
  }

  /** The files for {@code plan}. */
  public static List<SourceFile> emit(Plan plan, Surroundings surroundings) {
    return new Emitter(plan, surroundings).files();
  }

  static ClassName className(Subject subject, String suffix) {
    return ClassName.get(subject.packageName(), subject.prefix() + suffix);
  }

  private static List<String> suffixes() {
    List<String> suffixes = new ArrayList<>(List.of(BoxedFamily.SUFFIX, Peer.LAYOUT));
    for (Combinator combinator : Combinator.values()) {
      suffixes.add(Planner.title(combinator));
    }
    return List.copyOf(suffixes);
  }

  private List<SourceFile> files() {
    TypeNames names = new TypeNames(subject, subject.declaration().parameters());
    Optional<BoxedFamily> twin = twin(names);
    for (Combinator combinator : Combinator.values()) {
      Signatures types = new Signatures(plan, names.copy());
      List<MethodSpec> methods = methods(combinator, types, twin);
      if (!methods.isEmpty()) {
        String title = Planner.title(combinator);
        TypeSpec.Builder type =
            TypeSpec.classBuilder(subject.prefix() + title)
                .addModifiers(Modifier.FINAL)
                .addJavadoc(Code.text(title + " for {@code " + subject.simpleName() + "}."))
                .addMethod(PRIVATE_CONSTRUCTOR)
                .addMethods(methods);
        addCode(visible(type), types.lints);
      }
    }
    // Last, since the other classes ask it for the forms of their parts.
    LayoutEmitter layout = new LayoutEmitter(plan, names, forms);
    addCode(layout.emit(), layout.lints);
    return files;
  }

  private Optional<BoxedFamily> twin(TypeNames names) {
    if (!plan.elements().isEmpty() || Collections.disjoint(plan.combinators(), TWINNED)) {
      return Optional.empty();
    }
    Signatures types = new Signatures(plan, names.copy());
    BoxedFamily twin = new BoxedFamily(types);
    files.add(frame.around(() -> visible(twin.emit()), types.lints, true));
    return Optional.of(twin);
  }

  private List<MethodSpec> methods(
      Combinator combinator, Signatures types, Optional<BoxedFamily> twin) {
    Operations operations = new Operations(plan, forms);
    List<MethodSpec> methods = new ArrayList<>();
    if (plan.combinators().contains(combinator)) {
      if (twin.isPresent() && TWINNED.contains(combinator)) {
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
    for (JavaType.Named marker : subject.markers()) {
      type.addAnnotation(TypeNames.raw(marker));
    }
    return subject.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  /** Code lets null through in ways that no checker can follow. */
  private void addCode(TypeSpec.Builder type, Set<Lint> lints) {
    lints.add(Lint.NULL_AWAY);
    files.add(frame.around(type.build()::toBuilder, lints, false));
  }
}
