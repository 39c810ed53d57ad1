package dev.graded.processor.check.contract;

import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * How a user overrules what was assumed of a method: by an annotation on their own code, or else by
 * a line.
 */
public final class Overrules {
  private record Guess(Supplier<String> words) implements Advice {
    @Override
    public String text() {
      return words.get();
    }

    @Override
    public boolean correctsAGuess() {
      return true;
    }
  }

  private final Predicate<Element> isCompiled;

  Overrules(Predicate<Element> isCompiled) {
    this.isCompiled = isCompiled;
  }

  /** For a result that is assumed to be the caller's. */
  @Nullable Advice result(Question call, Budget budget) {
    Contract contract = call.contract();
    boolean unmarked = budget.is(Budget.Trait.UNMARKED);
    if (budget.kind() != Budget.Kind.RESOURCE
        || contract.result() != null
        || contract.isOfBox()
        || JavaTypes.inJdk(contract.owner())) {
      return null;
    }
    if (contract.isConstructor()) {
      return !unmarked || call.anonymous()
          ? null
          : new Guess(
              () ->
                  line(
                      "If no " + contract.owner().getSimpleName() + " needs closing",
                      contract,
                      contract.owner() + " free"));
    }
    return new Guess(
        () -> {
          String doubt = "If what " + contract.title() + " gives belongs to someone else";
          return unmarked || !isCompiled.test(contract.owner())
              ? line(
                  doubt,
                  contract,
                  LineWriter.ofMethod(
                      contract.method(), Map.of(), List.of(unmarked ? Word.FREE : Word.LENT)))
              : doubt
                  + ", mark that method @Lent"
                  + (JavaTypes.isStatic(contract.method())
                      ? "."
                      : " (or @Alias, if it gives its receiver).");
        });
  }

  /** For an argument that is assumed to be taken. */
  @Nullable Advice taken(Contract contract, int index, Question.Given argument) {
    return argument.budget() == null && contract.isOfBox()
        ? null
        : new Guess(
            () -> {
              String doubt = "If " + contract.title() + " only looks at it";
              boolean unmarked = argument.is(Budget.Trait.UNMARKED);
              return unmarked || !isCompiled.test(contract.owner())
                  ? line(doubt, contract, index, unmarked ? Word.LOOKS : Word.BORROWS)
                  : doubt
                      + ", mark that parameter @Borrowed"
                      + (argument.is(Budget.Kind.RESOURCE) ? " (or @Alias, if it wraps it)." : ".");
            });
  }

  /** For a resource that is assumed to stay with the caller. */
  @Nullable Advice lookedAt(Contract contract, int index) {
    return JavaTypes.inJdk(contract.owner())
        ? null
        : new Guess(
            () ->
                line(
                    "If " + contract.title() + " closes or keeps it",
                    contract,
                    index,
                    Word.SETTLES));
  }

  /** For a function that is not known to run exactly once. */
  public Advice runs(Contract contract, int index) {
    return new Guess(
        () -> {
          String doubt = "If " + contract.title() + " runs the function exactly once";
          return isCompiled.test(contract.owner())
              ? doubt + ", mark that parameter @Linear."
              : line(doubt, contract, index, Word.ONCE);
        });
  }

  private static String line(String doubt, Contract contract, int index, Word word) {
    int last = contract.method().getParameters().size() - 1;
    return line(
        doubt,
        contract,
        LineWriter.ofMethod(
            contract.method(), Map.of(Math.min(index, last), List.of(word)), List.of()));
  }

  private static String line(String doubt, Contract contract, String line) {
    return LineWriter.canName(contract.owner()) ? doubt + ", add the contract line: " + line : "";
  }
}
