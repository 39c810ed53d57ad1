package dev.graded.processor.check.contract;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.support.SqlValue;

/** Holds a line that is to be shipped against the class files that it describes. */
final class LineCheck {
  private static final List<Class<?>> CONTAINERS =
      List.of(Collection.class, Map.class, Optional.class);

  private static final List<Class<?>> PARAMETERS =
      List.of(SqlParameterSource.class, SqlParameterValue.class, SqlValue.class);

  /** These can give a new error to code that did not opt in. */
  private static final Set<Word> FOR_USERS =
      EnumSet.of(Word.LINEAR, Word.BORROWS, Word.CONSUMES, Word.LENT);

  private static final ContractFiles SHIPPED = new ContractFiles(true);

  private LineCheck() {}

  /** What is wrong with a line, which stands after {@code earlier} in its file. */
  static List<String> faults(ContractLine line, List<ContractLine> earlier) {
    Optional<Class<?>> type = Library.type(line.type());
    if (type.isEmpty()) {
      return List.of("there is no such class");
    }
    List<ContractLine> rivals =
        earlier.stream().filter(other -> other.type().equals(line.type())).toList();
    List<String> faults = new ArrayList<>();
    Stream.concat(
            Stream.of(line.words()), line.parameters().stream().map(ContractLine.Parameter::words))
        .flatMap(words -> words.values().stream())
        .filter(FOR_USERS::contains)
        .forEach(word -> faults.add(word.text() + " is for users only"));
    if (faults.isEmpty()) {
      faults.addAll(
          line.isAboutTheClass()
              ? ofAClass(line, type.get(), rivals)
              : ofMembers(line, type.get(), rivals));
    }
    return faults;
  }

  private static List<String> ofAClass(
      ContractLine line, Class<?> type, List<ContractLine> rivals) {
    if (rivals.stream().anyMatch(ContractLine::isAboutTheClass)) {
      return List.of("earlier lines shadow it");
    }
    return line.words().values().stream()
        .filter(
            word ->
                word == Word.CONTAINER
                    ? !CONTAINERS.contains(type)
                    : word != Word.RESOURCE && !isCloseable(type))
        .map(word -> word.text() + " does not fit " + type)
        .toList();
  }

  private static List<String> ofMembers(
      ContractLine line, Class<?> type, List<ContractLine> rivals) {
    List<Executable> matched = Library.members(type, line);
    List<Executable> won =
        matched.stream()
            .filter(
                member ->
                    rivals.stream()
                        .noneMatch(
                            rival ->
                                rival.isGiven(constantsOf(line)) && Library.matches(rival, member)))
            .toList();
    if (won.isEmpty()) {
      return List.of(matched.isEmpty() ? "it matches no member" : "earlier lines shadow it");
    }
    List<String> faults = new ArrayList<>();
    // A star may catch methods whose result is no resource, where these two words say nothing.
    Word result = line.words().get(Word.Topic.RESULT);
    boolean lenient = result == Word.FREE || result == Word.REMOVED;
    if (lenient && won.stream().noneMatch(member -> fitsResult(result, member))) {
      faults.add(result.text() + " does not fit " + won.get(0));
    }
    for (Executable member : won) {
      List<Word> unfit = new ArrayList<>();
      Word receiver = line.words().get(Word.Topic.RECEIVER);
      if (receiver != null && !fitsReceiver(receiver, member)) {
        unfit.add(receiver);
      }
      if (result != null && !lenient && !fitsResult(result, member)) {
        unfit.add(result);
      }
      for (int i = 0; i < member.getParameterCount(); i++) {
        for (Word.Topic topic : List.of(Word.Topic.ARGUMENT, Word.Topic.RUNS, Word.Topic.STORAGE)) {
          Word word = line.word(i, topic);
          if (word != null && !fitsParameter(word, line, member, i)) {
            unfit.add(word);
          }
        }
      }
      unfit.forEach(word -> faults.add(word.text() + " does not fit " + member));
    }
    return faults;
  }

  private static List<String> constantsOf(ContractLine line) {
    return line.parameters().stream().map(ContractLine.Parameter::type).toList();
  }

  private static boolean fitsReceiver(Word word, Executable member) {
    return hasReceiver(member)
        && switch (word) {
          case TESTS_OPEN, TESTS_CLOSED -> result(member) == boolean.class;
          case IGNORES -> false;
          default -> true;
        };
  }

  private static boolean fitsResult(Word word, Executable member) {
    Class<?> result = result(member);
    return switch (word) {
      case NEW ->
          isGeneric(member) ? !isContainer(member.getDeclaringClass()) : isCloseable(result);
      case FREE -> isCloseable(result) || isGeneric(member);
      case ALIAS -> hasReceiver(member) && !result.isPrimitive() && result != String.class;
      case WRAPS -> hasReceiver(member) && isCloseable(result);
      case ITEM -> hasReceiver(member) && isContainer(member.getDeclaringClass());
      default -> !result.isPrimitive();
    };
  }

  private static boolean fitsParameter(Word word, ContractLine line, Executable member, int index) {
    Class<?> type = member.getParameterTypes()[index];
    Class<?> owner = member.getDeclaringClass();
    return switch (word) {
      case ONCE, AT_MOST_ONCE ->
          isFunctional(type)
              || (member.isVarArgs() && type.isArray() && isFunctional(type.componentType()));
      case EITHER ->
          isFunctional(type)
              && IntStream.range(0, member.getParameterCount())
                  .anyMatch(other -> other != index && line.word(other, Word.Topic.RUNS) == word);
      case VISITS -> isFunctional(type.isArray() ? type.getComponentType() : type);
      case ADDS -> !type.isPrimitive() && holdsItems(hasReceiver(member) ? owner : result(member));
      case STORES -> type == Object.class || holdsItems(type);
      case WRAPS -> !type.isPrimitive() && isCloseable(result(member));
      case RETURNS -> !type.isPrimitive() && type.isAssignableFrom(result(member));
      case IGNORES -> owner == Objects.class;
      default -> true;
    };
  }

  private static boolean hasReceiver(Executable member) {
    return member instanceof Method && !Modifier.isStatic(member.getModifiers());
  }

  private static Class<?> result(Executable member) {
    return member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
  }

  private static boolean isGeneric(Executable member) {
    Type result = member instanceof Method method ? method.getGenericReturnType() : result(member);
    return result instanceof TypeVariable<?>;
  }

  /** Whether the class is closeable, or a shipped line calls it or a supertype a resource. */
  private static boolean isCloseable(Class<?> type) {
    return AutoCloseable.class.isAssignableFrom(type)
        || SHIPPED.shipped(type.getName()).stream()
            .anyMatch(line -> line.words().containsValue(Word.RESOURCE))
        || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .anyMatch(LineCheck::isCloseable);
  }

  private static boolean isContainer(Class<?> type) {
    return CONTAINERS.stream().anyMatch(container -> container.isAssignableFrom(type));
  }

  private static boolean holdsItems(Class<?> type) {
    return type.isArray()
        ? type.componentType() == Object.class || holdsItems(type.componentType())
        : isContainer(type) || PARAMETERS.stream().anyMatch(each -> each.isAssignableFrom(type));
  }

  private static boolean isFunctional(Class<?> type) {
    return type.isInterface()
        && Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .filter(name -> !name.equals("equals"))
                .distinct()
                .count()
            == 1;
  }
}
