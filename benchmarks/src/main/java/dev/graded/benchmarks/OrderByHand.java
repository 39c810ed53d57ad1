package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.grade.Once;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Plain loops over the containers of a record. */
final class OrderByHand {
  static final Operations<Order<Integer>, Order<Box<Once, Integer>>> OPERATIONS =
      Operations.fromMap(
          OrderByHand::map,
          OrderByHand::map,
          OrderByHand::map,
          OrderByHand::map,
          OrderByHand::drop);

  private OrderByHand() {}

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
