package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.message.Misuse;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds what can have no effect in a line of the user's, if its class is present. */
record IdleLines(Catalog catalog, ContractLine line, Objections objections) {
  void check() {
    TypeElement type =
        line.type().equals(ContractLine.ANY_CLASS)
            ? null
            : catalog.elements().getTypeElement(line.type());
    if (type == null) {
      return;
    }
    if (line.isAboutTheClass()) {
      if (line.words().containsValue(Word.CONTAINER) && type.getTypeParameters().isEmpty()) {
        objections.add(
            Misuse.WORD_IDLE,
            line.where(),
            Word.CONTAINER.text(),
            "the class has no type parameter");
      }
      return;
    }
    List<ExecutableElement> methods = LineFinder.declaredIn(line, type);
    if (methods.isEmpty()) {
      objections.add(
          Misuse.CONTRACT_IDLE,
          line.where(),
          line.type() + " declares no " + line.member() + " with these parameters");
      return;
    }
    line.words()
        .forEach(
            (topic, word) ->
                note(
                    word,
                    methods,
                    method ->
                        topic == Word.Topic.RESULT
                            ? ofResult(word, method)
                            : ofReceiver(word, method)));
    for (int i = 0; i < line.parameters().size(); i++) {
      int first = i;
      int last = i == line.parameters().size() - 1 ? Integer.MAX_VALUE : i;
      line.parameters()
          .get(i)
          .words()
          .forEach(
              (topic, word) ->
                  note(word, methods, method -> ofParameters(topic, word, method, first, last)));
    }
  }

  /** A word is idle only if it is so for every method that the line covers. */
  private void note(
      Word word, List<ExecutableElement> methods, Function<ExecutableElement, String> why) {
    if (methods.stream().map(why).noneMatch(String::isEmpty)) {
      objections.add(Misuse.WORD_IDLE, line.where(), word.text(), why.apply(methods.get(0)));
    }
  }

  private static boolean givesNothing(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && method.getReturnType().getKind() == TypeKind.VOID;
  }

  private static boolean hasNoReceiver(ExecutableElement method) {
    return method.getKind() == ElementKind.CONSTRUCTOR || JavaTypes.isStatic(method);
  }

  private static String ofResult(Word word, ExecutableElement method) {
    if (givesNothing(method)) {
      return "the method has no result";
    }
    if (word != Word.NEW && method.getReturnType().getKind().isPrimitive()) {
      return "the result is a " + method.getReturnType();
    }
    return (word == Word.ITEM || word == Word.WRAPS) && hasNoReceiver(method)
        ? "the method has no receiver"
        : "";
  }

  private static String ofReceiver(Word word, ExecutableElement method) {
    if (hasNoReceiver(method)) {
      return "the method has no receiver";
    }
    TypeMirror result = method.getReturnType();
    return (word == Word.TESTS_OPEN || word == Word.TESTS_CLOSED)
            && result.getKind() != TypeKind.BOOLEAN
            && !JavaTypes.is(result, "java.lang.Boolean")
        ? "the method gives no boolean"
        : "";
  }

  private String ofParameters(
      Word.Topic topic, Word word, ExecutableElement method, int first, int last) {
    String why = "the method has no parameter there";
    for (int i = first; i < method.getParameters().size() && i <= last && !why.isEmpty(); i++) {
      why = ofParameter(topic, word, method, i);
    }
    return why;
  }

  private String ofParameter(Word.Topic topic, Word word, ExecutableElement method, int index) {
    TypeMirror type = method.getParameters().get(index).asType();
    if (type instanceof ArrayType array && method.isVarArgs()) {
      type = array.getComponentType();
    }
    if ((word == Word.RETURNS || word == Word.CARRIES) && givesNothing(method)) {
      return "the method has no result";
    }
    if (topic == Word.Topic.RUNS || word == Word.VISITS) {
      return type.getKind() == TypeKind.TYPEVAR
              || (type instanceof DeclaredType declared
                  && declared.asElement().getKind().isInterface())
          ? ""
          : "the parameter is no function";
    }
    return topic == Word.Topic.STORAGE && type.getKind().isPrimitive() ? "no box is a " + type : "";
  }
}
