package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Declarations and assignments: each settles the old value of a variable and starts a new one. */
final class Stores {
  private final Body body;
  private final Source source;
  private final Mentions mentions;

  Stores(Body body, Mentions mentions) {
    this.body = body;
    this.source = body.source;
    this.mentions = mentions;
  }

  void local(VariableTree tree) {
    declare(tree, true);
  }

  /** A variable of try-with-resources, which cannot borrow since it closes its value. */
  @Nullable Place resource(VariableTree tree) {
    return declare(tree, false);
  }

  private @Nullable Place declare(VariableTree tree, boolean mayBorrow) {
    Place place = body.variable(tree, null, Place.Ownership.OWNED);
    Tree value = tree.getInitializer();
    if (value != null) {
      boolean borrows = mayBorrow && !Syntax.branches(value);
      body.graph.scoped(() -> store(place, source.element(tree), value, borrows, tree));
    }
    return place;
  }

  /** Gives the place that now holds the value, if it is a variable's. */
  @Nullable Place assign(AssignmentTree tree) {
    Tree left = Syntax.bare(tree.getVariable());
    Element variable = source.element(left);
    if (left instanceof IdentifierTree
        && variable != null
        && variable.getKind() != ElementKind.FIELD) {
      Place target = body.variables.target(variable);
      store(target, variable, tree.getExpression(), false, tree);
      return target;
    }
    Syntax.children(left).forEach(mentions::operand);
    if (variable != null && Marks.borrowed(variable)) {
      mentions.borrow(tree.getExpression());
    } else {
      mentions.move(tree.getExpression());
    }
    if (left instanceof ArrayAccessTree) {
      body.jumps.mayThrow();
    }
    return null;
  }

  private void store(
      @Nullable Place target, @Nullable Element variable, Tree value, boolean mayBorrow, Tree at) {
    Usage mark = variable == null ? null : Marks.uses(variable);
    int captured = body.captures.size();
    mentions.each(
        value,
        result -> {
          Place place = mentions.place(result, mark == null ? Marks.ANY : mark);
          if (mayBorrow
              && target != null
              && place != null
              && place.ownership() == Place.Ownership.BORROWED) {
            target.borrowFrom(place.name);
          }
          if (target != null) {
            boolean kept = mayBorrow && mark == null && isKept(place, result);
            target.keptElsewhere(kept);
            if (kept) {
              target.standFor(requireNonNull(place));
            }
          }
          if (target != null && target.ownership() == Place.Ownership.BORROWED) {
            body.emit(Event.Kind.BORROW, place, result);
          } else if (mark == null || place == null) {
            body.emit(Event.Kind.MOVE, place, result);
          } else {
            body.handOn(place, mark, "as the variable is marked @Uses(" + mark + ")", result);
          }
          body.emit(Event.Kind.ASSIGN, target, at);
          if (Syntax.isNull(result)) {
            body.emit(Event.Kind.ABSENT, target, at);
          } else {
            mentions.patterns.narrow(target, source.type(result), at);
          }
        });
    if (target != null) {
      target.assignments++;
    }
    if (variable != null) {
      body.variables.lend(variable, isFunction(value) ? borrowedSince(captured) : List.of());
    }
  }

  private boolean isKept(@Nullable Place place, Tree value) {
    return place != null
        && place.staysElsewhere()
        && !(source.element(value) instanceof ExecutableElement method
            && body.program.contract(method).removesResult());
  }

  private static boolean isFunction(Tree value) {
    Tree tree = Syntax.bare(value);
    return tree instanceof LambdaExpressionTree
        || tree instanceof MemberReferenceTree
        || (tree instanceof NewClassTree creation && creation.getClassBody() != null);
  }

  /** The places that a function only looks at. What it consumes is its own from then on. */
  private List<Place> borrowedSince(int captured) {
    List<Event> events = body.captures.subList(captured, body.captures.size());
    Set<Place> consumed =
        events.stream()
            .filter(Event::spends)
            .map(event -> event.place().root)
            .collect(Collectors.toSet());
    return events.stream()
        .filter(event -> event.kind() == Event.Kind.BORROW)
        .map(Event::place)
        .filter(place -> !consumed.contains(place.root))
        .distinct()
        .toList();
  }
}
