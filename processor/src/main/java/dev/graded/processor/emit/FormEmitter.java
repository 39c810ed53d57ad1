package dev.graded.processor.emit;

import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes the expressions that make run-time forms, and numbers the types that they name. */
final class FormEmitter {
  /** The declarations that have a number, and that the layout has yet to describe. */
  final Deque<String> pending = new ArrayDeque<>();

  /** The number of each array type, by its erasure. */
  final Map<JavaType, Integer> arrays = new LinkedHashMap<>();

  /** The methods of the layout that give the forms of parts. */
  final List<String> partMethods = new ArrayList<>();

  /** The name of each of those, by the text of its form. */
  private final Map<String, String> parts = new HashMap<>();

  private final Plan plan;
  private final Function<String, Optional<Peer>> peers;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Scope partNames = new Scope();
  private int next;

  FormEmitter(Plan plan, Function<String, Optional<Peer>> peers) {
    this.plan = plan;
    this.peers = peers;
    // The runtime takes the first number of a layout for its graded type.
    number(plan.subject().root());
  }

  /** The other graded type that {@code mention} is of, if its code can be called. */
  Optional<Peer> peer(Form.Mention mention) {
    return mention.declaration().equals(plan.subject().root())
        ? Optional.empty()
        : peers.apply(mention.declaration());
  }

  /**
   * The run-time form of a part of the subject, whose elements are numbered as in {@code elements}.
   */
  String part(Form form, List<Integer> elements, String name) {
    String code = instantiated(form, elements);
    String method = parts.get(code);
    if (method == null) {
      method = partNames.newName(name + "Form");
      parts.put(code, method);
      partMethods.add(
          new Method("static", LayoutEmitter.FORM, method)
              .with(Code.returning("part(INSTANCE, " + code + ")")));
    }
    return Emitter.className(plan.subject(), Peer.LAYOUT) + "." + method + "()";
  }

  /** A form over the subject's parameters, of which one that is no element has its bound. */
  String instantiated(Form form, List<Integer> elements) {
    return form(
        form,
        false,
        i ->
            elements.contains(i)
                ? "element(" + elements.indexOf(i) + ")"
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
  String form(Form form, boolean shown) {
    return form(form, shown, i -> "arguments[" + i + "]");
  }

  private String form(Form form, boolean shown, IntFunction<String> parameters) {
    if (form instanceof Form.Parameter parameter) {
      return parameters.apply(parameter.position());
    }
    if (form instanceof Form.Boxed box) {
      return "box(" + form(box.contents(), false, parameters) + ")";
    }
    if (form instanceof Form.Unopened unopened
        && (shown || plan.disposables().mayBeIn(form))
        && !(unopened.inside() instanceof Form.Constant)) {
      return "unopened(" + form(unopened.inside(), shown, parameters) + ")";
    }
    if (form instanceof Form.Container container) {
      return container(container, shown, parameters);
    }
    if (form instanceof Form.Mention mention) {
      StringBuilder call = new StringBuilder(opening(mention));
      for (Form part : mention.parts()) {
        call.append(", ").append(form(part, shown, parameters));
      }
      return call + ")";
    }
    return form instanceof Form.Resource ? "resource()" : "constant()";
  }

  private String container(
      Form.Container container, boolean shown, IntFunction<String> parameters) {
    String item = form(container.item(), shown, parameters);
    if (container.kind() == Form.Container.Kind.ARRAY) {
      return "array("
          + arrays.computeIfAbsent(container.erasure(), key -> next++)
          + ", "
          + item
          + ")";
    }
    for (Form key : container.key().parts()) {
      if (!(key instanceof Form.Constant)) {
        return "values(" + item + ", " + form(key, shown, parameters) + ")";
      }
    }
    return container.kind().name().toLowerCase(Locale.ROOT) + "(" + item + ")";
  }

  private String opening(Form.Mention mention) {
    Optional<Peer> peer = peer(mention);
    if (peer.isPresent()) {
      String layout = Imports.name(plan.subject().packageName(), peer.get().prefix() + Peer.LAYOUT);
      return "graded(" + layout + ".INSTANCE";
    }
    boolean function = plan.subject().declaration(mention.declaration()).function();
    return (function ? "function(" : "data(") + number(mention.declaration());
  }
}
