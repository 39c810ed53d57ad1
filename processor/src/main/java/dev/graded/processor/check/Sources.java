package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.infer.Program;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The classes whose code may be read together. */
final class Sources implements Program {
  private record Caller(ClassSource owner, Tree member) {}

  private final Catalog catalog;
  private final Map<ExecutableElement, List<Caller>> callers = new LinkedHashMap<>();
  private final Set<Element> lambdas = new HashSet<>();
  private final boolean everywhereStrict;
  private final Map<Element, ClassSource> classes = new LinkedHashMap<>();

  Sources(Catalog catalog, boolean everywhereStrict) {
    this.catalog = catalog;
    this.everywhereStrict = everywhereStrict;
  }

  /** Adds a class and its member classes. */
  void add(Source source, ClassTree tree) {
    if (source.element(tree) instanceof TypeElement type) {
      classes.put(type, new ClassSource(source, catalog, type, tree, isStrict(type)));
      for (Tree member : tree.getMembers()) {
        if (member instanceof ClassTree nested) {
          add(source, nested);
        }
      }
    }
  }

  private boolean isStrict(Element declaration) {
    for (Element each = declaration; each != null; each = each.getEnclosingElement()) {
      if (everywhereStrict || Annotated.strict(each)) {
        return true;
      }
    }
    return false;
  }

  /** For the audit, also notes the local and anonymous classes, the lambdas and the calls. */
  void addAll(Source source, ClassTree top) {
    add(source, top);
    List<ClassTree> work = new ArrayList<>(List.of(top));
    for (int i = 0; i < work.size(); i++) {
      ClassSource owner = of(source.element(work.get(i)));
      for (Tree member : owner == null ? List.<Tree>of() : work.get(i).getMembers()) {
        if (member instanceof ClassTree nested) {
          work.add(nested);
        } else {
          survey(requireNonNull(owner), member);
        }
      }
    }
  }

  private void survey(ClassSource owner, Tree member) {
    Source source = owner.source;
    Set<ExecutableElement> callees = new LinkedHashSet<>();
    Syntax.contains(
        member,
        tree -> {
          if (tree instanceof ClassTree local && of(source.element(tree)) == null) {
            add(source, local);
          }
          if ((tree instanceof MethodInvocationTree
                  || tree instanceof NewClassTree
                  || tree instanceof MemberReferenceTree)
              && source.element(tree) instanceof ExecutableElement method) {
            callees.add(method);
          }
          if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
            Optional.ofNullable(catalog.hierarchy().function(source.type(tree)))
                .ifPresent(lambdas::add);
          }
          return false;
        });
    Caller caller = new Caller(owner, member);
    callees.forEach(
        method -> callers.computeIfAbsent(method, key -> new ArrayList<>(1)).add(caller));
  }

  /** The members that the audit has seen call a method of which the test holds. */
  Set<Tree> calling(Predicate<ExecutableElement> test) {
    return callers.keySet().stream()
        .filter(test)
        .flatMap(method -> requireNonNull(callers.get(method)).stream())
        .map(Caller::member)
        .collect(Collectors.toSet());
  }

  @Override
  public Set<ExecutableElement> callees() {
    return callers.keySet();
  }

  @Override
  public List<Member> callers(ExecutableElement method) {
    return callers.getOrDefault(method, List.of()).stream()
        .map(caller -> caller.owner.member(caller.member))
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public List<TypeElement> classes() {
    return classes.values().stream().map(code -> code.type).toList();
  }

  @Override
  public boolean hasLambda(ExecutableElement method) {
    return lambdas.contains(method);
  }

  @Nullable ClassSource of(@Nullable Element type) {
    return classes.get(type);
  }

  @Override
  public @Nullable Member method(ExecutableElement method) {
    ClassSource owner = of(method.getEnclosingElement());
    Tree tree = owner == null ? null : owner.declaration(method);
    return tree == null ? null : requireNonNull(owner).member(tree);
  }

  @Override
  public List<Member> members(TypeElement type) {
    ClassSource owner = of(type);
    return owner == null ? List.of() : owner.members();
  }

  @Override
  public void failed(Member member, Throwable failure) {
    requireNonNull(of(member.owner())).fail(ClassSource.treeOf(member), failure);
  }
}
