package dev.graded.processor.check.infer;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.contract.AccessPath;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Handling;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.InferredResults;
import dev.graded.processor.check.contract.InferredTerms;
import dev.graded.processor.check.contract.LineWriter;
import dev.graded.processor.check.contract.Secrecy;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Says what was inferred in the words of a contract file, as far as they go. */
public final class InferredLines {
  private final Catalog catalog;
  private final Inferences inferences;
  private final List<String> lines = new ArrayList<>();

  private InferredLines(Catalog catalog, Inferences inferences) {
    this.catalog = catalog;
    this.inferences = inferences;
  }

  /**
   * A line for each method that another module can call, and of which there is something to say.
   */
  public static List<String> of(Catalog catalog, Inferences inferences, List<TypeElement> classes) {
    InferredLines all = new InferredLines(catalog, inferences);
    for (TypeElement type : classes) {
      for (Element member :
          LineWriter.canName(type) && isVisible(type)
              ? type.getEnclosedElements()
              : List.<Element>of()) {
        // A line would hide what an annotation of another tool or another line says.
        if (member instanceof ExecutableElement method
            && isVisible(method)
            && catalog.contract(method).speaker() == Contract.Speaker.NOBODY) {
          all.add(method);
        }
      }
    }
    return all.lines.stream().sorted().toList();
  }

  private static boolean isVisible(Element element) {
    return !element.getModifiers().contains(Modifier.PRIVATE)
        && (!(element.getEnclosingElement() instanceof TypeElement outer) || isVisible(outer));
  }

  private void add(ExecutableElement method) {
    Contract contract = catalog.contract(method);
    boolean direct = contract.isConstructor() || JavaTypes.isStatic(method);
    Map<Integer, List<Word>> parameters = new TreeMap<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      List<Word> words =
          contract.parameter(i).effect() == null && contract.parameter(i).uses() == null
              ? ofParameter(contract, direct, i)
              : List.of();
      if (!words.isEmpty()) {
        parameters.put(i, words);
      }
    }
    TypeMirror result =
        contract.isConstructor() ? contract.owner().asType() : method.getReturnType();
    boolean givesOne =
        isUnmarked(result)
            || (catalog.classes().isCloseable(result)
                && catalog.budgets(true).of(result, Assumptions.NONE) == null);
    boolean isOne =
        !direct && (isUnmarked(contract.owner().asType()) || inferences.mayLock(method));
    Summary summary =
        givesOne || isOne ? inferences.ofCall(method, direct, Summaries.NO_ARGUMENT) : null;
    List<Word> words = new ArrayList<>();
    if (summary != null && isOne) {
      Optional.ofNullable(ofReceiver(contract, summary)).ifPresent(words::add);
    }
    if (summary != null && givesOne) {
      Optional.ofNullable(ofResult(contract, summary, parameters.values())).ifPresent(words::add);
    }
    if (!words.isEmpty() || !parameters.isEmpty()) {
      lines.add(LineWriter.ofMethod(method, parameters, words));
    }
  }

  private boolean isUnmarked(TypeMirror type) {
    Budget budget = catalog.budgets(true).of(type, Assumptions.NONE);
    return budget != null
        && budget.kind() == Budget.Kind.RESOURCE
        && budget.is(Budget.Trait.UNMARKED);
  }

  private List<Word> ofParameter(Contract contract, boolean direct, int index) {
    ExecutableElement method = contract.method();
    TypeMirror type = method.getParameters().get(index).asType();
    List<Word> words = new ArrayList<>();
    boolean resource =
        isUnmarked(
            type instanceof ArrayType array && method.isVarArgs()
                ? array.getComponentType()
                : type);
    boolean function =
        catalog.types().asElement(type) instanceof TypeElement element
            && catalog.elements().isFunctionalInterface(element);
    Summary summary = resource || function ? inferences.ofCall(method, direct, index) : null;
    Handling handling = summary == null ? Handling.UNKNOWN : summary.parameter(index);
    if (resource && handling.known()) {
      words.add(ofArgument(contract, handling, type));
    }
    Usage runs = handling.runs();
    if (!resource && runs != null) {
      words.add(runs.min() == 1 ? Word.ONCE : Word.AT_MOST_ONCE);
    }
    boolean text =
        catalog.hierarchy().inherits(type, "java.lang.CharSequence")
            || contract.parameter(index).declared() == Contract.Declared.OBJECT;
    Secrecy secrecy = text ? inferences.secrecy(method, direct) : null;
    if (secrecy != null && secrecy.shown().getOrDefault(index, Set.of()).contains("")) {
      words.add(Word.SHOWS);
    } else if (secrecy != null
        && secrecy.carried().getOrDefault(index, Set.of()).contains(Route.WHOLE)) {
      words.add(Word.CARRIES);
    }
    return words;
  }

  private Word ofArgument(Contract contract, Handling handling, TypeMirror type) {
    if (handling.isTrusted() || handling.onReturn().isEmpty()) {
      return handling.onReturn().equals(Set.of(Handling.End.CLOSED))
              && JavaTypes.inJdk(catalog.types().asElement(type))
          ? Word.CLOSES
          : Word.SETTLES;
    }
    if (handling.fields().isEmpty()) {
      Link link = handling.result();
      return link == null
          ? Word.LOOKS
          : link.wraps() && catalog.classes().isCloseable(contract.method().getReturnType())
              ? Word.WRAPS
              : Word.SETTLES;
    }
    if (!contract.isConstructor() || !(contract.owner() instanceof TypeElement owner)) {
      return Word.SETTLES;
    }
    if (!Collections.disjoint(inferences.release(owner).fields(), handling.fields().keySet())) {
      return Word.WRAPS;
    }
    return handling.fields().keySet().stream().anyMatch(field -> inferences.canReach(owner, field))
        ? Word.SETTLES
        : Word.LOOKS;
  }

  private @Nullable Word ofReceiver(Contract contract, Summary summary) {
    if (summary.acquires().stream().anyMatch(InferredLines::startsAtTheReceiver)) {
      return Word.OPENS;
    }
    boolean ends =
        isUnmarked(contract.owner().asType())
            && contract.owner() instanceof TypeElement owner
            && (summary.receiver().alwaysPays()
                || InferredTerms.doesAllOfClose(
                    contract.method(), summary.fields(), inferences.release(owner)));
    return ends || summary.releases().stream().anyMatch(InferredLines::startsAtTheReceiver)
        ? Word.SETTLES
        : null;
  }

  private static boolean startsAtTheReceiver(AccessPath path) {
    return path.root().equals(AccessPath.SELF.root());
  }

  private @Nullable Word ofResult(
      Contract contract, Summary summary, Collection<List<Word>> parameters) {
    if (summary.givesTheUnknown()) {
      return null;
    }
    if (summary.gives().equals(Set.of(Summary.Gives.GIVEN))
        && summary.receiver().result() == Link.SAME) {
      return Word.ALIAS;
    }
    Ownership ownership =
        contract.isConstructor() && contract.owner() instanceof TypeElement owner
            ? catalog.classes().isCloseable(owner.asType())
                ? InferredResults.ofNewObject(
                    catalog, contract.method(), summary, inferences.release(owner))
                : Ownership.UNCLEAR
            : InferredResults.ofResult(summary.gives());
    if (ownership == Ownership.OWNED || ownership == Ownership.DORMANT) {
      return Word.NEW;
    }
    if (ownership == Ownership.UNCLEAR
        || parameters.stream().anyMatch(words -> words.contains(Word.WRAPS))) {
      return null;
    }
    return summary.receiver().result() != null ? Word.WRAPS : Word.FREE;
  }
}
