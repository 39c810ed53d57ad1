package dev.graded.processor.check;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.body.Site;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.lower.ClassFields;
import dev.graded.processor.check.lower.Lowering;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.solve.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one class with strict members: which of them it owns, and whether it ends those.
 * Each member is analysed once, when it is first asked for, so a call sees what its callee does.
 */
final class OwnedFields implements ClassFields {
  /** A chain of calls longer than this is trusted to end every field, which bounds the stack. */
  private static final int LONGEST_CHAIN = 16;

  private final Source source;
  private final Catalog catalog;
  private final MemberFilter filter;
  private final TypeElement type;
  private final ClassTree tree;
  private final FieldSurvey fields;
  private final Map<Element, MethodTree> methods = new LinkedHashMap<>();
  private final Map<Tree, Optional<Analysis>> analyses = new LinkedHashMap<>();
  private final Map<Tree, Boolean> matter = new HashMap<>();
  private final Map<Element, Effects> effects = new HashMap<>();
  private @Nullable Set<Element> initialized;
  private int chain;

  OwnedFields(
      Source source, Catalog catalog, MemberFilter filter, TypeElement type, ClassTree tree) {
    this.source = source;
    this.catalog = catalog;
    this.filter = filter;
    this.type = type;
    this.tree = tree;
    this.fields = new FieldSurvey(source, catalog, filter, type, tree);
    for (Tree member : fields.followed.isEmpty() ? List.<Tree>of() : tree.getMembers()) {
      if (member instanceof MethodTree method && method.getBody() != null) {
        Optional.ofNullable(source.element(method))
            .ifPresent(element -> methods.put(element, method));
      }
    }
  }

  /** A member as strict code, or null if it is erroneous or is being worked out. */
  @Nullable Analysis analysis(Tree member) {
    Optional<Analysis> known = analyses.putIfAbsent(member, Optional.empty());
    if (known != null) {
      return known.orElse(null);
    }
    if (filter.declarations(member).isEmpty()) {
      return null;
    }
    Element element = source.declared(member);
    boolean instance =
        element == null
            ? member instanceof BlockTree block && !block.isStatic()
            : !JavaTypes.isStatic(element);
    chain++;
    try {
      Analysis analysis =
          Analysis.of(Lowering.lower(source, catalog, type, member, true, instance ? this : null));
      analyses.put(member, Optional.of(analysis));
      return analysis;
    } finally {
      chain--;
    }
  }

  /** Whether a member does anything that matters in strict code, itself or through this object. */
  boolean matters(Tree member) {
    Boolean known = matter.putIfAbsent(member, false);
    if (known == null) {
      chain++;
      try {
        known = filter.concernsStrictly(member, fields.ownable::contains) || affectsFields(member);
      } finally {
        chain--;
      }
      matter.put(member, known);
    }
    return known;
  }

  private boolean affectsFields(Tree member) {
    return source.declared(member) instanceof ExecutableElement method
        && methods.containsKey(method)
        && !fields.ownable.isEmpty()
        && ((method.getKind() == ElementKind.CONSTRUCTOR && !initialized().isEmpty())
            || catalog.contract(method).consumes()
            || Syntax.contains(
                member, each -> each instanceof MethodInvocationTree && changesFields(each)));
  }

  private boolean changesFields(Tree call) {
    Effects found = source.element(call) instanceof ExecutableElement method ? of(method) : null;
    return found != null
        && !(found.assigned().isEmpty()
            && found.ended().isEmpty()
            && Collections.disjoint(found.emptied(), fields.ownable));
  }

  @Override
  public List<VariableElement> followed() {
    return fields.followed;
  }

  @Override
  public Set<Element> initialized() {
    if (initialized == null) {
      initialized = findInitialized();
    }
    return initialized;
  }

  private Set<Element> findInitialized() {
    Set<Element> filled = new HashSet<>();
    for (Tree member : tree.getMembers()) {
      boolean initializer =
          member instanceof BlockTree
              || (member instanceof VariableTree field
                  && field.getInitializer() != null
                  && fields.followed.contains(source.element(field)));
      Analysis analysis = initializer ? analysis(member) : null;
      if (analysis != null) {
        filled.addAll(analysis.lowered().assigned());
        filled.removeAll(
            analysis.emptied().stream().filter(analysis.lowered().assigned()::contains).toList());
      }
    }
    return filled;
  }

  @Override
  public @Nullable Effects of(ExecutableElement method) {
    MethodTree member = methods.get(method);
    if (member == null || effects.containsKey(method)) {
      return effects.get(method);
    }
    Set<Element> all = Set.copyOf(fields.followed);
    if (chain >= LONGEST_CHAIN) {
      return new Effects(all, all, Set.of(), all, Set.of(), Map.of());
    }
    if (!matters(member)) {
      Set<Element> empty = method.getKind() == ElementKind.CONSTRUCTOR ? all : Set.of();
      return new Effects(empty, Set.of(), Set.of(), all, Set.of(), Map.of());
    }
    Analysis analysis = analysis(member);
    if (analysis != null) {
      effects.put(method, summarise(method, analysis));
    }
    return effects.get(method);
  }

  private static Effects summarise(ExecutableElement method, Analysis analysis) {
    Map<Element, Site> overwritten = new HashMap<>();
    for (Finding finding : analysis.solution().findings()) {
      Element field = analysis.lostField(finding);
      Site at = finding instanceof Finding.Leaked leak ? leak.at() : null;
      if (field != null && at != null && method.getModifiers().contains(Modifier.PRIVATE)) {
        overwritten.putIfAbsent(field, at);
      }
    }
    return new Effects(
        analysis.emptied(),
        analysis.fields(analysis.solution().fields().ended()),
        analysis.fields(analysis.solution().fields().closed()),
        analysis.fields(analysis.solution().fields().usable()),
        analysis.lowered().assigned(),
        overwritten);
  }

  @Override
  public List<MethodTree> closers() {
    List<MethodTree> closers = new ArrayList<>();
    methods.forEach(
        (element, method) -> {
          if (!JavaTypes.isStatic(element)
              && catalog.contract((ExecutableElement) element).consumes()) {
            closers.add(method);
          }
        });
    return closers;
  }

  /** What the members that were analysed so far show of the class. */
  FieldDuties duties() {
    Map<Tree, Analysis> all = new LinkedHashMap<>();
    analyses.forEach((member, analysis) -> analysis.ifPresent(found -> all.put(member, found)));
    return new FieldDuties(source, type, tree, closers(), all, fields.declared);
  }
}
