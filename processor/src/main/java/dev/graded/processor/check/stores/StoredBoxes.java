package dev.graded.processor.check.stores;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Refuses a box that would be written out as it is. In doubt it says nothing. */
public final class StoredBoxes {
  /** A named parameter of SQL, as Spring spells them: {@code :a}, {@code :{a}} or {@code &a}. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?<!:)[:&]\\{?(\\p{javaJavaIdentifierStart}[^\\s\"':&,;()|=+*%/\\\\<>^}-]*)");

  private final Source source;
  private final Catalog catalog;

  public StoredBoxes(Source source, Catalog catalog) {
    this.source = source;
    this.catalog = catalog;
  }

  /** Whether the member calls any method that stores. */
  public static boolean concern(Member member, Catalog catalog) {
    for (Op.Call call : member.calls()) {
      if (catalog.stores(call.method())) {
        return true;
      }
    }
    return false;
  }

  /** Checks a member in which javac found no error. Only strict code may not store a bean. */
  public void check(Tree member, boolean strict, Function<Tree, Objections> at) {
    BoxedTypes types = new BoxedTypes(catalog, strict);
    new BoxTracer(
            source,
            catalog,
            types,
            (call, argument, boxes) -> refuse(call, boxes, at.apply(argument)))
        .scan(member, true);
    Syntax.contains(
        member,
        tree -> {
          if (tree instanceof MemberReferenceTree reference && stores(tree)) {
            checkReference(reference, types, at.apply(reference));
          }
          return false;
        });
  }

  private boolean stores(Tree tree) {
    return switch (tree.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS, MEMBER_REFERENCE ->
          source.element(tree) instanceof ExecutableElement method && catalog.stores(method);
      default -> false;
    };
  }

  /** The arguments of a method reference are known only by the type of the function. */
  private void checkReference(
      MemberReferenceTree reference, BoxedTypes types, Objections objections) {
    ExecutableElement function = catalog.hierarchy().function(source.type(reference));
    if (function == null
        || !(source.type(reference) instanceof DeclaredType target)
        || !(source.element(reference) instanceof ExecutableElement method)
        || !(catalog.types().asMemberOf(target, function) instanceof ExecutableType signature)) {
      return;
    }
    Contract contract = catalog.contract(method);
    Tree qualifier = reference.getQualifierExpression();
    boolean unbound =
        source.element(qualifier) instanceof TypeElement
            && !JavaTypes.isStatic(method)
            && !contract.isConstructor();
    List<? extends TypeMirror> given = signature.getParameterTypes();
    for (int i = 0, skipped = unbound ? 1 : 0; i + skipped < given.size(); i++) {
      if (contract.parameter(i).stores()
          && !types.isAdapted(source.type(qualifier), method)
          && JavaTypes.is(JavaTypes.upper(given.get(i + skipped)), JavaTypes.BOX)) {
        objections.add(Misuse.BOX_STORED, "the argument", contract.title());
      }
    }
  }

  private void refuse(BoxTracer.Call call, List<HeldBox> boxes, Objections objections) {
    Set<String> named = placeholders(call.tree());
    for (HeldBox box : boxes) {
      String name = box.name();
      if ((name == null || named.isEmpty() || named.contains(name))
          && !isKnownTo(call.contract(), box.bean())) {
        objections.add(Misuse.BOX_STORED, box.title(), call.contract().title());
      }
    }
  }

  /** The parameters that constant SQL names, in this call or in those that it is chained to. */
  private Set<String> placeholders(Tree call) {
    Set<String> names = new HashSet<>();
    for (Tree link = call; link != null; link = Syntax.qualifier(link)) {
      if (link instanceof MethodInvocationTree each && !each.getArguments().isEmpty()) {
        Matcher found = PLACEHOLDER.matcher(text(each.getArguments().get(0)));
        while (found.find()) {
          names.add(found.group(1));
        }
      }
    }
    return names;
  }

  /** The text of a constant or of a sum of constants, and otherwise none. */
  private String text(Tree expression) {
    StringBuilder text = new StringBuilder();
    List<Tree> open = new ArrayList<>(List.of(expression));
    while (!open.isEmpty()) {
      Tree tree = Syntax.bare(open.remove(open.size() - 1));
      if (tree instanceof BinaryTree sum) {
        open.addAll(List.of(sum.getRightOperand(), sum.getLeftOperand()));
      } else if (source.constant(tree) == null) {
        return "";
      } else {
        text.append(source.constant(tree));
      }
    }
    return text.toString();
  }

  /** A bean that extends a type of JDBC, or of the library that stores it, writes itself. */
  private boolean isKnownTo(Contract store, @Nullable TypeMirror bean) {
    if (bean == null) {
      return false;
    }
    String library =
        catalog
                .elements()
                .getPackageOf(store.owner())
                .getQualifiedName()
                .toString()
                .replaceFirst("^((?:[^.]+\\.){2}[^.]+)\\..*", "$1")
            + ".";
    return catalog.hierarchy().of(bean).stream()
        .skip(1)
        .map(type -> type.getQualifiedName().toString())
        .anyMatch(name -> name.startsWith("java.sql.") || name.startsWith(library));
  }
}
