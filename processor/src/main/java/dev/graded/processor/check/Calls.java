package dev.graded.processor.check;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Calls, constructions, lambdas and method references: what they cost and what they require. */
final class Calls {
  /** A call, with the types that javac inferred for it. */
  private record Call(
      ExecutableElement method,
      TypeMirror receiver,
      List<? extends TypeMirror> arguments,
      TypeMirror result,
      Tree at) {}

  private final Body body;
  private final Source source;
  private final Mentions mentions;
  private final Flow flow;

  Calls(Body body, Mentions mentions, Flow flow) {
    this.body = body;
    this.source = body.source;
    this.mentions = mentions;
    this.flow = flow;
  }

  static boolean promotes(ExecutableElement method) {
    return isBox(method) && method.getSimpleName().contentEquals("of");
  }

  private static boolean isBox(ExecutableElement method) {
    return Marks.named(Marks.owner(method), GradeTerms.BOX);
  }

  @Nullable Place invoke(MethodInvocationTree tree) {
    Tree receiver =
        tree.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    if (!(source.element(tree.getMethodSelect()) instanceof ExecutableElement method)) {
      tree.getArguments().forEach(mentions::move);
      return null;
    }
    if (Marks.named(Marks.owner(method), "java.util.Objects")
        && method.getSimpleName().contentEquals("requireNonNull")) {
      Place checked = mentions.place(tree.getArguments().get(0));
      tree.getArguments().stream().skip(1).forEach(mentions::move);
      return checked;
    }
    TypeMirror result = source.type(tree);
    Element field = componentField(method);
    if (field != null) {
      Place part =
          receiver == null ? null : mentions.component(mentions.place(receiver), method, tree);
      return part != null
          ? part
          : body.temporary(
              method.getSimpleName() + "()",
              result,
              Marks.borrowed(field) ? Place.Ownership.BORROWED : Place.Ownership.SHARED,
              tree);
    }
    List<? extends TypeMirror> parameters =
        source.type(tree.getMethodSelect()) instanceof ExecutableType inferred
            ? inferred.getParameterTypes()
            : List.of();
    if (isBox(method)) {
      parameters = tree.getArguments().stream().map(source::type).toList();
    }
    Call call =
        new Call(
            method, receiver == null ? body.self : source.type(receiver), parameters, result, tree);
    List<Runnable> costs = new ArrayList<>();
    if (receiver != null) {
      prepare(receiver, Marks.ANY, place -> receive(call, place), costs);
    }
    arguments(call, tree.getArguments(), costs);
    require(call, tree.getTypeArguments());
    return result(call, "the result of " + method.getSimpleName());
  }

  private static @Nullable Element componentField(ExecutableElement method) {
    if (Marks.owner(method).getKind() != ElementKind.RECORD || !method.getParameters().isEmpty()) {
      return null;
    }
    return ElementFilter.fieldsIn(Marks.owner(method).getEnclosedElements()).stream()
        .filter(
            field ->
                field.getSimpleName().equals(method.getSimpleName())
                    && !field.getModifiers().contains(Modifier.STATIC))
        .findFirst()
        .orElse(null);
  }

  @Nullable Place create(NewClassTree tree) {
    if (tree.getEnclosingExpression() != null) {
      mentions.operand(tree.getEnclosingExpression());
    }
    if (!(source.element(tree) instanceof ExecutableElement constructor)) {
      tree.getArguments().forEach(mentions::move);
      return null;
    }
    TypeMirror type = source.type(tree);
    List<? extends Tree> members =
        tree.getClassBody() == null ? List.of() : tree.getClassBody().getMembers();
    Call call =
        new Call(
            superConstructor(members, constructor),
            type,
            tree.getArguments().stream().map(source::type).toList(),
            type,
            tree);
    arguments(call, tree.getArguments(), new ArrayList<>());
    require(call, tree.getTypeArguments());
    for (Tree member : members) {
      if (!constructor.equals(source.element(member))) {
        flow.member(member, member instanceof MethodTree ? Marks.ANY : Marks.ONCE);
      }
    }
    return result(call, "the new " + Marks.owner(constructor).getSimpleName());
  }

  // The constructor that javac writes for an anonymous class only forwards, and has no annotations.
  private ExecutableElement superConstructor(
      List<? extends Tree> members, ExecutableElement constructor) {
    for (Tree member : members) {
      if (member instanceof MethodTree method
          && constructor.equals(source.element(member))
          && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree first
          && source.element(first.getExpression()) instanceof ExecutableElement parent) {
        return parent;
      }
    }
    return constructor;
  }

  /** Evaluates an operand now. It is paid for at the call, unless it has branches of its own. */
  private void prepare(Tree tree, Usage runs, Consumer<@Nullable Place> pay, List<Runnable> costs) {
    if (Mentions.branches(tree)) {
      mentions.each(tree, value -> pay.accept(mentions.place(value, runs)));
    } else {
      Place place = mentions.place(tree, runs);
      costs.add(() -> pay.accept(place));
    }
  }

  private void arguments(Call call, List<? extends Tree> arguments, List<Runnable> costs) {
    for (int i = 0; i < arguments.size(); i++) {
      Element parameter = parameter(call.method, i);
      Usage runs = Objects.requireNonNullElse(Marks.uses(parameter), Marks.ANY);
      prepare(arguments.get(i), runs, place -> pass(call, parameter, place), costs);
    }
    costs.forEach(Runnable::run);
    body.jumps.mayThrow();
  }

  private static Element parameter(ExecutableElement method, int index) {
    var parameters = method.getParameters();
    return parameters.isEmpty() ? method : parameters.get(Math.min(index, parameters.size() - 1));
  }

  private static boolean observes(ExecutableElement method) {
    return switch (method.getSimpleName().toString()) {
      case "equals" -> method.getParameters().size() == 1;
      case "hashCode", "toString", "getClass" -> method.getParameters().isEmpty();
      default -> false;
    };
  }

  private void pass(Call call, Element parameter, @Nullable Place place) {
    if (place == null) {
      return;
    }
    if (Marks.borrowed(parameter) || observes(call.method)) {
      body.emit(Event.Kind.BORROW, place, call.at);
      return;
    }
    Term grade = promotes(call.method) ? GradeTerms.argumentOf(call.result) : null;
    Usage times =
        grade == null || grade instanceof Term.Unknown
            ? Marks.uses(parameter)
            : body.facts.ceiling(grade);
    body.emit(Event.Kind.MOVE, place, Objects.requireNonNullElse(times, Marks.ONCE), call.at);
  }

  private void receive(Call call, @Nullable Place place) {
    if (place == null) {
      return;
    }
    ExecutableElement method = call.method;
    if (Marks.borrowed(method) || observes(method)) {
      body.emit(Event.Kind.BORROW, place, call.at);
    } else if (isBox(method) && place.budget.kind() == Budget.Kind.BOX) {
      switch (method.getSimpleName().toString()) {
        case "get", "reveal" -> body.emit(Event.Kind.USE, place, call.at);
        case "extract" -> body.emit(Event.Kind.FINISH, place, call.at);
        case "copy" -> body.emit(Event.Kind.FINISH, place, new Usage(2, 2), call.at);
        case "discard" -> body.emit(Event.Kind.FINISH, place, Usage.SEMIRING.zero(), call.at);
        default -> body.emit(Event.Kind.MOVE, place, call.at);
      }
    } else if (Marks.consumes(method)) {
      body.emit(Event.Kind.MOVE, place, call.at);
    } else {
      mentions.touch(place, call.at);
    }
  }

  private @Nullable Place result(Call call, String name) {
    GradeTerms.validate(call.result, call.at, source);
    if (body.holdings.budget(call.result, body.facts) == null) {
      return null;
    }
    // What a JDK collection gives out may well be in it still.
    String home = source.elements.getPackageOf(call.method).getQualifiedName().toString();
    boolean shared = home.equals("java.util") || home.startsWith("java.util.concurrent");
    return body.temporary(
        name, call.result, shared ? Place.Ownership.SHARED : Place.Ownership.OWNED, call.at);
  }

  private void require(Call call, List<? extends Tree> explicit) {
    ExecutableElement method = call.method;
    if ((isBox(method) && !requireOfBox(call)) || !Marks.has(method, Marks.REQUIRES)) {
      return;
    }
    Bindings bindings = new Bindings(source.types);
    bindings.match(
        method.getTypeParameters().stream().map(Element::asType).toList(),
        explicit.stream().map(source::type).toList());
    bindings.match(Marks.owner(method).asType(), call.receiver);
    bindings.match(method.getParameters().stream().map(Element::asType).toList(), call.arguments);
    bindings.match(method.getReturnType(), call.result);
    for (Requirement declared : Requirement.of(method)) {
      Requirement here = declared.with(bindings.found);
      if (!body.facts.entail(here.use(), here.grade())) {
        boolean known = here.use() instanceof Term.Known && here.grade() instanceof Term.Known;
        source.report(
            call.at,
            Misuse.REQUIREMENT_UNMET,
            Marks.owner(method).getSimpleName()
                + (method.getKind() == ElementKind.METHOD ? "." + method.getSimpleName() : ""),
            declared.text(),
            here.text(),
            known
                ? "is false: " + here.grade().text() + " does not allow " + here.use().text()
                : "is not known to hold. Add it to this method's @Requires",
            Marks.value(method, Marks.REQUIRES, "because") instanceof String because
                ? " Reason: " + because
                : "");
      }
    }
  }

  /**
   * Checks what Box's annotations cannot say, and tells whether its {@code @Requires} is left to
   * check.
   */
  private boolean requireOfBox(Call call) {
    Term grade = GradeTerms.argumentOf(call.receiver);
    String name = call.method.getSimpleName().toString();
    if (name.equals("map")
        && !(grade instanceof Term.Unknown)
        && call.result instanceof DeclaredType box
        && box.getTypeArguments().size() == 2) {
      Budget made = body.holdings.budget(box.getTypeArguments().get(1), body.facts);
      if (made != null && !made.reusable() && body.facts.ceiling(grade).max() > 1) {
        source.report(call.at, Misuse.MAP_SHARES, box.getTypeArguments().get(1), grade.text());
      }
    }
    if (!(grade instanceof Term.Known known)) {
      return true;
    }
    Privacy labels = known.grade().valueIn(Privacy.SEMIRING);
    switch (name) {
      case "get", "extract", "copy" -> {
        if (!Privacy.SEMIRING.allows(labels, Privacy.SEMIRING.one())) {
          source.report(call.at, Misuse.LABELLED, grade.text(), labels);
          return false;
        }
      }
      case "reveal" -> {
        if (!call.arguments.isEmpty()
            && GradeTerms.argumentOf(call.arguments.get(0)) instanceof Term.Known clearance
            && !Privacy.SEMIRING.allows(labels, clearance.grade().valueIn(Privacy.SEMIRING))) {
          source.report(call.at, Misuse.LOW_CLEARANCE, grade.text(), clearance.text());
        }
      }
      case "discard" -> {}
      default -> {
        return true;
      }
    }
    // A bounded box is held against what remains, which is the solver's job.
    return known.grade().isReusable();
  }

  private @Nullable ExecutableElement implemented(TypeMirror type) {
    if (source.types.asElement(type) instanceof TypeElement element) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(source.elements.getAllMembers(element))) {
        if (method.getModifiers().contains(Modifier.ABSTRACT) && !observes(method)) {
          return method;
        }
      }
    }
    return null;
  }

  void lambda(LambdaExpressionTree tree, Usage runs) {
    ExecutableElement method = implemented(source.type(tree));
    Tree code = tree.getBody();
    boolean dropsResult = method != null && method.getReturnType().getKind() == TypeKind.VOID;
    flow.function(
        runs,
        tree.getParameters(),
        method == null ? List.of() : method.getParameters(),
        () -> {
          if (!(code instanceof ExpressionTree)) {
            flow.statement(code);
          } else if (dropsResult) {
            mentions.ignore(code);
          } else {
            mentions.move(code);
          }
        },
        () -> {});
  }

  /** A method reference is the lambda that makes its call. */
  void reference(MemberReferenceTree tree, Usage runs) {
    Tree qualifier = tree.getQualifierExpression();
    Place bound = mentions.place(qualifier);
    ExecutableElement target = implemented(source.type(tree));
    if (target == null
        || !(source.element(tree) instanceof ExecutableElement method)
        || !(source.type(tree) instanceof DeclaredType function)
        || !(source.types.asMemberOf(function, target) instanceof ExecutableType signature)) {
      return;
    }
    List<? extends TypeMirror> given = signature.getParameterTypes();
    boolean onType =
        source.element(qualifier) instanceof TypeElement
            || source.element(qualifier) instanceof TypeParameterElement;
    int skip =
        onType
                && method.getKind() == ElementKind.METHOD
                && !method.getModifiers().contains(Modifier.STATIC)
                && !given.isEmpty()
            ? 1
            : 0;
    Call call =
        new Call(
            method,
            skip == 1 ? given.get(0) : source.type(qualifier),
            given.subList(skip, given.size()),
            signature.getReturnType(),
            tree);
    body.deferred(
        runs,
        () -> {
          receive(call, bound);
          for (int i = 0; i < given.size(); i++) {
            Place place =
                body.declare(
                    "the argument of " + tree.getName(),
                    given.get(i),
                    List.of(target.getParameters().get(i)),
                    Place.Ownership.OWNED,
                    tree);
            body.emit(Event.Kind.ASSIGN, place, tree);
            if (i >= skip) {
              pass(call, parameter(method, i - skip), place);
            } else if (componentField(method) != null) {
              body.emit(Event.Kind.MOVE, mentions.component(place, method, tree), tree);
            } else {
              receive(call, place);
            }
          }
          require(call, tree.getTypeArguments() == null ? List.of() : tree.getTypeArguments());
          if (call.result.getKind() == TypeKind.VOID
              && method.getTypeParameters().isEmpty()
              && !isBox(method)) {
            result(
                new Call(
                    method,
                    call.receiver,
                    given,
                    method.getKind() == ElementKind.CONSTRUCTOR
                        ? call.receiver
                        : method.getReturnType(),
                    tree),
                "the result of " + tree.getName());
          }
        });
  }
}
