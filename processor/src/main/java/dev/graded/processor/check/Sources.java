package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.infer.Program;
import dev.graded.processor.check.lower.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The classes whose code may be read together. */
final class Sources implements Program {
  private final Catalog catalog;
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
