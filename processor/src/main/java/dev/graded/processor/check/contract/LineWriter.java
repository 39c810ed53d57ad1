package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;

/** Writes lines as a contract file has them. */
public final class LineWriter {
  private LineWriter() {}

  /** Whether a line can name the class: neither it nor one around it is local or anonymous. */
  public static boolean canName(Element type) {
    return type instanceof TypeElement element
        && (element.getNestingKind() == NestingKind.TOP_LEVEL
            || (element.getNestingKind() == NestingKind.MEMBER && canName(JavaTypes.owner(type))));
  }

  /** A line that covers just this method, with words for some parameters and for itself. */
  public static String ofMethod(
      ExecutableElement method, Map<Integer, List<Word>> parameters, List<Word> words) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    List<String> erased = LineFinder.erased(method);
    for (int i = 0; i < erased.size(); i++) {
      StringBuilder parameter = new StringBuilder();
      parameters
          .getOrDefault(i, List.of())
          .forEach(word -> parameter.append(word.text()).append(' '));
      types.add(
          parameter.append(erased.get(i).isEmpty() ? ContractLine.Parameter.ANY : erased.get(i)));
    }
    StringBuilder line =
        new StringBuilder(JavaTypes.owner(method) + " " + LineFinder.nameOf(method) + types);
    words.forEach(word -> line.append(' ').append(word.text()));
    return line.toString();
  }
}
