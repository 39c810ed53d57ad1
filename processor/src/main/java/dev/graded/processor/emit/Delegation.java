package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import dev.graded.runtime.ElementLists;
import dev.graded.runtime.Iterative;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses who deals with a part: a method of this class, a peer's method, or the runtime. */
final class Delegation {
  /** The parts of one type: ends recursion that makes its own argument ever larger. */
  private static final int MAX_FORM = 16;

  /** Keeps the code for one type small, however many others it reaches. */
  private static final int MAX_METHODS = 16;

  /**
   * A method that takes a value, the context for {@code elements}, and perhaps a depth.
   *
   * @param copied whether it repeats, at other arguments, part of the recursion of a graded type
   */
  record Step(
      Instance instance, String name, List<Integer> elements, boolean deep, boolean copied) {}

  /** The methods that are called, and are yet to be written. */
  final Deque<Step> pending = new ArrayDeque<>();

  final Step root;

  private final Plan plan;
  private final Combinator combinator;
  private final FormEmitter forms;
  private final Recursion recursion;

  private final Scope names = new Scope(Set.of("pullMeet"));
  private final Map<Instance, Step> steps = new HashMap<>();

  Delegation(Recursion recursion) {
    this.recursion = recursion;
    this.plan = recursion.plan;
    this.combinator = recursion.combinator;
    this.forms = recursion.forms;

    root = add(Instance.of(plan.subject()), names.newName(Peer.of(plan).entry(combinator)), false);
  }

  /** The call, in the method of {@code from}, that deals with a record, a sum or a container. */
  CodeBlock visit(Step from, Instance part, CodeBlock value, String depth) {
    if (part.form() instanceof TypeForm.Container list
        && list.kind() == TypeForm.Container.Kind.LIST
        && list.item() instanceof TypeForm.Parameter element) {
      return CodeBlock.of(
          "$T.$L($L)",
          ElementLists.class,
          Code.method(forListOf(element.position()), Peer.verb(combinator)),
          arguments(value, List.of(element.position()), ""));
    }
    Step step = steps.get(part);
    if (step == null && isTyped(part)) {
      Optional<Peer> peer =
          part.form() instanceof TypeForm.Mention mention ? graded(mention) : Optional.empty();
      Optional<CodeBlock> call = peer.flatMap(each -> call(each, part, value, depth));
      if (call.isPresent()) {
        return call.get();
      }
      // Copies of copies would multiply the code of types that mention one another.
      boolean copy = peer.isPresent();
      if (!(copy && from.copied())
          && steps.size() < MAX_METHODS
          && count(part.form()) <= MAX_FORM) {
        step = add(part, name("", part), copy || from.copied());
      }
    }
    return step == null ? handOver(part, value) : to(step, value, depth);
  }

  /** The type arguments of this combinator in {@link ElementLists}. */
  private List<TypeName> forListOf(int position) {
    TypeName element = recursion.types.parameters.get(position);
    return switch (combinator) {
      case PUSH -> List.of(recursion.types.grade, element);
      case PULL, DROP -> List.of(element);
      case MAP -> List.of(element, recursion.variables(List.of(position)).get(0));
      case COPY_SHAPE -> List.of();
    };
  }

  CodeBlock to(Step step, CodeBlock value, String depth) {
    return CodeBlock.of(
        "$L($L)", step.name(), arguments(value, step.elements(), step.deep() ? depth : ""));
  }

  /** A new name for a method that deals with {@code part}. */
  String name(String adjective, Instance part) {
    return names.newName(Peer.verb(combinator) + adjective + title(part));
  }

  private Step add(Instance instance, String name, boolean copied) {
    Step step =
        new Step(
            instance, name, plan.elementsOf(instance.form()), plan.isDeep(instance.form()), copied);
    steps.put(instance, step);
    pending.add(step);
    return step;
  }

  /** A wildcard can be followed only where it stands for the items of a container. */
  private boolean isTyped(Instance part) {
    List<JavaType> arguments = part.arguments();
    if (part.form() instanceof TypeForm.Container container) {
      return recursion.loopsOver(container.kind())
          && arguments.subList(0, arguments.size() - 1).stream()
              .noneMatch(JavaType.Wildcard.class::isInstance);
    }
    return part.form() instanceof TypeForm.Mention
        && arguments.stream().noneMatch(JavaType.Wildcard.class::isInstance);
  }

  private static int count(TypeForm form) {
    return 1 + form.parts().stream().mapToInt(Delegation::count).sum();
  }

  private Optional<Peer> graded(TypeForm.Mention mention) {
    return mention.declaration().equals(plan.subject().root())
        ? Optional.of(Peer.of(plan))
        : forms.peer(mention);
  }

  /** A graded type has its own recursion, which fits if its elements are just ours. */
  private Optional<CodeBlock> call(Peer peer, Instance part, CodeBlock value, String depth) {
    if (!peer.direct().contains(combinator)) {
      return Optional.empty();
    }
    List<Integer> elements = new ArrayList<>();
    for (int position : peer.elements()) {
      if (!(part.form().parts().get(position) instanceof TypeForm.Parameter parameter
          && plan.elements().contains(parameter.position()))) {
        return Optional.empty();
      }
      elements.add(parameter.position());
    }
    // Push has one grade for all of its elements.
    List<TypeName> variables = new ArrayList<>();
    for (int position : combinator == Combinator.PUSH ? elements.subList(0, 1) : elements) {
      variables.addAll(recursion.variables(List.of(position)));
    }
    return Optional.of(
        enter(peer, variables, part, arguments(value, elements, peer.deep() ? depth : "")));
  }

  /**
   * The call that starts the recursion on {@code value}, with {@code variables} for those of the
   * elements.
   */
  CodeBlock start(List<? extends TypeName> variables) {
    return enter(
        Peer.of(plan),
        variables,
        root.instance(),
        arguments(Code.VALUE, root.elements(), root.deep() ? "0" : ""));
  }

  private CodeBlock enter(
      Peer peer, List<? extends TypeName> variables, Instance part, CodeBlock arguments) {
    List<TypeName> types = new ArrayList<>(variables);
    types.addAll(recursion.types.names.all(part.arguments(), Map.of()));
    return CodeBlock.of(
        "$T.$L($L)",
        ClassName.get(plan.subject().packageName(), peer.prefix() + Planner.title(combinator)),
        Code.method(types, peer.entry(combinator)),
        arguments);
  }

  CodeBlock handOver(Instance part, CodeBlock value) {
    List<Integer> elements = plan.elementsOf(part.form());
    return CodeBlock.of(
        "$T.$L($L, $L)",
        Iterative.class,
        Peer.verb(combinator),
        forms.part(part.form(), elements, lowerFirst(title(part))),
        arguments(value, elements, ""));
  }

  CodeBlock arguments(CodeBlock value, List<Integer> elements, String depth) {
    return CodeBlock.of(
        "$L$L",
        value,
        Code.passOn(recursion.context(elements)) + (depth.isEmpty() ? "" : ", " + depth));
  }

  private static String title(Instance part) {
    return part.type() instanceof JavaType.Named named ? named.simpleName() : "Array";
  }

  static String lowerFirst(String name) {
    return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }
}
