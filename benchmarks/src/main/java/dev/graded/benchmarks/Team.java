package dev.graded.benchmarks;

import com.google.common.collect.ImmutableList;
import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Graded;
import dev.graded.grade.Once;
import java.util.function.Function;

/** A record with a listed container. */
@Graded(through = ImmutableList.class)
record Team<A>(String name, ImmutableList<A> members) {
  /** A loop into a builder of the right size. */
  static final Operations<Team<Integer>, Team<Box<Once, Integer>>> BY_HAND =
      Operations.fromMap(Team::map, Team::map, Team::map, Team::map, Team::drop);

  private static <A, B> Team<B> map(Team<A> team, Function<A, B> function) {
    ImmutableList.Builder<B> members = ImmutableList.builderWithExpectedSize(team.members().size());
    for (A member : team.members()) {
      members.add(function.apply(member));
    }
    return new Team<>(team.name(), members.build());
  }

  private static <A> void drop(Team<A> team, Dropper<A, RuntimeException> dropper) {
    for (A member : team.members()) {
      dropper.drop(member);
    }
  }
}
