package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.GraphPrinter;
import dev.graded.processor.check.types.JavaTypes;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Puts the operations of a flow into words. {@code $1} is a value that has no name. */
final class FlowPrinter extends GraphPrinter<Op> {
  private static final Set<String> UNSAID = Set.of("result", "plain", "onSelf");

  private final Map<Temp, Integer> numbers = new HashMap<>();

  @Override
  protected List<Block<Op>> exits(Op op) {
    Unwind unwind = unwind(op);
    List<Block<Op>> handlers = new ArrayList<>();
    if (unwind != null) {
      unwind.declared().forEach(each -> handlers.add(each.handler()));
      Optional.ofNullable(unwind.undeclared()).ifPresent(handlers::add);
    }
    return handlers;
  }

  private static @Nullable Unwind unwind(Op op) {
    if (op instanceof Op.Call call) {
      return call.unwind();
    }
    if (op instanceof Op.Close close) {
      return close.unwind();
    }
    if (op instanceof Op.Throw failure) {
      return failure.unwind();
    }
    return op instanceof Op.Trap trap ? trap.unwind() : null;
  }

  @Override
  protected String text(Op op) {
    StringBuilder text =
        new StringBuilder(op instanceof Op.Gives gives ? text(gives.result()) + " = " : "");
    text.append(
        op.getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT));
    // Reflection keeps an operation and its text from drifting apart.
    for (RecordComponent component : op.getClass().getRecordComponents()) {
      try {
        String part =
            UNSAID.contains(component.getName()) ? "" : part(component.getAccessor().invoke(op));
        text.append(part.isEmpty() || part.startsWith("\n") ? part : " " + part);
      } catch (ReflectiveOperationException impossible) {
        throw new LinkageError(impossible.getMessage(), impossible);
      }
    }
    return text.toString();
  }

  private String text(Temp temp) {
    return switch (temp.kind()) {
      case NULL -> "null";
      case CONSTANT -> temp.at().text(String.valueOf(temp.constant()));
      case SELF, TYPE_NAME -> temp.at().text("");
      case COMPUTED -> "$" + numbers.computeIfAbsent(temp, key -> numbers.size() + 1);
    };
  }

  private String part(@Nullable Object part) {
    if (part instanceof Temp temp) {
      return text(temp);
    }
    if (part instanceof Local local) {
      return local.name();
    }
    if (part instanceof Flow flow) {
      return "\n" + print(flow.blocks()).indent(2).stripTrailing();
    }
    if (part instanceof Op member) {
      return "\n" + text(member).indent(2).stripTrailing();
    }
    if (part instanceof Unwind unwind) {
      return handlers(unwind);
    }
    if (part instanceof Element element) {
      return (element.getKind() == ElementKind.CONSTRUCTOR ? JavaTypes.owner(element) : element)
          .getSimpleName()
          .toString();
    }
    if (part instanceof List<?> all) {
      return all.isEmpty()
          ? ""
          : all.stream().map(this::part).collect(Collectors.joining(", ", "(", ")"));
    }
    if (part instanceof TypeMirror type) {
      return JavaTypes.simple(type);
    }
    if (part instanceof Enum<?> constant) {
      return constant == Op.CallKind.INVOCATION ? "" : word(constant);
    }
    return part instanceof Integer || part instanceof Boolean ? part.toString() : "";
  }

  private String handlers(Unwind unwind) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Unwind.Declared each : unwind.declared()) {
      text.add(each.thrown().getSimpleName() + " " + labels(List.of(each.handler())));
    }
    if (unwind.undeclared() != null) {
      text.add("other " + labels(List.of(unwind.undeclared())));
    }
    return text.toString();
  }
}
