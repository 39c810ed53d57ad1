package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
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
import java.util.function.Function;
import java.util.function.Predicate;

/** Chooses who deals with a part: a method of this class, a peer's method, or the runtime. */
final class Calls {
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
  private final Function<List<Integer>, List<ParameterSpec>> context;
  private final Predicate<Form.Container.Kind> loopsOver;
  private final Scope names = new Scope(Set.of("pullMeet"));
  private final Map<Instance, Step> steps = new HashMap<>();

  Calls(
      Plan plan,
      Combinator combinator,
      FormEmitter forms,
      Function<List<Integer>, List<ParameterSpec>> context,
      Predicate<Form.Container.Kind> loopsOver) {
    this.plan = plan;
    this.combinator = combinator;
    this.forms = forms;
    this.context = context;
    this.loopsOver = loopsOver;
    root = add(Instance.of(plan.subject()), names.newName(Peer.of(plan).entry(combinator)), false);
  }

  /** The call, in the method of {@code from}, that deals with a record, a sum or a container. */
  CodeBlock visit(Step from, Instance part, CodeBlock value, String depth) {
    if (part.form() instanceof Form.Container list
        && list.kind() == Form.Container.Kind.LIST
        && list.item() instanceof Form.Parameter element) {
      return CodeBlock.of(
          "$T.$L($L)",
          ElementLists.class,
          Peer.verb(combinator),
          arguments(value, List.of(element.position()), ""));
    }
    Step step = steps.get(part);
    if (step == null && isTyped(part)) {
      Optional<Peer> peer =
          part.form() instanceof Form.Mention mention ? graded(mention) : Optional.empty();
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
    if (part.form() instanceof Form.Container container) {
      return loopsOver.test(container.kind())
          && arguments.subList(0, arguments.size() - 1).stream()
              .noneMatch(JavaType.Wildcard.class::isInstance);
    }
    return part.form() instanceof Form.Mention
        && arguments.stream().noneMatch(JavaType.Wildcard.class::isInstance);
  }

  private static int count(Form form) {
    return 1 + form.parts().stream().mapToInt(Calls::count).sum();
  }

  private Optional<Peer> graded(Form.Mention mention) {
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
      if (!(part.form().parts().get(position) instanceof Form.Parameter parameter
          && plan.elements().contains(parameter.position()))) {
        return Optional.empty();
      }
      elements.add(parameter.position());
    }
    return Optional.of(
        CodeBlock.of(
            "$T.$L($L)",
            ClassName.get(plan.subject().packageName(), peer.prefix() + Planner.title(combinator)),
            peer.entry(combinator),
            arguments(value, elements, peer.deep() ? depth : "")));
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
        Code.passOn(context.apply(elements)) + (depth.isEmpty() ? "" : ", " + depth));
  }

  private static String title(Instance part) {
    return part.type() instanceof JavaType.Named named ? named.simpleName() : "Array";
  }

  static String lowerFirst(String name) {
    return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }
}
