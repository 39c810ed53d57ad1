package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;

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
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Turns a plan into source files. It joins strings, since a library that builds a model of the
 * source and prints that twice takes a sixth of the whole compilation.
 */
public final class Emitter {
  /** The combinators that go between a type with no element and its twin. */
  private static final Set<Combinator> TWINNED = Set.of(Combinator.PUSH, Combinator.PULL);

  private final Plan plan;
  private final Subject subject;
  private final Printer printer;
  private final FormEmitter forms;
  private final List<SourceFile> files = new ArrayList<>();

  private Emitter(Plan plan, Function<String, Optional<Peer>> peers, Printer printer) {
    this.plan = plan;
    this.subject = plan.subject();
    this.printer = printer;
    this.forms = new FormEmitter(plan, peers);
  }

  /**
   * The files for {@code plan}.
   *
   * @param peers looks up a declaration
   * @param known the warnings that this compilation can give
   * @param packageDeclares whether the package has a class of some simple name
   */
  public static List<SourceFile> emit(
      Plan plan,
      Function<String, Optional<Peer>> peers,
      Set<Lint> known,
      Predicate<String> packageDeclares) {
    return new Emitter(plan, peers, new Printer(plan.subject(), known, packageDeclares)).files();
  }

  static String className(Subject subject, String suffix) {
    return Imports.name(subject.packageName(), subject.prefix() + suffix);
  }

  private List<SourceFile> files() {
    TypeNames names = new TypeNames(subject, subject.declaration().parameters());
    Optional<BoxedFamily> twin = twin(names);
    for (Combinator combinator : Combinator.values()) {
      Signatures types = new Signatures(plan, names.copy());
      List<String> members = methods(combinator, types, twin);
      if (!members.isEmpty()) {
        String title = Planner.title(combinator);
        String name = subject.prefix() + title;
        members.add(0, "private " + name + "() {}\n");
        String declaration = visible(block("final class " + name, Code.members(members)));
        String javadoc = title + " for {@code " + subject.simpleName() + "}.";
        addCode(new Printer.Source(name, javadoc, declaration, types.lints));
      }
    }
    // Last, since the other classes ask it for the forms of their parts.
    addCode(new LayoutEmitter(plan, names, forms).emit());
    return files;
  }

  private Optional<BoxedFamily> twin(TypeNames names) {
    if (!plan.elements().isEmpty() || Collections.disjoint(plan.combinators(), TWINNED)) {
      return Optional.empty();
    }
    Signatures types = new Signatures(plan, names.copy());
    BoxedFamily twin = new BoxedFamily(types);
    String declaration = visible(twin.declaration());
    files.add(
        printer.print(
            new Printer.Source(twin.name, twin.javadoc(), declaration, types.lints), true));
    return Optional.of(twin);
  }

  private List<String> methods(
      Combinator combinator, Signatures types, Optional<BoxedFamily> twin) {
    Operations operations = new Operations(plan, forms);
    List<String> methods = new ArrayList<>();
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

  private String visible(String declaration) {
    StringBuilder modifiers = new StringBuilder();
    for (JavaType.Named marker : subject.markers()) {
      modifiers.append('@').append(TypeNames.raw(marker)).append('\n');
    }
    return modifiers + (subject.isPublic() ? "public " : "") + declaration;
  }

  /** Code lets null through in ways that no checker can follow. */
  private void addCode(Printer.Source source) {
    source.lints().add(Lint.NULL_AWAY);
    files.add(printer.print(source, false));
  }
}
