package dev.graded.processor.check.contract;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What is known of the types and methods of one compilation. Each fact is worked out once. */
public final class Catalog {
  private final Types types;
  private final Elements elements;
  private final ContractFiles files;
  private final GradeTerms grades = new GradeTerms();
  private final Hierarchy hierarchy;
  private final ClassContracts classes;
  private final Components components;
  private final DerivedCode derived;
  private final Budgets lenient;
  private final Budgets strict;
  private final LineFinder lines;
  private final ContractReader reader;
  private final Map<Element, Contract> contracts = new HashMap<>();

  private final Map<Element, Boolean> spokenOf = new HashMap<>();
  private final Map<Element, Boolean> storing = new HashMap<>();
  private final Predicate<Element> isCompiled;
  private final Overrules overrules;
  private final List<TermsSource> sources;

  /** Makes a catalog that advises annotations only for the classes which are being compiled. */
  public Catalog(
      Types types,
      Elements elements,
      Hierarchy hierarchy,
      ContractFiles files,
      Predicate<Element> isCompiled) {
    this.types = types;
    this.elements = elements;
    this.files = files;
    this.hierarchy = hierarchy;
    this.classes = new ClassContracts(hierarchy, files);
    this.components = new Components(types, hierarchy, classes);
    this.derived = new DerivedCode(components);
    this.lenient = new Budgets(classes, components, grades, false);
    this.strict = new Budgets(classes, components, grades, true);
    this.lines = new LineFinder(hierarchy, files);
    this.reader =
        new ContractReader(types, hierarchy, classes, components, lenient, files.isForAudit());
    this.isCompiled = isCompiled;
    this.overrules = new Overrules(isCompiled);
    this.sources = List.of(new StatedTerms(this), new InferredTerms(this), new Guesses(this));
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

  public Hierarchy hierarchy() {
    return hierarchy;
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

  public boolean isAudit() {
    return files.isForAudit();
  }

  public boolean isCompiled(Element type) {
    return isCompiled.test(type);
  }

  /**
   * A constructor is not inherited, so a line about its superclass's is only a guess where the
   * audit can read it.
   */
  private LineFinder.@Nullable Found unlessReadable(
      ExecutableElement method, LineFinder.@Nullable Found found) {
    Element owner = JavaTypes.owner(method);
    return found != null
            && isAudit()
            && method.getKind() == ElementKind.CONSTRUCTOR
            && !JavaTypes.named(owner, found.line().type())
            && isCompiled(owner)
            && LineWriter.canName(owner)
        ? null
        : found;
  }

  /** Whether a call of the method starts something that must be ended, such as holding a lock. */
  public boolean acquires(ExecutableElement method) {
    return classes.canBeOpened(JavaTypes.owner(method))
        && contract(method).receiver() == Word.OPENS;
  }

  /** Whether it ends that. */
  public boolean releases(ExecutableElement method) {
    return classes.canBeOpened(JavaTypes.owner(method))
        && (contract(method).receiver() == Word.SETTLES || contract(method).consumes());
  }

  public Overrules overrules() {
    return overrules;
  }

  /** What a call does. Each part of the answer comes from the first source that knows it. */
  public Terms terms(Question call) {
    Question.Given receiver = call.receiver();
    Terms.Handover onReceiver = receiver == null ? Terms.Handover.NONE : null;
    for (int i = 0; onReceiver == null; i++) {
      onReceiver = sources.get(i).receiver(call, requireNonNull(receiver));
    }
    List<Terms.Handover> onArguments = new ArrayList<>(call.arguments().size());
    for (Question.Given argument : call.arguments()) {
      Terms.Handover handover = argument == null ? Terms.Handover.NONE : null;
      for (int i = 0; handover == null; i++) {
        handover = sources.get(i).argument(call, onArguments.size(), requireNonNull(argument));
      }
      onArguments.add(handover);
    }
    return new Terms(onReceiver, onArguments, result(call));
  }

  Terms.Result result(Question call) {
    Terms.Result result = null;
    for (int i = 0; result == null; i++) {
      result = sources.get(i).result(call);
    }
    return result;
  }

  /** What the type of a call's result allows. */
  @Nullable Budget budget(Question call) {
    return budgets(call.strict()).of(call.result(), call.assumed());
  }

  public Contract contract(ExecutableElement method) {
    Contract contract = contracts.get(method);
    if (contract == null) {
      contract = reader.read(method, unlessReadable(method, lines.find(method)));
      contracts.put(method, contract);
    }
    return contract;
  }

  /**
   * The contract of one call, which may have lines of its own.
   *
   * @param receiver what stands before the dot, which matters if it is a static field
   * @param constants the values of the arguments, if any is {@code true} or {@code false};
   *     otherwise empty
   */
  public Contract contract(
      ExecutableElement method, @Nullable Element receiver, List<?> constants) {
    LineFinder.Found found = null;
    if (receiver != null
        && receiver.getKind() == ElementKind.FIELD
        && JavaTypes.isStatic(receiver)) {
      found =
          lines.find(
              method,
              List.of(JavaTypes.owner(receiver) + "." + receiver.getSimpleName()),
              constants);
    }
    if (found == null && !constants.isEmpty()) {
      found = lines.find(method, lines.classesOf(JavaTypes.owner(method)), constants);
    }
    return found == null || unlessReadable(method, found) == null
        ? contract(method)
        : reader.read(method, found);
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
      Set<String> annotated = classes.annotatedMethods(type);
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

  /** Reports the user's lines and words that can have no effect. */
  public void idleLines(Objections objections) {
    for (ContractLine line : files.own()) {
      new IdleLines(this, line, objections).check();
    }
  }
}
