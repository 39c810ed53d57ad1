package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Plain loops over the containers of a record. */
@SuppressWarnings("graded") // It implements the usage rules.
final class OrderByHand {
  static final Operations<Order<Integer>, Order<Box<Once, Integer>>> OPERATIONS =
      new Operations<>(
          OrderByHand::push,
          boxes -> Box.of(Once.class, map(boxes, Box::extract)),
          OrderByHand::map,
          value -> new Shaped<>(map(value, item -> Unit.UNIT), value),
          OrderByHand::drop);

  private OrderByHand() {}

  private static <A> Order<Box<Once, A>> push(Box<Once, Order<A>> box) {
    Grade<Once> grade = box.grade();
    return map(box.extract(), item -> Box.of(grade, item));
  }

  /** A fork runs one operation, so the JIT sees one function here and inlines it. */
  private static <A, B> Order<B> map(Order<A> order, Function<A, B> function) {
    List<Order.Line<B>> lines = new ArrayList<>(order.lines().size());
    for (Order.Line<A> line : order.lines()) {
      lines.add(new Order.Line<>(line.name(), function.apply(line.item())));
    }
    Map<String, B> extras = new LinkedHashMap<>(order.extras().size() * 4 / 3 + 1);
    for (Map.Entry<String, A> extra : order.extras().entrySet()) {
      extras.put(extra.getKey(), function.apply(extra.getValue()));
    }
    return new Order<>(order.id(), lines, extras, order.gift().map(function));
  }

  private static <A> void drop(Order<A> order, Dropper<A, RuntimeException> dropper) {
    for (Order.Line<A> line : order.lines()) {
      dropper.drop(line.item());
    }
    for (A extra : order.extras().values()) {
      dropper.drop(extra);
    }
    if (order.gift().isPresent()) {
      dropper.drop(order.gift().get());
    }
  }
}
