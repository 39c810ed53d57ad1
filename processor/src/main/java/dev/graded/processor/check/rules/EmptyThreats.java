package dev.graded.processor.check.rules;

import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/** The calls of the JDK that declare an exception which they never throw. */
final class EmptyThreats {
  /** Every Java platform has these. */
  private static final Set<String> CHARSETS =
      Set.of("US-ASCII", "ISO-8859-1", "UTF-8", "UTF8", "UTF-16BE", "UTF-16LE", "UTF-16");

  private static final List<String> BUFFERS =
      List.of("java.io.ByteArrayOutputStream", "java.io.CharArrayWriter", "java.io.StringWriter");

  private EmptyThreats() {}

  static boolean isOne(Op.Call call) {
    ExecutableElement method = call.method();
    return method.getThrownTypes().size() == 1
        && JavaTypes.inJdk(JavaTypes.owner(method))
        && ((call.isDirect() && ClassFields.doesNothing(method))
            || namesACharset(call)
            || fillsABuffer(call)
            || startsAJar(call));
  }

  private static boolean namesACharset(Op.Call call) {
    return JavaTypes.is(
            call.method().getThrownTypes().get(0), "java.io.UnsupportedEncodingException")
        && !call.arguments().isEmpty()
        && call.arguments().get(call.arguments().size() - 1).constant() instanceof String name
        && CHARSETS.contains(name.toUpperCase(Locale.ROOT));
  }

  private static boolean fillsABuffer(Op.Call call) {
    Temp receiver = call.receiver();
    return receiver != null
        && BUFFERS.stream().anyMatch(buffer -> JavaTypes.is(receiver.type(), buffer))
        && Set.of("write", "flush", "close").contains(call.method().getSimpleName().toString());
  }

  /** With no manifest, it has nothing to write yet. */
  private static boolean startsAJar(Op.Call call) {
    return call.method().getKind() == ElementKind.CONSTRUCTOR
        && call.arguments().size() == 1
        && JavaTypes.named(JavaTypes.owner(call.method()), "java.util.jar.JarOutputStream");
  }
}
