package dev.graded.processor.check.contract;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a contract file.
 *
 * @param type a canonical class name, a static field, or {@link #ANY_CLASS}
 * @param member a method name that may end in a star, or {@code new}; empty on a line about the
 *     class itself
 * @param where the file and the number of the line
 */
record ContractLine(
    String type,
    String member,
    List<Parameter> parameters,
    Map<Word.Topic, Word> words,
    String where) {
  static final String ANY_CLASS = "*";
  static final String CONSTRUCTOR = "new";

  /** What is said of one parameter, or of all the remaining ones. */
  record Parameter(String type, Map<Word.Topic, Word> words) {
    static final String ANY = "_";
    static final String REST = "..";

    boolean accepts(String erased) {
      return type.equals(ANY)
          || erased.equals(isConstant() ? "boolean" : type)
          || erased.endsWith("." + type);
    }

    boolean isConstant() {
      return type.equals("true") || type.equals("false");
    }
  }

  boolean isAboutTheClass() {
    return member.isEmpty();
  }

  /** Whether the line covers methods of this name. A star does not cover constructors. */
  boolean names(String method) {
    return member.endsWith("*")
        ? !method.equals(CONSTRUCTOR) && method.startsWith(member.substring(0, member.length() - 1))
        : member.equals(method);
  }

  /** Whether the line covers a method with these erased, qualified parameter types. */
  boolean accepts(List<String> erased) {
    int listed = parameters.size() - (hasRest() ? 1 : 0);
    if (hasRest() ? erased.size() < listed : erased.size() != listed) {
      return false;
    }
    for (int i = 0; i < listed; i++) {
      if (!parameters.get(i).accepts(erased.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a call passes the constants that the line asks for. */
  boolean isGiven(List<?> constants) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).isConstant()
          && (i >= constants.size()
              || !parameters.get(i).type().equals(String.valueOf(constants.get(i))))) {
        return false;
      }
    }
    return true;
  }

  /** What the line says of the parameter at {@code index}. */
  @Nullable Word word(int index, Word.Topic topic) {
    return parameters.get(Math.min(index, parameters.size() - 1)).words().get(topic);
  }

  private boolean hasRest() {
    return !parameters.isEmpty()
        && parameters.get(parameters.size() - 1).type().equals(Parameter.REST);
  }
}
