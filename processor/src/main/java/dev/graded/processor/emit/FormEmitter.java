package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Veils;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/** Writes the expressions that make run-time forms, and numbers the types that they name. */
final class FormEmitter {
  /** Whether {@code redacted} prints the leaves of a form. */
  private enum Printing {
    NEVER,
    /** The form is a type argument, so that is up to the type that takes it. */
    PERHAPS,
    SHOWN
  }

  private static final CodeBlock CONSTANT = CodeBlock.of("constant()");

  /** The declarations that have a number, and that the layout has yet to describe. */
  final Deque<String> pending = new ArrayDeque<>();

  /** The number of each array type, by its erasure. */
  final Map<JavaType, Integer> arrays = new LinkedHashMap<>();

  final ListedFields listed = new ListedFields();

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
  Optional<Peer> peer(TypeForm.Mention mention) {
    return Optional.ofNullable(peers.get(mention.declaration()));
  }

  /**
   * The run-time form of a part of the subject, whose elements are numbered as in {@code elements}.
   */
  CodeBlock part(TypeForm form, List<Integer> elements, String name) {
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
  CodeBlock instantiated(TypeForm form, List<Integer> elements) {
    return form(
        form,
        Printing.NEVER,
        i ->
            elements.contains(i)
                ? Code.text("element(" + elements.indexOf(i) + ")")
                : argument(plan.subject().duties().bounds().get(i)));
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
  CodeBlock form(TypeForm form, boolean shown) {
    return form(form, shown ? Printing.SHOWN : Printing.NEVER, FormEmitter::given);
  }

  /** The same for a form that whatever holds it may show. */
  CodeBlock argument(TypeForm form) {
    return form(form, Printing.PERHAPS, FormEmitter::given);
  }

  private static CodeBlock given(int position) {
    return Code.text("arguments[" + position + "]");
  }

  private CodeBlock form(TypeForm form, Printing printing, IntFunction<CodeBlock> parameters) {
    if (form instanceof TypeForm.Parameter parameter) {
      return parameters.apply(parameter.position());
    }
    if (form instanceof TypeForm.Boxed box) {
      return CodeBlock.of("box($L)", form(box.contents(), Printing.NEVER, parameters));
    }
    if (form instanceof TypeForm.Unopened unopened
        && !(unopened.inside() instanceof TypeForm.Constant)
        && (printing == Printing.SHOWN || plan.disposables().mayBeIn(form))) {
      return CodeBlock.of("unopened($L)", form(unopened.inside(), printing, parameters));
    }
    if (form instanceof TypeForm.Container container) {
      return container(container, printing, parameters);
    }
    if (form instanceof TypeForm.Mention mention) {
      CodeBlock.Builder call = opening(mention).toBuilder();
      for (TypeForm part : mention.parts()) {
        call.add(
            ", $L",
            form(part, printing == Printing.SHOWN ? printing : Printing.PERHAPS, parameters));
      }
      return call.add(")").build();
    }
    if (form instanceof TypeForm.Shown) {
      return CodeBlock.of("shown()");
    }
    if (form instanceof TypeForm.Resource) {
      CodeBlock resource = CodeBlock.of("resource()");
      return printing == Printing.NEVER
          ? resource
          : holding(resource, records(form, parameters).stream().toList());
    }
    return printing == Printing.NEVER ? CONSTANT : records(form, parameters).orElse(CONSTANT);
  }

  /** A constant that tells no more of {@code form} than how it mentions records, if it may. */
  private Optional<CodeBlock> records(TypeForm form, IntFunction<CodeBlock> parameters) {
    if (form instanceof TypeForm.Parameter parameter) {
      return Optional.of(parameters.apply(parameter.position()));
    }
    List<CodeBlock> held = held(form, parameters);
    if (Veils.isData(plan.subject(), form)) {
      return Optional.of(holding(CodeBlock.of("record()"), held));
    }
    return held.isEmpty() ? Optional.empty() : Optional.of(holding(CONSTANT, held));
  }

  private List<CodeBlock> held(TypeForm form, IntFunction<CodeBlock> parameters) {
    List<CodeBlock> held = new ArrayList<>();
    for (TypeForm part : Veils.held(form)) {
      records(part, parameters).ifPresent(held::add);
    }
    return held;
  }

  private static CodeBlock holding(CodeBlock leaf, List<CodeBlock> held) {
    return held.isEmpty()
        ? leaf
        : CodeBlock.of("holding($L, $L)", leaf, CodeBlock.join(held, ", "));
  }

  private CodeBlock container(
      TypeForm.Container container, Printing printing, IntFunction<CodeBlock> parameters) {
    CodeBlock item = form(container.item(), printing, parameters);
    if (container.kind() == TypeForm.Container.Kind.ARRAY) {
      return CodeBlock.of(
          "array($L, $L)", arrays.computeIfAbsent(container.erasure(), key -> next++), item);
    }
    CodeBlock parts =
        container
            .keys()
            .map(each -> form(each, printing, parameters))
            .filter(key -> !key.equals(CONSTANT))
            .map(key -> CodeBlock.of("$L, $L", item, key))
            .orElse(item);
    return container.listing().isPresent()
        ? CodeBlock.of("listed($L, $L)", listed.nameOf(container.listing().get()), parts)
        : CodeBlock.of("$L($L)", container.kind().name().toLowerCase(Locale.ROOT), parts);
  }

  private CodeBlock opening(TypeForm.Mention mention) {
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
