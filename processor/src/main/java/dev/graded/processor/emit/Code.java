package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.graded.processor.model.Declaration;
import java.util.List;

/** Short forms for small blocks of code. */
final class Code {
  static final CodeBlock VALUE = CodeBlock.of("value");

  private Code() {}

  static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }

  /** A piece that names no class. It may have a {@code $} in it, as any name of the user's may. */
  static CodeBlock text(String text) {
    return CodeBlock.of("$L", text);
  }

  /** The call of an accessor. */
  static CodeBlock read(String variable, Declaration.Component component) {
    return text(variable + "." + component.name() + "()");
  }

  static CodeBlock when(CodeBlock condition, CodeBlock body) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(body)
        .endControlFlow()
        .build();
  }

  /** A loop over {@code items}, each of which is called {@code variable} in {@code body}. */
  static CodeBlock each(TypeName type, String variable, CodeBlock items, CodeBlock body) {
    return CodeBlock.builder()
        .beginControlFlow("for ($T $L : $L)", type, variable, items)
        .add(body)
        .endControlFlow()
        .build();
  }

  /** A call of a constructor: its argument on that line if there is one, else one a line. */
  static CodeBlock construct(TypeName type, List<CodeBlock> arguments) {
    return CodeBlock.of(
        arguments.size() < 2 ? "new $T($L)" : "new $T(\n$L)",
        type,
        CodeBlock.join(arguments, ",\n"));
  }

  /**
   * The name of a generic method, after its type arguments. To infer those takes javac a fifth of
   * the time that it spends on generated code, so they are stated wherever a call is qualified.
   */
  static CodeBlock method(List<? extends TypeName> typeArguments, String name) {
    CodeBlock.Builder call = CodeBlock.builder();
    for (int i = 0; i < typeArguments.size(); i++) {
      call.add(i == 0 ? "<$T" : ", $T", typeArguments.get(i));
    }
    return call.add("$L", typeArguments.isEmpty() ? name : ">" + name).build();
  }

  /** Items with commas, after which a long line may break. */
  static CodeBlock list(List<CodeBlock> items) {
    return CodeBlock.join(items, ",$W");
  }

  /** The arguments that pass these parameters on, each after a comma. */
  static String passOn(List<ParameterSpec> parameters) {
    StringBuilder arguments = new StringBuilder();
    for (ParameterSpec parameter : parameters) {
      arguments.append(", ").append(parameter.name());
    }
    return arguments.toString();
  }
}
