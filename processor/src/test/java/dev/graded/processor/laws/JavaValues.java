package dev.graded.processor.laws;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.graded.Box;
import dev.graded.processor.laws.Type.Container;
import io.vavr.control.Option;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the Java value of a term, and compares a Java value with a term, grades included. */
final class JavaValues {
  private record Members(Constructor<?> constructor, List<Method> accessors) {}

  private static final ClassValue<Members> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
          return new Members(
              type.getConstructors()[0],
              Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList());
        }
      };

  private static final int PAGE_NUMBER = 7;

  private JavaValues() {}

  /** A new value each time, with boxes that are whole. */
  static Object of(Term term) {
    if (term instanceof Term.Element element) {
      return of(element.value());
    } else if (term instanceof Term.Whole whole) {
      return of(whole.parts().get(0));
    } else if (term instanceof Term.Atom atom) {
      return atom.value();
    } else if (term instanceof Term.Choice choice) {
      return choice.constant();
    } else if (term instanceof Term.Boxed box) {
      return Box.of(box.grade(), of(box.contents()));
    } else if (term instanceof Term.Lambda lambda) {
      return function(lambda);
    } else if (term instanceof Term.Items items) {
      return container(items, all(items.parts()));
    } else if (term instanceof Term.Data data) {
      Object[] parts = all(data.parts()).toArray();
      return Calls.unchecked(() -> MEMBERS.get(data.type()).constructor().newInstance(parts));
    }
    return null;
  }

  /**
   * Fails unless {@code actual} is the value of {@code expected}. Moves the boxes that it opens.
   */
  static void match(Term expected, Object actual) {
    if (expected instanceof Term.Element element) {
      match(element.value(), actual);
    } else if (expected instanceof Term.Whole whole) {
      match(whole.parts().get(0), actual);
    } else if (expected instanceof Term.Boxed boxed) {
      Box<?, ?> box = (Box<?, ?>) actual;
      same("grade", boxed.grade(), box.grade());
      same("remaining grade", boxed.grade(), box.remaining());
      match(boxed.contents(), open(box));
    } else if (expected instanceof Term.Lambda lambda) {
      match(lambda.result(), apply(actual, all(lambda.arguments())));
    } else if (expected instanceof Term.Items items) {
      matchAll(items.parts(), items(items, actual));
    } else if (expected instanceof Term.Data data) {
      same("constructor", data.type(), actual == null ? null : actual.getClass());
      List<Object> parts = new ArrayList<>();
      for (Method accessor : MEMBERS.get(data.type()).accessors()) {
        parts.add(Calls.unchecked(() -> accessor.invoke(actual)));
      }
      matchAll(data.parts(), parts);
    } else {
      same("leaf", of(expected), actual);
    }
  }

  /** The contents of a box of any grade. */
  private static Object open(Box<?, ?> box) {
    List<Object> seen = new ArrayList<>();
    box.map(seen::add);
    return seen.get(0);
  }

  private static List<Object> all(List<Term> terms) {
    List<Object> values = new ArrayList<>();
    for (Term term : terms) {
      values.add(of(term));
    }
    return values;
  }

  private static void matchAll(List<Term> expected, List<?> actual) {
    same("number of parts", expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      match(expected.get(i), actual.get(i));
    }
  }

  @SuppressWarnings("JdkObsolete") // A list that cannot be indexed cheaply takes another path.
  private static Object container(Term.Items term, List<Object> items) {
    return switch (term.container()) {
      case LIST -> items.size() == 2 ? new LinkedList<>(items) : items;
      case COLLECTION -> new LinkedList<>(items);
      // A lone item may be too deep to hash at every level.
      case SET ->
          items.size() == 1 ? Collections.singleton(items.get(0)) : new LinkedHashSet<>(items);
      case OPTIONAL -> items.stream().findFirst();
      case ARRAY -> items.toArray((Object[]) Array.newInstance(term.type().getComponentType(), 0));
      case ARRAY_LIST -> new ArrayList<>(items);
      case DEQUE -> items.contains(null) ? new LinkedList<>(items) : new ArrayDeque<>(items);
      case IMMUTABLE_LIST -> ImmutableList.copyOf(items);
      case VAVR_LIST -> io.vavr.collection.List.ofAll(items);
      case VAVR_OPTION -> items.isEmpty() ? Option.none() : Option.some(items.get(0));
      case PAGE -> new Page<>(PAGE_NUMBER, items);
      case VALUES -> filled(term, new LinkedHashMap<>(), items);
      case SORTED_MAP -> filled(term, new TreeMap<>(Comparator.reverseOrder()), items);
      case IMMUTABLE_MAP -> ImmutableMap.copyOf(filled(term, new LinkedHashMap<>(), items));
    };
  }

  private static Map<String, Object> filled(
      Term.Items term, Map<String, Object> map, List<Object> items) {
    items.forEach(item -> map.put(key(term, map.size()), item));
    return map;
  }

  /** Keys in neither natural nor hashed order, with a null among them where one may be. */
  private static String key(Term.Items term, int index) {
    return index == 1 && term.container() == Container.VALUES ? null : "key" + (9 - index);
  }

  private static List<?> items(Term.Items expected, Object actual) {
    same("container is a " + expected.type(), true, expected.type().isInstance(actual));
    if (actual instanceof SortedMap<?, ?> sorted) {
      same("comparator", Comparator.reverseOrder(), sorted.comparator());
    } else if (actual instanceof Page<?> page) {
      same("page number", PAGE_NUMBER, page.number);
    }
    if (actual instanceof Map<?, ?> map) {
      same(
          "keys",
          IntStream.range(0, map.size()).mapToObj(i -> key(expected, i)).toList(),
          new ArrayList<>(map.keySet()));
      return new ArrayList<>(map.values());
    }
    if (actual instanceof Set<?> set && set.size() > 1) {
      same("set finds its items", true, set.containsAll(new ArrayList<>(set)));
    }
    if (actual instanceof Iterable<?> items) {
      return Lists.newArrayList(items);
    }
    return expected.container() == Container.ARRAY
        ? Arrays.asList((Object[]) actual)
        : ((Optional<?>) actual).stream().toList();
  }

  private static Object function(Term.Lambda lambda) {
    Function<List<Object>, Object> body =
        arguments -> {
          matchAll(lambda.arguments(), arguments);
          return of(lambda.result());
        };
    return switch (lambda.arguments().size()) {
      case 0 -> (Supplier<Object>) () -> body.apply(List.of());
      case 1 -> (Function<Object, Object>) a -> body.apply(Collections.singletonList(a));
      default -> (BiFunction<Object, Object, Object>) (a, b) -> body.apply(Arrays.asList(a, b));
    };
  }

  @SuppressWarnings("unchecked") // The term says what the function takes.
  private static Object apply(Object function, List<Object> arguments) {
    return switch (arguments.size()) {
      case 0 -> ((Supplier<?>) function).get();
      case 1 -> ((Function<Object, ?>) function).apply(arguments.get(0));
      default ->
          ((BiFunction<Object, Object, ?>) function).apply(arguments.get(0), arguments.get(1));
    };
  }

  /** Much cheaper than Truth, which matters at millions of nodes. */
  private static void same(String what, Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError(what + ": expected " + expected + " but was " + actual);
    }
  }
}
