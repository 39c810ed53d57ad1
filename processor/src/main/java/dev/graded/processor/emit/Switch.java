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
  private final List<CodeBlock> bodies = new ArrayList<>();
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
    bodies.add(body);
    chunks
        .get(chunks.size() - 1)
        .add("case $L: { // $L\n", number, comment)
        .indent()
        .add(body)
        .unindent()
        .add("}\n");
  }

  /** With no case there is nothing to override, and with one there is nothing to choose. */
  List<MethodSpec> methods() {
    if (bodies.size() < 2) {
      return bodies.stream().map(body -> overriding().addCode(body).build()).toList();
    }
    List<String> parameters = signature.parameters().stream().map(ParameterSpec::name).toList();
    List<MethodSpec> methods = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      MethodSpec.Builder method = i == 0 ? overriding() : signature.toBuilder();
      if (i > 0) {
        method
            .setName(signature.name() + i)
            .returns(signature.returnType())
            .addModifiers(Modifier.PRIVATE);
      }
      method
          .beginControlFlow("switch ($L)", parameters.get(0))
          .addCode(chunks.get(i).build())
          .endControlFlow();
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

  private MethodSpec.Builder overriding() {
    return signature.toBuilder().addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
  }
}
