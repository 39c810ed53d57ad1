package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/** Writes the expressions that make run-time forms, and numbers the types that they name. */
final class FormEmitter {
  /** The declarations that have a number, and that the layout has yet to describe. */
  final Deque<String> pending = new ArrayDeque<>();

  /** The number of each array type, by its erasure. */
  final Map<JavaType, Integer> arrays = new LinkedHashMap<>();

  /** The method of the layout that gives each part, by the text of its form. */
  final Map<String, MethodSpec> parts = new LinkedHashMap<>();

  private final Plan plan;
  private final Map<String, Peer> peers;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Scope partNames = new Scope();
  private int next;

  FormEmitter(Plan plan, Map<String, Peer> peers) {
    this.plan = plan;
    this.peers = peers;
    // The runtime takes the first number of a layout for its graded type.
    number(plan.subject().root());
  }

  /** The other graded type that {@code mention} is of, if its code can be called. */
  Optional<Peer> peer(Form.Mention mention) {
    return Optional.ofNullable(peers.get(mention.declaration()));
  }

  /**
   * The run-time form of a part of the subject, whose elements are numbered as in {@code elements}.
   */
  CodeBlock part(Form form, List<Integer> elements, String name) {
    CodeBlock code = instantiated(form, elements);
    MethodSpec method =
        parts.computeIfAbsent(
            code.toString(),
            key ->
                MethodSpec.methodBuilder(partNames.newName(name + "Form"))
                    .addModifiers(Modifier.STATIC)
                    .returns(dev.graded.runtime.Form.class)
                    .addStatement("return part(INSTANCE, $L)", code)
                    .build());
    return CodeBlock.of("$T.$N()", LayoutEmitter.className(plan.subject()), method);
  }

  /** A form over the subject's parameters, of which one that is no element has its bound. */
  CodeBlock instantiated(Form form, List<Integer> elements) {
    return form(
        form,
        false,
        i ->
            elements.contains(i)
                ? CodeBlock.of("element($L)", elements.indexOf(i))
                : form(plan.subject().duties().bounds().get(i), false));
  }

  /** A declaration has the number of its first constructor; the others follow it. */
  int number(String declaration) {
    return numbers.computeIfAbsent(
        declaration,
        key -> {
          pending.add(declaration);
          int first = next;
          next += Math.max(1, plan.subject().declaration(declaration).constructors().size());
          return first;
        });
  }

  /**
   * A form inside a declaration, over the {@code arguments} that the runtime gives it.
   *
   * @param shown whether {@code redacted} prints it
   */
  CodeBlock form(Form form, boolean shown) {
    return form(form, shown, i -> CodeBlock.of("arguments[$L]", i));
  }

  private CodeBlock form(Form form, boolean shown, IntFunction<CodeBlock> parameters) {
    if (form instanceof Form.Parameter parameter) {
      return parameters.apply(parameter.position());
    }
    if (form instanceof Form.Boxed box) {
      return CodeBlock.of("box($L)", form(box.contents(), false, parameters));
    }
    if (form instanceof Form.Unopened unopened
        && (shown || plan.disposables().mayBeIn(form))
        && !(unopened.inside() instanceof Form.Constant)) {
      return CodeBlock.of("unopened($L)", form(unopened.inside(), shown, parameters));
    }
    if (form instanceof Form.Container container) {
      return container(container, each -> form(each, shown, parameters));
    }
    if (form instanceof Form.Mention mention) {
      CodeBlock.Builder call = opening(mention).toBuilder();
      mention.parts().forEach(part -> call.add(", $L", form(part, shown, parameters)));
      return call.add(")").build();
    }
    return CodeBlock.of(form instanceof Form.Resource ? "resource()" : "constant()");
  }

  private CodeBlock container(Form.Container container, Function<Form, CodeBlock> inner) {
    CodeBlock item = inner.apply(container.item());
    if (container.kind() == Form.Container.Kind.ARRAY) {
      return CodeBlock.of(
          "array($L, $L)", arrays.computeIfAbsent(container.erasure(), key -> next++), item);
    }
    for (Form key : container.key().parts()) {
      if (!(key instanceof Form.Constant)) {
        return CodeBlock.of("values($L, $L)", item, inner.apply(key));
      }
    }
    return CodeBlock.of("$L($L)", container.kind().name().toLowerCase(Locale.ROOT), item);
  }

  private CodeBlock opening(Form.Mention mention) {
    Optional<Peer> peer = peer(mention);
    if (peer.isPresent()) {
      return CodeBlock.of(
          "graded($T.INSTANCE",
          ClassName.get(plan.subject().packageName(), peer.get().prefix() + Peer.LAYOUT));
    }
    return CodeBlock.of(
        "$L($L",
        plan.subject().declaration(mention.declaration()).function() ? "function" : "data",
        number(mention.declaration()));
  }
}
