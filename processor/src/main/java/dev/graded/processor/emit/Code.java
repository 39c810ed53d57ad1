package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** Short forms for small blocks of code. */
final class Code {
  private Code() {}

  static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  static CodeBlock when(CodeBlock condition, CodeBlock body) {
    return block(CodeBlock.of("if ($L)", condition), body);
  }

  /** A loop over {@code items}, each of which is called {@code variable} in {@code body}. */
  static CodeBlock each(TypeName type, String variable, CodeBlock items, CodeBlock body) {
    return block(CodeBlock.of("for ($T $L : $L)", type, variable, items), body);
  }

  /** The arguments of a constructor: on the line of the call if there is one, else one a line. */
  static CodeBlock arguments(List<CodeBlock> arguments) {
    return arguments.size() < 2
        ? CodeBlock.join(arguments, "")
        : CodeBlock.of("\n$L", CodeBlock.join(arguments, ",\n"));
  }

  private static CodeBlock block(CodeBlock head, CodeBlock body) {
    return CodeBlock.builder().beginControlFlow("$L", head).add(body).endControlFlow().build();
  }
}
