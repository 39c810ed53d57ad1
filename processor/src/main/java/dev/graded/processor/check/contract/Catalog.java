package dev.graded.processor.check.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What is known of the types and methods of one compilation. Each fact is worked out once. */
public final class Catalog {
  private final Types types;
  private final Elements elements;
  private final ContractFiles files;
  private final GradeTerms grades = new GradeTerms();
  private final Ancestry ancestry;
  private final ClassContracts classes;
  private final Components components;
  private final DerivedCode derived;
  private final Budgets lenient;
  private final Budgets strict;
  private final LineFinder lines;
  private final ContractReader reader;
  private final Map<Element, Contract> contracts = new HashMap<>();
  private final Map<Set<TypeElement>, Optional<ExecutableElement>> closes = new HashMap<>();
  private final Map<Element, Boolean> spokenOf = new HashMap<>();
  private final Map<Element, Boolean> storing = new HashMap<>();
  private final Map<String, TypeElement> named = new HashMap<>();

  public Catalog(Types types, Elements elements, ContractFiles files) {
    this.types = types;
    this.elements = elements;
    this.files = files;
    this.ancestry = new Ancestry(elements);
    this.classes = new ClassContracts(ancestry, files);
    this.components = new Components(types, ancestry, classes);
    this.derived = new DerivedCode(components);
    this.lenient = new Budgets(ancestry, classes, components, grades, false);
    this.strict = new Budgets(ancestry, classes, components, grades, true);
    this.lines = new LineFinder(ancestry, files);
    this.reader = new ContractReader(types, ancestry, classes, components, lenient);
  }

  public Types types() {
    return types;
  }

  public Elements elements() {
    return elements;
  }

  public GradeTerms grades() {
    return grades;
  }

  public Ancestry ancestry() {
    return ancestry;
  }

  public ClassContracts classes() {
    return classes;
  }

  public Components components() {
    return components;
  }

  public DerivedCode derived() {
    return derived;
  }

  public Budgets budgets(boolean inStrictCode) {
    return inStrictCode ? strict : lenient;
  }

  /** A class of {@code java.lang}. */
  public TypeElement javaLang(String qualifiedName) {
    return named.computeIfAbsent(qualifiedName, elements::getTypeElement);
  }

  public Contract contract(ExecutableElement method) {
    Contract contract = contracts.get(method);
    if (contract == null) {
      contract = reader.read(method, lines.find(method));
      contracts.put(method, contract);
    }
    return contract;
  }

  /**
   * The contract of a call on {@code receiver}, which may be a static field with lines of its own.
   */
  public Contract contract(ExecutableElement method, @Nullable Element receiver) {
    if (receiver != null
        && receiver.getKind() == ElementKind.FIELD
        && JavaTypes.isStatic(receiver)) {
      String field = JavaTypes.owner(receiver) + "." + receiver.getSimpleName();
      LineFinder.Found found = lines.find(method, List.of(field));
      if (found != null) {
        return reader.read(method, found);
      }
    }
    return contract(method);
  }

  /**
   * Whether the user may have said something of a method: on it, on one it overrides or in a file.
   */
  public boolean isSpokenOf(ExecutableElement method) {
    Boolean known = spokenOf.get(method);
    if (known == null) {
      known = Annotated.byGraded(method) || mayInheritContract(method);
      spokenOf.put(method, known);
    }
    return known;
  }

  private boolean mayInheritContract(ExecutableElement method) {
    if (JavaTypes.owner(method) instanceof TypeElement type) {
      Set<String> annotated = ancestry.annotatedMethods(type);
      if (!annotated.isEmpty() && annotated.contains(method.getSimpleName().toString())) {
        return true;
      }
    }
    LineFinder.Found found = files.own().isEmpty() ? null : lines.find(method);
    return found != null && found.own();
  }

  /** Whether a method stores an argument. Most are ruled out by their class, with no contract. */
  public boolean stores(ExecutableElement method) {
    return storing.computeIfAbsent(JavaTypes.owner(method), lines::anyStores)
        && contract(method).parameters().stream().anyMatch(Contract.Parameter::stores);
  }

  /**
   * Whether a shipped line covers the method only because {@code receiver}, a class from outside
   * the line's library, inherits it. Such a class may have been written to do otherwise.
   */
  public boolean isAdaptedBy(Element receiver, ExecutableElement method) {
    LineFinder.Found found = lines.find(method);
    return found != null
        && !found.own()
        && !receiver.getKind().isInterface()
        && !ContractFiles.libraryOf(receiver.toString())
            .equals(ContractFiles.libraryOf(found.line().type()));
  }

  /** The method by which try-with-resources closes a value of the type. */
  public @Nullable ExecutableElement closeOf(TypeMirror type) {
    return closes.computeIfAbsent(ancestry.of(type), this::findClose).orElse(null);
  }

  private Optional<ExecutableElement> findClose(Set<TypeElement> line) {
    return Ancestry.methods(line, "close").stream()
        .filter(method -> method.getParameters().isEmpty())
        .findFirst();
  }

  /** Gives each line of the user's that names no member of a class which is present, with where. */
  public void idleLines(BiConsumer<String, String> idle) {
    for (ContractLine line : files.own()) {
      if (!line.isAboutTheClass() && !line.type().equals(ContractLine.ANY_CLASS)) {
        TypeElement type = elements.getTypeElement(line.type());
        if (type != null && !LineFinder.isDeclaredIn(line, type)) {
          idle.accept(
              line.where(),
              line.type() + " declares no " + line.member() + " with these parameters");
        }
      }
    }
  }
}
