package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** A listed container is someone else's code. Whatever it does, nothing is lost in silence. */
class MisbehavingContainerTest extends CompiledTest {
  /** {@code Base.fault} is what each container does to the items that it is given. */
  private static final String TYPES =
      """
      abstract class Base<T> implements Iterable<T> {
        static UnaryOperator<List<Object>> fault = items -> items;
        Iterable<T> items;
        @SuppressWarnings("unchecked") static <T> List<T> spoil(Iterable<T> items) {
          List<Object> copy = new ArrayList<>(); items.forEach(copy::add); return (List<T>) fault.apply(copy);
        }
        public Iterator<T> iterator() { return items.iterator(); }
      }
      class Copied<T> extends Base<T> { Copied(Collection<T> items) { this.items = spoil(items); } }
      class Mapped<T> extends Base<T> {
        static boolean lazy;
        Mapped(Iterable<T> items, int unused) { this.items = items; }
        <U> Mapped<U> map(Function<? super T, ? extends U> function) {
          Iterable<U> view = com.google.common.collect.Iterables.transform(items, function::apply);
          return new Mapped<>(lazy ? view : spoil(view), 0);
        }
      }
      @Graded(through = {Copied.class, Mapped.class}) record Row<A>(A first, Copied<A> copied, Mapped<A> mapped, Row<A> next) {}
      @Graded(through = {Copied.class, Mapped.class}) record Wrapped<A>(Box<AtMostOnce, A> first, Copied<A> copied, Mapped<A> mapped) {}
      @SuppressWarnings("graded") class Try {
        static String refusal(Runnable operation) {
          try { operation.run(); return "accepted"; } catch (IllegalArgumentException | IllegalStateException e) { return e.getMessage(); }
        }
        static <A> Row<A> row(boolean copied, int depth, Supplier<A> item) {
          List<A> items = List.of(item.get(), item.get(), item.get());
          Row<A> row = new Row<>(item.get(), copied ? new Copied<>(items) : null, copied ? null : new Mapped<>(items, 0), null);
          for (int i = 0; i < depth; i++) row = new Row<>(item.get(), null, null, row);
          return row;
        }
        /** What push, pull and map say, in generated recursion and beyond it. */
        static Set<String> all(boolean copied, Runnable spoil) {
          Set<String> said = new TreeSet<>();
          for (int depth : new int[] {0, 500}) {
            Base.fault = items -> items;
            Mapped.lazy = false;
            List<Box<?, ?>> boxes = new ArrayList<>();
            Row<Object> plain = row(copied, depth, Object::new);
            Row<Box<AtMostOnce, Object>> boxed = row(copied, depth, () -> { var box = Box.of(AtMostOnce.class, new Object()); boxes.add(box); return box; });
            Row<Object> flat = row(copied, 0, Object::new);
            var whole = Box.of(Once.class, plain);
            var wrapped = new Wrapped<>(Box.of(AtMostOnce.class, new Object()), flat.copied(), flat.mapped());
            boxes.addAll(List.of(whole, wrapped.first()));
            spoil.run();
            said.add(refusal(() -> RowPush.push(whole)));
            said.add(refusal(() -> RowPull.pull(boxed)));
            said.add(refusal(() -> RowFunctor.map(plain, item -> item)));
            said.add(refusal(() -> WrappedFunctor.map(wrapped, item -> item)));
            if (!boxes.stream().allMatch(box -> box.remaining().equals(box.grade()))) said.add("a box is gone");
          }
          return said;
        }
      }
      """;

  @Test
  void aContainerThatLosesGainsReplacesShufflesThrowsOrIsLazyLeavesEveryBoxWhole()
      throws Exception {
    String body =
        """
        List<UnaryOperator<List<Object>>> faults = List.of(
            items -> items.subList(0, 1),
            items -> { items.add(items.get(0)); return items; },
            items -> { items.set(1, items.get(0)); return items; },
            items -> { throw new IllegalStateException("full"); });
        List<Object> log = new ArrayList<>();
        for (var fault : faults) {
          log.add(Try.all(true, () -> Base.fault = fault));
          log.add(Try.all(false, () -> Base.fault = fault));
        }
        log.add(Try.all(true, () -> Base.fault = items -> { Collections.reverse(items); return items; }));
        log.add(Try.all(false, () -> Mapped.lazy = true));
        return String.join("\\n", log.stream().map(Object::toString).toList());
        """;
    assertThat(run(TYPES, body).lines().toList())
        .containsExactly(
            "[cannot rebuild this Copied: it lost an item: it was given 3, and the new one has 1]",
            "[cannot rebuild this Mapped: it lost an item: it was given 3, and the new one has 1]",
            "[cannot rebuild this Copied: it gained an item: it was given 3, and the new one has 4]",
            "[cannot rebuild this Mapped: it gained an item: it was given 3, and the new one has 4]",
            "[cannot rebuild this Copied: it lost an item, and the new one has another in its place]",
            "[cannot rebuild this Mapped: it lost an item, and the new one has another in its place]",
            "[full]",
            "[full]",
            "[cannot rebuild this Copied: the new one does not keep the order in which it is given its items]",
            "[cannot rebuild this Mapped: its map is lazy, and would deal with the items only later]")
        .inOrder();
  }

  @Test
  void realContainersThatWouldLoseSomethingAreRefused() throws Exception {
    String types =
        TYPES
            + """
        @SuppressWarnings("serial") class Unsorted<V> extends TreeMap<String, V> { Unsorted(Map<String, V> all) { putAll(all); } Unsorted() { super(Comparator.reverseOrder()); } }
        @SuppressWarnings("serial") class Upper<V> extends HashMap<String, V> { Upper(Map<String, V> all) { all.forEach((key, value) -> put(key + "!", value)); } }
        @Graded(through = {io.vavr.collection.Stream.class, Queue.class, HashSet.class, Unsorted.class, Upper.class})
        record Real<A>(io.vavr.collection.Stream<A> lazy, Queue<A> queue, HashSet<A> set, Unsorted<A> unsorted, Upper<A> upper) {}
        """;
    String body =
        """
        List<Real<String>> values = List.of(
            new Real<>(io.vavr.collection.Stream.of("a", "b"), null, null, null, null),
            new Real<>(null, new PriorityQueue<>(List.of("a")), null, null, null),
            new Real<>(null, null, new HashSet<>(List.of("a", "b")), null, null),
            new Real<>(null, null, null, new Unsorted<>(), null),
            new Real<>(null, null, null, null, new Upper<>(Map.of("k", "v"))));
        return String.join("\\n", values.stream().map(value -> Try.refusal(() -> RealFunctor.map(value, String::length))).toList());
        """;
    assertThat(run(types, body).lines().toList())
        .containsExactly(
            "cannot rebuild this Stream: its map is lazy, and would deal with the items only later",
            "cannot rebuild this Queue: this one orders its items by comparing them, and the new one would not",
            "cannot rebuild this HashSet: it lost an item: it was given 2, and the new one has 1",
            "cannot rebuild this Unsorted: the new one does not keep its comparator",
            "cannot rebuild this Upper: it lost an entry, and the new one has another in its place")
        .inOrder();
  }

  @Test
  void aFunctionOrADropperMayEmptyTheContainerThatItsElementCameFrom() throws Exception {
    assertThat(
            run(
                TYPES,
                """
        List<Object> log = new ArrayList<>();
        List<Integer> items = new ArrayList<>(List.of(1, 2));
        Row<Integer> row = new Row<>(0, null, new Mapped<>(items, 0), null);
        RowFunctor.map(row, n -> { if (n > 0) items.clear(); return -n; }).mapped().forEach(log::add);
        items.addAll(List.of(3, 4));
        RowDrop.drop(row, n -> { if (n > 0) items.clear(); log.add(n); });
        return log;
        """))
        .isEqualTo("[-1, -2, 0, 3, 4]");
  }

  @Test
  void anEqualItemMayStandForANumberOrAStringButNotForABox() throws Exception {
    assertThat(
            run(
                TYPES
                    + """
        @Graded(through = {com.google.common.collect.ImmutableMultiset.class, io.vavr.collection.Vector.class})
        record Counts<A>(com.google.common.collect.ImmutableMultiset<A> bag, io.vavr.collection.Vector<A> unboxed) {}
        """,
                """
        var counts = new Counts<>(com.google.common.collect.ImmutableMultiset.of(1000, 1000), io.vavr.collection.Vector.ofAll(new int[] {2000, 3000}));
        var whole = Box.of(Once.class, counts);
        return Try.refusal(() -> CountsPush.push(whole)) + "; " + CountsFunctor.map(whole.get(), n -> n + 1);
        """))
        .isEqualTo(
            "cannot rebuild this ImmutableMultiset: it lost an item, and the new one has another in its place; Counts[bag=[1001 x 2], unboxed=Vector(2001, 3001)]");
  }
}
