package dev.graded.processor.laws;

import dev.graded.Pair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random value, and the paper's equations on it, written with no help from the product. */
record Term(String shape, Function<Leaves, Object> builder) {
  /** What stands in place of each element. It is asked left to right. */
  interface Leaves {
    Object at(int position, int element);
  }

  Object with(Leaves leaves) {
    return builder.apply(leaves);
  }

  record Maker(Grammar grammar, ClassLoader loader, Random random) {
    Term of(int family) {
      return data(
          family,
          IntStream.range(0, grammar.arities.get(family))
              .<Supplier<Term>>mapToObj(
                  position ->
                      () -> {
                        int element = random.nextInt();
                        return new Term("_", leaves -> leaves.at(position, element));
                      })
              .toList(),
          3);
    }

    private Term data(int family, List<Supplier<Term>> arguments, int fuel) {
      if (fuel == 0) {
        return new Term("null", leaves -> null);
      }
      List<Grammar.Case> cases = grammar.families.get(family);
      Grammar.Case chosen = cases.get(random.nextInt(cases.size()));
      return node(
          chosen.name() + "(",
          ")",
          chosen.components().stream().map(type -> term(type, arguments, fuel - 1)).toList(),
          parts -> {
            try {
              return loader
                  .loadClass("p.T" + family + "$" + chosen.name())
                  .getConstructors()[0]
                  .newInstance(parts.toArray());
            } catch (ReflectiveOperationException e) {
              throw new LinkageError(chosen.name(), e);
            }
          });
    }

    private Term term(Grammar.Type type, List<Supplier<Term>> arguments, int fuel) {
      if (type instanceof Grammar.Param param) {
        return arguments.get(param.position()).get();
      }
      if (type instanceof Grammar.Ref ref) {
        return data(
            ref.family(),
            ref.arguments().stream()
                .<Supplier<Term>>map(each -> () -> term(each, arguments, fuel))
                .toList(),
            fuel);
      }
      if (type instanceof Grammar.Both both) {
        return node(
            "Pair(",
            ")",
            List.of(term(both.first(), arguments, fuel), term(both.second(), arguments, fuel)),
            parts -> new Pair<>(parts.get(0), parts.get(1)));
      }
      if (type instanceof Grammar.Wrap wrap) {
        boolean optional = wrap.container().startsWith("Optional");
        List<Term> items =
            Stream.generate(() -> term(wrap.item(), arguments, fuel))
                .limit(random.nextInt(optional ? 2 : 3))
                .filter(item -> !optional || !item.shape().equals("null"))
                .toList();
        return node(
            "[",
            "]",
            items,
            parts ->
                optional
                    ? parts.stream().findFirst()
                    : wrap.container().startsWith("Map") ? keyed(parts) : parts);
      }
      return new Term("_", leaves -> "constant");
    }

    private static Object keyed(List<Object> values) {
      Map<String, Object> map = new LinkedHashMap<>();
      values.forEach(value -> map.put("key" + (9 - map.size()), value));
      return map;
    }

    private static Term node(
        String open, String close, List<Term> parts, Function<List<Object>, Object> make) {
      return new Term(
          parts.stream().map(Term::shape).collect(Collectors.joining(", ", open, close)),
          leaves -> make.apply(parts.stream().map(part -> part.with(leaves)).toList()));
    }
  }
}
