package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.message.Misuse;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Which fields a strict class owns, and what it fails to do with them. */
final class FieldDuties {
  private final Source source;
  private final TypeElement type;
  private final ClassTree tree;
  private final List<MethodTree> closers;
  private final Map<Tree, Analysis> analyses;

  /** For each value that the class owns, the fields that hold it. Ending one of them is enough. */
  private final Set<Set<Element>> owned = new LinkedHashSet<>();

  private final Set<Element> called = new HashSet<>();
  private final Set<Element> ended = new HashSet<>();

  /** The fields that may also hold what someone else owns, which an assignment does not lose. */
  private final Set<Element> mixed = new HashSet<>();

  FieldDuties(
      Source source,
      TypeElement type,
      ClassTree tree,
      List<MethodTree> closers,
      Map<Tree, Analysis> analyses,
      Set<Element> declared) {
    this.source = source;
    this.type = type;
    this.tree = tree;
    this.closers = closers;
    this.analyses = analyses;
    declared.forEach(field -> owned.add(Set.of(field)));
    analyses.forEach(
        (member, analysis) -> {
          if (!source.isSilenced(member)) {
            owned.addAll(analysis.filled());
          }
          called.addAll(analysis.lowered().called());
          mixed.addAll(analysis.fields(analysis.solution().fields().lent()));
          ended.addAll(analysis.fields(analysis.solution().fields().ended()));
        });
    owned.removeIf(
        fields -> !fields.stream().allMatch(field -> type.equals(field.getEnclosingElement())));
  }

  /**
   * Whether a finding about a member stands. A field's value is lost only if the class owns it, and
   * in a private method only if a caller may have left one there, which the caller's findings say.
   */
  boolean stands(Finding finding, Tree member, Analysis analysis) {
    Element field = analysis.lostField(finding);
    if (field == null) {
      return true;
    }
    Element method = source.declared(member);
    boolean helper =
        method != null
            && method.getKind() == ElementKind.METHOD
            && method.getModifiers().contains(Modifier.PRIVATE)
            && called.contains(method);
    boolean overwritten = ((Finding.Leaked) finding).loss() == Finding.Loss.OVERWRITTEN;
    return !helper && owned.contains(Set.of(field)) && !(overwritten && mixed.contains(field));
  }

  /** Reports each owned field that a closing method leaves open, or that nothing ends. */
  void check(Diagnostics diagnostics) {
    Map<Tree, Set<String>> leftOpen = new LinkedHashMap<>();
    for (Set<Element> fields : owned) {
      Element field = fields.iterator().next();
      if (Annotated.suppressing(field, "graded")) {
        continue;
      }
      for (MethodTree closer : closers) {
        Analysis analysis = analyses.get(closer);
        if (analysis != null && Collections.disjoint(analysis.emptied(), fields)) {
          leftOpen
              .computeIfAbsent(closer, key -> new LinkedHashSet<>())
              .add(field.getSimpleName().toString());
        }
      }
      if (closers.isEmpty()
          && type.getKind() != ElementKind.RECORD
          && Collections.disjoint(ended, fields)) {
        for (Tree member : tree.getMembers()) {
          if (field.equals(source.declared(member))) {
            diagnostics
                .at(member, member)
                .add(Misuse.FIELD_NEVER_ENDED, type.getSimpleName(), field.getSimpleName());
          }
        }
      }
    }
    leftOpen.forEach(
        (closer, fields) ->
            diagnostics
                .at(closer, closer)
                .add(
                    Misuse.FIELD_LEFT_OPEN,
                    type.getSimpleName(),
                    String.join(" and ", fields),
                    ((MethodTree) closer).getName()));
  }
}
