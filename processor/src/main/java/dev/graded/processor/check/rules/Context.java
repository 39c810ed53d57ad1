package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Lifecycle;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What holds at the point of a member that the rules have reached. */
final class Context {
  private final Member member;
  private final Catalog catalog;
  private final ClassCode code;
  private final BodyBuilder builder = new BodyBuilder();
  private final Probe probe;
  private final @Nullable Inferences inferences;
  private final boolean secrets;
  private @Nullable Operand thisObject;
  private final @Nullable Operand[] operands;
  private final Map<Temp, List<Step>> functions = new HashMap<>();
  private final List<Translation.Objection> objections = new ArrayList<>();
  private boolean strict;
  private Assumptions assumed = Assumptions.NONE;
  private Element self;
  private boolean inCloser;

  Context(Member member, Catalog catalog, ClassCode code, boolean strict, Probe probe) {
    this.probe = probe;
    this.inferences = code.inferences();
    this.member = member;
    this.catalog = catalog;
    this.code = code;
    this.strict = strict;
    this.self = member.owner();
    this.operands = new Operand[member.temps()];
    boolean opensABox = probe.secrets();
    for (Op.Call call : member.calls()) {
      opensABox |=
          catalog.contract(call.method()).isOfBox()
              || (inferences != null && inferences.mayReveal(call.method()));
    }
    this.secrets = opensABox;
  }

  Probe probe() {
    return probe;
  }

  boolean isAudit() {
    return inferences != null;
  }

  /** Only for the audit. */
  Inferences inferences() {
    return requireNonNull(inferences);
  }

  /** From here on, {@code this} is followed as a value. */
  void defineThis(Operand self) {
    thisObject = self;
  }

  /** What stands for the receiver of a call. */
  @Nullable Operand receiver(Op.Call call) {
    return call.receiver() == null
            && call.onSelf()
            && call.method().getKind() == ElementKind.METHOD
            && isOwnMethod(call.method())
        ? thisObject()
        : operand(call.receiver());
  }

  /** Whether a method that is called with no dot is one of the member's own object. */
  boolean isOwnMethod(ExecutableElement method) {
    Element owner = JavaTypes.owner(method);
    return catalog.hierarchy().of(member.owner()).contains(owner)
        && (self.equals(member.owner()) || !catalog.hierarchy().of(self).contains(owner));
  }

  private @Nullable Operand thisObject() {
    return self.equals(member.owner()) ? thisObject : null;
  }

  Member member() {
    return member;
  }

  Catalog catalog() {
    return catalog;
  }

  ClassCode code() {
    return code;
  }

  BodyBuilder builder() {
    return builder;
  }

  boolean isStrict() {
    return strict;
  }

  /** Whether a secret may be revealed here, so that plain values must be followed too. */
  boolean followsSecrets() {
    return secrets && strict;
  }

  Assumptions assumed() {
    return assumed;
  }

  /** Whether the innermost method ends its object. */
  boolean isInCloser() {
    return inCloser;
  }

  /** Whether this is the member's own code, and not that of a lambda or class in it. */
  boolean isOutermost() {
    return builder.functions().size() == 1;
  }

  /** The innermost class. */
  Element self() {
    return self;
  }

  /** Goes through the code inside a class or method, under its annotations. */
  void inside(Element declaration, Runnable inner) {
    boolean wasStrict = strict;
    Assumptions outerAssumptions = assumed;
    Element outerClass = self;
    boolean wasInCloser = inCloser;
    strict |= Annotated.strict(declaration);
    if (declaration instanceof ExecutableElement method) {
      assumed = assumed.and(catalog.contract(method).requirements());
      inCloser = catalog.contract(method).consumes() || Lifecycle.tearsDown(method);
    } else {
      self = declaration;
    }
    inner.run();
    strict = wasStrict;
    assumed = outerAssumptions;
    self = outerClass;
    inCloser = wasInCloser;
  }

  /** What stands for a value in the body; null if it names nothing that is followed. */
  @Nullable Operand operand(@Nullable Temp value) {
    if (value != null && thisObject != null && value.kind() == Temp.Kind.SELF) {
      return catalog.hierarchy().isSubtype(thisObject.type(), value.type()) ? thisObject() : null;
    }
    return value == null ? null : operands[value.index()];
  }

  List<@Nullable Operand> operands(List<Temp> values) {
    List<@Nullable Operand> all = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      all.add(operand(values.get(i)));
    }
    return all;
  }

  void define(Temp value, @Nullable Operand operand) {
    operands[value.index()] = operand;
  }

  /** Notes what a lambda, a method reference or an anonymous class does. */
  void defineFunction(Temp function, List<Step> steps) {
    functions.put(function, steps);
  }

  /** Those steps; null for any other value. */
  @Nullable List<Step> function(Temp value) {
    return value.source() instanceof Op.Cast cast
        ? function(cast.value())
        : functions.isEmpty() ? null : functions.get(value);
  }

  Budgets budgets() {
    return catalog.budgets(strict);
  }

  @Nullable Budget budget(TypeMirror type) {
    return budgets().of(type, assumed);
  }

  /** Whether values of the type are tracked outside strict code too. */
  boolean isAlwaysTracked(TypeMirror type) {
    return catalog.budgets(false).of(type, assumed) != null;
  }

  Contract contract(Op.Call call) {
    List<@Nullable Object> constants = List.of();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i).type().getKind() == TypeKind.BOOLEAN
          && call.arguments().get(i).constant() != null
          && constants.isEmpty()) {
        constants = new ArrayList<>();
        for (Temp each : call.arguments()) {
          constants.add(each.constant());
        }
      }
    }
    return catalog.contract(
        call.method(), call.receiver() == null ? null : call.receiver().variable(), constants);
  }

  Objections at(Site site) {
    return (misuse, arguments) ->
        objections.add(new Translation.Objection(site, misuse, List.of(arguments)));
  }

  List<Translation.Objection> objections() {
    return objections;
  }
}
