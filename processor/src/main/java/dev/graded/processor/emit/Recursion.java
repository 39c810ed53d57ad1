package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Combinator;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Link;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Iterative;
import dev.graded.runtime.Spine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Writes one combinator as typed recursion, with a method for each record, sum and container on the
 * way to an element. What is too deep, too large or beyond Java's types goes to {@link Iterative}.
 */
abstract class Recursion {
  private static final CodeBlock VALUE = CodeBlock.of("value");

  /** The parts of one type: ends recursion that makes its own argument ever larger. */
  private static final int MAX_FORM = 16;

  /** Keeps the code for one type small, however many others it reaches. */
  private static final int MAX_METHODS = 16;

  /** Constructors and components in one method: keeps it at a size that HotSpot compiles. */
  private static final int MAX_SIZE = 300;

  /** The size that adds about one small frame to the stack. */
  private static final int SIZE_OF_FRAME = 16;

  /**
   * A method that takes a value, the context for {@code elements}, and perhaps a depth.
   *
   * @param copied whether it repeats, at other arguments, part of the recursion of a graded type
   */
  record Step(
      Instance instance, String name, List<Integer> elements, boolean deep, boolean copied) {}

  final Plan plan;
  final Signatures types;
  final Combinator combinator;

  private final LayoutEmitter layout;
  private final NameAllocator names = new NameAllocator();
  private final Map<Instance, Step> steps = new HashMap<>();
  private final Deque<Step> pending = new ArrayDeque<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Step root;

  Recursion(Signatures types, Combinator combinator, LayoutEmitter layout) {
    this.plan = types.plan;
    this.types = types;
    this.combinator = combinator;
    this.layout = layout;
    names.newName("pullMeet");
    root = add(Instance.of(plan.subject()), Peer.of(plan).entry(combinator), false);
  }

  /** The type variables that the given elements need beside their own. */
  abstract List<TypeVariableName> variables(List<Integer> elements);

  /** What a method takes after the value, to deal with the given elements. */
  abstract List<ParameterSpec> context(List<Integer> elements);

  /** The type of a value that comes in. */
  abstract TypeName input(JavaType type);

  abstract TypeName result(Instance instance);

  /** The expression that deals with one element. */
  abstract CodeBlock element(int position, CodeBlock value);

  /** The statement that deals with a null. */
  abstract CodeBlock absent();

  /** The statement that deals with a null, or with a constructor that has no component. */
  abstract CodeBlock empty(Step step);

  /** The statements that deal with the record in {@code variable}, and return. */
  abstract CodeBlock product(Step step, Declaration.Constructor constructor, String variable);

  /** The statements that deal with the container in {@code value}, and return. */
  abstract CodeBlock container(Step step, Form.Container.Kind kind);

  /** The statements for the link in {@code variable}, but for its tail, on the way down a list. */
  abstract CodeBlock down(Step step, Link link, String variable);

  /** The statements that go back up a list from the result for its {@code end}, and return. */
  abstract CodeBlock up(Step step, Link link, CodeBlock end);

  abstract boolean loopsOver(Form.Container.Kind kind);

  /** The call that starts the recursion on {@code value}. */
  final CodeBlock start() {
    return CodeBlock.of(
        "$L($L)", root.name(), arguments(VALUE, root.elements(), root.deep() ? "0" : ""));
  }

  final List<MethodSpec> methods() {
    while (!pending.isEmpty()) {
      write(pending.remove());
    }
    return methods;
  }

  /**
   * The expression, in the method of {@code from}, that deals with a part that holds an element.
   */
  final CodeBlock visit(Step from, Instance part, CodeBlock value) {
    if (part.form() instanceof Form.Parameter parameter) {
      return element(parameter.position(), value);
    }
    String depth = "depth + " + (1 + size(from) / SIZE_OF_FRAME);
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
        step = add(part, Peer.verb(combinator) + title(part), copy || from.copied());
      }
    }
    return step == null
        ? handOver(part, value)
        : CodeBlock.of(
            "$L($L)", step.name(), arguments(value, step.elements(), step.deep() ? depth : ""));
  }

  private Step add(Instance instance, String name, boolean copied) {
    Step step =
        new Step(
            instance,
            names.newName(name),
            plan.elementsOf(instance.form()),
            plan.isDeep(instance.form()),
            copied);
    steps.put(instance, step);
    pending.add(step);
    return step;
  }

  /** A wildcard can be followed only where it stands for the items of a container. */
  private boolean isTyped(Instance part) {
    List<JavaType> arguments = part.arguments();
    if (part.form() instanceof Form.Container container) {
      return loopsOver(container.kind())
          && !(arguments.size() > 1 && arguments.get(0) instanceof JavaType.Wildcard);
    }
    return part.form() instanceof Form.Mention
        && arguments.stream().noneMatch(JavaType.Wildcard.class::isInstance);
  }

  private static int count(Form form) {
    return 1 + form.parts().stream().mapToInt(Recursion::count).sum();
  }

  private Optional<Peer> graded(Form.Mention mention) {
    return mention.declaration().equals(plan.subject().root())
        ? Optional.of(Peer.of(plan))
        : layout.peer(mention);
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

  private CodeBlock handOver(Instance part, CodeBlock value) {
    List<Integer> elements = plan.elementsOf(part.form());
    return CodeBlock.of(
        "$T.$L($L, $L)",
        Iterative.class,
        Peer.verb(combinator),
        layout.part(part.form(), elements, lowerFirst(title(part))),
        arguments(value, elements, ""));
  }

  private CodeBlock arguments(CodeBlock value, List<Integer> elements, String depth) {
    StringBuilder rest = new StringBuilder();
    context(elements).forEach(parameter -> rest.append(", ").append(parameter.name()));
    return CodeBlock.of("$L$L", value, depth.isEmpty() ? rest.toString() : rest + ", " + depth);
  }

  private void write(Step step) {
    MethodSpec.Builder method = opening(step, step.name(), step.equals(root));
    if (step.deep()) {
      method.addParameter(int.class, "depth");
    }
    int position = methods.size();
    if (step.instance().form() instanceof Form.Container container) {
      method.addCode(when("value == null", absent())).addCode(container(step, container.kind()));
    } else {
      method.addCode(data(step));
    }
    methods.add(position, method.build());
  }

  private MethodSpec.Builder opening(Step step, String name, boolean forPeers) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(
            forPeers ? List.of(Modifier.STATIC) : List.of(Modifier.PRIVATE, Modifier.STATIC))
        .addTypeVariables(variables(step.elements()))
        .addTypeVariables(types.parametersFor(step.instance().type()))
        .returns(result(step.instance()))
        .addParameter(input(step.instance().type()), "value")
        .addParameters(context(step.elements()));
  }

  /** Writes the method that goes on with a long list in a loop, and gives the call of it. */
  private CodeBlock loop(Step step, Link link) {
    Declaration.Constructor constructor = link.constructor();
    boolean alone = constructor.type().equals(declaration(step).type());
    String variable = alone ? "value" : locals().newName(lowerFirst(constructor.name()));
    String name = names.newName(Peer.verb(combinator) + "Long" + title(step.instance()));
    methods.add(
        opening(step, name, false)
            .addStatement("$1T spine = new $1T()", Spine.class)
            .beginControlFlow(
                "while ($L)", alone ? "value != null" : test(step, constructor, variable))
            .addCode(down(step, link, variable))
            .addStatement("value = spine.next($L.$L())", variable, link.tail().name())
            .endControlFlow()
            .addCode(
                up(
                    step,
                    link,
                    CodeBlock.of("$L($L)", step.name(), arguments(VALUE, step.elements(), "0"))))
            .build());
    return CodeBlock.of("$L($L)", name, arguments(VALUE, step.elements(), ""));
  }

  private CodeBlock test(Step step, Declaration.Constructor constructor, String variable) {
    return CodeBlock.of(
        "value instanceof $T $L", input(step.instance().typeOf(constructor)), variable);
  }

  private CodeBlock data(Step step) {
    Declaration declaration = declaration(step);
    if (size(step) > MAX_SIZE
        || !Instance.isPlain(declaration)
        || types.names.hidesAnyOf(declaration)) {
      return Code.statement("return $L", handOver(step.instance(), VALUE));
    }
    CodeBlock.Builder body = CodeBlock.builder();
    if (step.deep()) {
      CodeBlock rest =
          Link.of(plan, step.instance(), declaration)
              .map(link -> loop(step, link))
              .orElseGet(() -> handOver(step.instance(), VALUE));
      body.add(
          Code.when(
              CodeBlock.of("depth > $T.MAX_DEPTH", Iterative.class),
              Code.statement("return $L", rest)));
    }
    boolean anyEmpty = false;
    for (Declaration.Constructor constructor : declaration.constructors()) {
      if (constructor.components().isEmpty()) {
        anyEmpty = true;
      } else if (constructor.type().equals(declaration.type())) {
        return body.add(when("value == null", absent()))
            .add(product(step, constructor, "value"))
            .build();
      } else {
        String variable = locals().newName(lowerFirst(constructor.name()));
        body.add(
            Code.when(test(step, constructor, variable), product(step, constructor, variable)));
      }
    }
    return body.add(anyEmpty ? empty(step) : absent()).build();
  }

  private Declaration declaration(Step step) {
    return plan.subject().declaration(((Form.Mention) step.instance().form()).declaration());
  }

  private int size(Step step) {
    int context = 2 * step.elements().size();
    return step.instance().form() instanceof Form.Mention
        ? context + declaration(step).constructors().size() + declaration(step).forms().size()
        : SIZE_OF_FRAME + context;
  }

  /** Names for local variables that hide no parameter and no package. */
  final NameAllocator locals() {
    NameAllocator locals = new NameAllocator();
    List.of(
            "value",
            "depth",
            "spine",
            "result",
            "java",
            "dev",
            plan.subject().packageName().split("\\.", 2)[0])
        .forEach(name -> locals.newName(name.isEmpty() ? "_" : name));
    context(plan.elements()).forEach(parameter -> locals.newName(parameter.name()));
    return locals;
  }

  private static CodeBlock when(String condition, CodeBlock body) {
    return Code.when(CodeBlock.of(condition), body);
  }

  private static String title(Instance part) {
    return part.type() instanceof JavaType.Named named ? named.simpleName() : "Array";
  }

  private static String lowerFirst(String name) {
    return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }
}
