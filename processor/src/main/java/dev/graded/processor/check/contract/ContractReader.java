package dev.graded.processor.check.contract;

import dev.graded.Alias;
import dev.graded.Consumes;
import dev.graded.Lent;
import dev.graded.Shown;
import dev.graded.grade.Usage;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Works out a method's contract from its annotations, its line and the conventions, in that order.
 */
final class ContractReader {
  private final Types types;
  private final Hierarchy hierarchy;
  private final ClassContracts classes;
  private final Components components;
  private final Budgets lenient;
  private final boolean audit;

  ContractReader(
      Types types,
      Hierarchy hierarchy,
      ClassContracts classes,
      Components components,
      Budgets lenient,
      boolean audit) {
    this.audit = audit;
    this.types = types;
    this.hierarchy = hierarchy;
    this.classes = classes;
    this.components = components;
    this.lenient = lenient;
  }

  Contract read(ExecutableElement method, LineFinder.@Nullable Found found) {
    Element owner = JavaTypes.owner(method);
    String name = method.getSimpleName().toString();
    List<ExecutableElement> declarations = new ArrayList<>(List.of(method));
    if (owner instanceof TypeElement type && classes.annotatedMethods(type).contains(name)) {
      declarations.addAll(hierarchy.overridden(method, type));
    }
    List<ExecutableElement> foreign = foreign(method);
    List<Contract.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      parameters.add(parameter(declarations, i, found, ForeignMarks.ofParameter(foreign, i)));
    }
    Map<Word.Topic, Word> words = found == null ? Map.of() : found.line().words();
    Word receiver =
        receiver(
            declarations,
            words.getOrDefault(
                Word.Topic.RECEIVER, audit && classes.mustCall(method) ? Word.SETTLES : null));
    Element component = component(method);
    Word annotated = result(declarations, component != null);
    Word marked = annotated == null && component == null ? ForeignMarks.ofResult(foreign) : null;
    Word result =
        annotated != null ? annotated : marked != null ? marked : words.get(Word.Topic.RESULT);
    boolean reads = result == null && !has(declarations, Consumes.class);
    return new Contract(
        method,
        name,
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "new " + owner.getSimpleName()
            : owner.getSimpleName() + "." + name,
        receiver,
        parameters,
        result,
        annotated != null
            ? Contract.Speaker.ANNOTATION
            : marked != null
                ? Contract.Speaker.OTHER_TOOL
                : found == null
                    ? Contract.Speaker.NOBODY
                    : found.own() ? Contract.Speaker.OWN_LINE : Contract.Speaker.SHIPPED_LINE,
        !reads ? null : component != null || receiver != null ? component : getterField(method),
        Requirements.of(method, problem -> {}),
        JavaTypes.named(owner, JavaTypes.BOX));
  }

  /** The declarations on which the audit looks for the annotations of other tools. */
  private List<ExecutableElement> foreign(ExecutableElement method) {
    if (!audit || JavaTypes.inJdk(JavaTypes.owner(method))) {
      return List.of();
    }
    List<ExecutableElement> declarations = new ArrayList<>(List.of(method));
    if (method.getKind() == ElementKind.METHOD
        && JavaTypes.owner(method) instanceof TypeElement type) {
      declarations.addAll(hierarchy.overridden(method, type));
    }
    return declarations;
  }

  private static boolean has(List<? extends Element> declarations, Class<?> annotation) {
    for (Element declaration : declarations) {
      if (Annotations.has(declaration, annotation)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Word receiver(
      List<ExecutableElement> declarations, @Nullable Word line) {
    if (Annotated.borrowed(declarations.get(0))) {
      return line == Word.IGNORES || line == Word.TESTS_OPEN || line == Word.TESTS_CLOSED
          ? line
          : Word.BORROWS;
    }
    return line != Word.CLOSES && has(declarations, Consumes.class) ? Word.CONSUMES : line;
  }

  // javac copies a component's annotations to its accessor, where they do not speak of the result.
  private static @Nullable Word result(List<ExecutableElement> declarations, boolean accessor) {
    for (ExecutableElement method : declarations) {
      if (Annotations.has(method, Lent.class)) {
        return Word.LENT;
      } else if (!accessor && Annotations.has(method, Alias.class)) {
        return Word.ALIAS;
      } else if (!accessor && Annotated.linear(method)) {
        return Word.NEW;
      }
    }
    return null;
  }

  private Contract.Parameter parameter(
      List<ExecutableElement> declarations,
      int index,
      LineFinder.@Nullable Found found,
      ForeignMarks.@Nullable OfParameter foreign) {
    List<VariableElement> all = new ArrayList<>();
    for (ExecutableElement method : declarations) {
      all.add(method.getParameters().get(index));
    }
    VariableElement own = all.get(0);
    Usage uses = Annotated.uses(own);
    Word annotated =
        Annotated.borrowed(own) ? Word.BORROWS : has(all, Alias.class) ? Word.WRAPS : null;
    boolean shown = has(all, Shown.class) || isShownComponent(own);
    boolean ours = annotated != null || uses != null;
    Word effect =
        ours
            ? annotated
            : foreign != null ? foreign.effect() : word(found, index, Word.Topic.ARGUMENT);
    return new Contract.Parameter(
        effect,
        uses,
        word(found, index, Word.Topic.RUNS),
        shown ? Word.SHOWS : word(found, index, Word.Topic.SECRECY),
        word(found, index, Word.Topic.STORAGE) != null,
        annotated != null
            || (foreign != null && effect == Word.WRAPS)
            || (found != null && found.own()),
        !ours && foreign != null
            ? foreign.duty()
            : audit && effect == Word.TAKES ? Contract.Duty.ALWAYS : Contract.Duty.NONE,
        declared(declarations.get(0), index));
  }

  private static @Nullable Word word(
      LineFinder.@Nullable Found found, int index, Word.Topic topic) {
    return found == null ? null : found.line().word(index, topic);
  }

  private static boolean isShownComponent(VariableElement parameter) {
    Element method = JavaTypes.owner(parameter);
    return method.getKind() == ElementKind.CONSTRUCTOR
        && JavaTypes.owner(method) instanceof TypeElement type
        && type.getKind() == ElementKind.RECORD
        && Annotations.isShown(type);
  }

  private Contract.Declared declared(ExecutableElement method, int index) {
    TypeMirror type = method.getParameters().get(index).asType();
    if (type instanceof ArrayType array
        && method.isVarArgs()
        && index == method.getParameters().size() - 1) {
      type = array.getComponentType();
    }
    if (JavaTypes.is(type, JavaTypes.OBJECT)) {
      return Contract.Declared.OBJECT;
    }
    if (JavaTypes.is(type, JavaTypes.AUTO_CLOSEABLE) || JavaTypes.is(type, "java.io.Closeable")) {
      return Contract.Declared.ANY_CLOSEABLE;
    }
    if (type.getKind() != TypeKind.DECLARED || lenient.of(type, Assumptions.NONE) != null) {
      return Contract.Declared.OTHER;
    }
    if (classes.isCloseable(type)) {
      return Contract.Declared.CLOSEABLE;
    }
    // A sealed type can be taken apart, and its constructors closed.
    return JavaTypes.opens(((DeclaredType) type).asElement())
        ? Contract.Declared.OTHER
        : Contract.Declared.UNCLOSEABLE;
  }

  private @Nullable Element component(ExecutableElement method) {
    Element owner = JavaTypes.owner(method);
    if (!method.getParameters().isEmpty()) {
      return null;
    }
    for (VariableElement field : JavaTypes.components(owner)) {
      if (field.getSimpleName().equals(method.getSimpleName())) {
        return field;
      }
    }
    return components.isCommonAccessor(method, owner) ? method : null;
  }

  // Under --release the JDK's classes show no private fields, so none of theirs counts.
  private @Nullable Element getterField(ExecutableElement method) {
    TypeMirror result = method.getReturnType();
    if (!method.getParameters().isEmpty() || result.getKind() == TypeKind.VOID) {
      return null;
    }
    String name = method.getSimpleName().toString();
    String property = Conventions.property(name);
    for (TypeElement type : hierarchy.of(JavaTypes.owner(method))) {
      for (Element field :
          JavaTypes.inJdk(type) ? List.<Element>of() : type.getEnclosedElements()) {
        if (field.getKind() == ElementKind.FIELD
            && (field.getSimpleName().contentEquals(name)
                || field.getSimpleName().toString().equalsIgnoreCase(property))
            && JavaTypes.isStatic(field) == JavaTypes.isStatic(method)
            && types.isSameType(types.erasure(field.asType()), types.erasure(result))) {
          return field;
        }
      }
    }
    return null;
  }
}
