package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A method that switches on a number, split into several where one would grow too large. */
final class Switch {
  /** Keeps each method under the size at which HotSpot stops compiling it. */
  private static final int MAX_WEIGHT = 200;

  private final MethodSpec signature;
  private final List<CodeBlock.Builder> chunks = new ArrayList<>(List.of(CodeBlock.builder()));
  private int weight;

  /** The first parameter of {@code signature} is the number. */
  Switch(MethodSpec.Builder signature) {
    this.signature = signature.build();
  }

  /** Adds a case whose {@code body} returns; {@code size} counts the things that it handles. */
  void add(int number, String comment, int size, CodeBlock body) {
    if (weight > 0 && weight + size > MAX_WEIGHT) {
      chunks.add(CodeBlock.builder());
      weight = 0;
    }
    weight += size + 1;
    chunks
        .get(chunks.size() - 1)
        .add("case $L: { // $L\n", number, comment)
        .indent()
        .add(body)
        .unindent()
        .add("}\n");
  }

  List<MethodSpec> methods() {
    List<String> parameters = signature.parameters().stream().map(ParameterSpec::name).toList();
    List<MethodSpec> methods = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      MethodSpec.Builder method = signature.toBuilder();
      if (i == 0) {
        method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
      } else {
        method
            .setName(signature.name() + i)
            .returns(signature.returnType())
            .addModifiers(Modifier.PRIVATE);
      }
      CodeBlock cases = chunks.get(i).build();
      if (!cases.isEmpty()) {
        method.beginControlFlow("switch ($L)", parameters.get(0)).addCode(cases).endControlFlow();
      }
      if (i + 1 < chunks.size()) {
        method.addStatement(
            "return $L$L($L)", signature.name(), i + 1, String.join(", ", parameters));
      } else {
        method.addStatement("throw new $T($L)", AssertionError.class, parameters.get(0));
      }
      methods.add(method.build());
    }
    return methods;
  }
}
