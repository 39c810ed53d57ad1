package dev.graded.processor.check.stores;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.Syntax;
import dev.graded.processor.check.stores.Placements.Holder;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Follows boxes into the maps, arrays and parameter sources that a member makes, and tells what
 * each stored argument holds. It reads the member once, from the top. {@link #value} takes the
 * expressions whose effect is known; a variable that {@link #scan} meets is given up for good.
 */
final class BoxTracer extends TreeScanner<Boolean, Boolean> {
  /** A call or a construction. */
  record Call(Tree tree, Contract contract, List<? extends Tree> arguments) {}

  /** Is told of each argument that is stored. */
  interface Listener {
    void stored(Call call, Tree argument, List<HeldBox> boxes);
  }

  private static final String MAP = "java.util.Map";
  private static final String ENTRY = "java.util.Map.Entry";

  private final Source source;
  private final Catalog catalog;
  private final BoxedTypes types;
  private final Listener listener;
  private final Placements placements = new Placements();
  private final Map<Element, Holder> locals = new HashMap<>();

  BoxTracer(Source source, Catalog catalog, BoxedTypes types, Listener listener) {
    this.source = source;
    this.catalog = catalog;
    this.types = types;
    this.listener = listener;
  }

  @Override
  public Boolean scan(@Nullable Tree tree, Boolean unused) {
    if (tree instanceof IdentifierTree
        || tree instanceof MethodInvocationTree
        || tree instanceof NewClassTree) {
      value(tree).giveUp();
    } else if (tree instanceof ExpressionStatementTree statement) {
      statement(statement.getExpression());
    } else if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
      bind(tree, value(variable.getInitializer()));
    } else if (tree instanceof AssignmentTree assignment) {
      assign(assignment).giveUp();
    } else if (tree instanceof IfTree choice) {
      branch(
          choice.getCondition(),
          Arrays.asList(choice.getThenStatement(), choice.getElseStatement()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      branch(
          choice.getCondition(), List.of(choice.getTrueExpression(), choice.getFalseExpression()));
    } else if (tree instanceof SwitchTree choice) {
      branch(choice.getExpression(), choice.getCases());
    } else if (tree instanceof SwitchExpressionTree choice) {
      branch(choice.getExpression(), choice.getCases());
    } else if (tree instanceof TryTree attempt) {
      scan(attempt.getResources(), true);
      List<Tree> ways = new ArrayList<>(attempt.getCatches());
      ways.add(0, attempt.getBlock());
      branch(null, ways);
      scan(attempt.getFinallyBlock(), true);
    } else if (tree != null) {
      if (tree instanceof LambdaExpressionTree || tree instanceof ClassTree) {
        // Nobody knows when this code runs.
        giveUpAllIn(tree);
      }
      int mark = placements.mark();
      tree.accept(this, true);
      if (tree instanceof BlockTree && leaves(tree, false)) {
        placements.undoSince(mark);
      }
    }
    return true;
  }

  /** An expression whose value goes nowhere. */
  private void statement(Tree expression) {
    if (expression instanceof AssignmentTree assignment) {
      assign(assignment);
    } else {
      value(expression);
    }
  }

  private void branch(@Nullable Tree condition, List<? extends @Nullable Tree> ways) {
    scan(condition, true);
    List<Runnable> walks = new ArrayList<>();
    for (Tree way : ways) {
      walks.add(
          () -> {
            int mark = placements.mark();
            scan(way, true);
            if (way instanceof CaseTree && leaves(way, true)) {
              placements.undoSince(mark);
            }
          });
    }
    placements.branch(condition == null ? Set.of() : variablesIn(condition), walks);
  }

  /** Whether the last statement jumps away. A case that ends in a break only ends its switch. */
  private static boolean leaves(Tree tree, boolean isCase) {
    List<? extends Tree> statements =
        isCase ? ((CaseTree) tree).getStatements() : ((BlockTree) tree).getStatements();
    if (statements == null || statements.isEmpty()) {
      return false;
    }
    return switch (statements.get(statements.size() - 1).getKind()) {
      case RETURN, THROW, CONTINUE -> true;
      case BREAK -> !isCase;
      default -> false;
    };
  }

  private Set<Element> variablesIn(Tree tree) {
    Set<Element> variables = new HashSet<>();
    Syntax.contains(
        tree,
        each -> {
          if (source.element(each) instanceof VariableElement variable) {
            variables.add(variable);
          }
          return false;
        });
    return variables;
  }

  private void giveUpAllIn(Tree tree) {
    for (Element variable : variablesIn(tree)) {
      locals.getOrDefault(variable, placements.made()).giveUp();
    }
  }

  private void bind(Tree variable, Holder value) {
    Element element = source.element(variable);
    if (element != null && element.getKind() != ElementKind.FIELD) {
      locals.put(element, value);
    } else {
      value.giveUp();
    }
  }

  private Holder assign(AssignmentTree assignment) {
    Tree target = Syntax.bare(assignment.getVariable());
    if (target instanceof ArrayAccessTree slot) {
      Holder array = value(slot.getExpression());
      scan(slot.getIndex(), true);
      Object index = source.constant(slot.getIndex());
      Holder item = value(assignment.getExpression());
      array.overwrite(index);
      array.add(item, index);
      return item;
    }
    if (!(target instanceof IdentifierTree)) {
      scan(target, true);
    }
    Holder value = value(assignment.getExpression());
    if (locals.containsValue(value)) {
      // The two variables name one object only on the paths that come by here.
      value.giveUp();
    }
    bind(target, value);
    return value;
  }

  private Holder value(Tree expression) {
    Tree tree = Syntax.bare(expression);
    Holder known = followed(tree);
    if (known != null && !known.boxes().isEmpty() && !isBox(tree)) {
      return known;
    }
    List<HeldBox> byType = types.boxesOf(source.type(tree), Syntax.name(tree, "this value"));
    if (known == null) {
      return placements.unknown(byType);
    }
    return byType.isEmpty() ? known : placements.unknown(byType);
  }

  private boolean isBox(Tree tree) {
    return JavaTypes.is(source.type(tree), JavaTypes.BOX);
  }

  /** Walks an expression, and gives its value if that is one which is followed. */
  private @Nullable Holder followed(Tree tree) {
    if (tree instanceof IdentifierTree) {
      return locals.get(source.element(tree));
    } else if (tree instanceof TypeCastTree cast) {
      return value(cast.getExpression());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      scan(choice.getCondition(), true);
      List<HeldBox> boxes = new ArrayList<>();
      List<Holder> result = new ArrayList<>();
      placements.branch(
          variablesIn(choice.getCondition()),
          List.of(
              () -> boxes.addAll(value(choice.getTrueExpression()).giveUp()),
              () -> boxes.addAll(value(choice.getFalseExpression()).giveUp()),
              () -> result.add(placements.unknown(boxes))));
      return result.get(0);
    } else if (tree instanceof NewArrayTree array) {
      scan(array.getDimensions(), true);
      Holder made = placements.made();
      List<? extends Tree> items = array.getInitializers();
      for (int i = 0; items != null && i < items.size(); i++) {
        made.add(value(items.get(i)), i);
      }
      return made;
    } else if (tree instanceof MethodInvocationTree call) {
      return call(tree, Syntax.qualifier(tree), call.getArguments());
    } else if (tree instanceof NewClassTree creation) {
      scan(creation.getEnclosingExpression(), true);
      Holder made = call(tree, null, creation.getArguments());
      scan(creation.getClassBody(), true);
      return made;
    }
    scan(tree, true);
    return null;
  }

  private @Nullable Holder call(Tree tree, @Nullable Tree on, List<? extends Tree> arguments) {
    if (!(source.element(tree) instanceof ExecutableElement method)) {
      return null;
    }
    Contract contract = catalog.contract(method, on == null ? null : source.element(on), List.of());
    if (isRehearsal(on, contract)) {
      giveUpAllIn(tree);
      return null;
    }
    Holder receiver = on == null ? placements.unknown(List.of()) : value(on);
    List<Holder> given = new ArrayList<>();
    for (Tree argument : arguments) {
      if (Syntax.bare(argument) instanceof LambdaExpressionTree function) {
        // It may run at once, so it sees what is known. It may also be kept, and run at any time.
        scan(function.getBody(), true);
        giveUpAllIn(function);
        given.add(placements.made());
      } else {
        given.add(value(argument));
      }
    }
    boolean makes = contract.isConstructor() || JavaTypes.isStatic(method);
    TypeMirror type = source.type(makes || on == null ? tree : on);
    boolean trusted =
        JavaTypes.isStatic(method)
            || !types.isAdapted(makes || on != null ? type : contract.owner().asType(), method);
    Call call = new Call(tree, contract, arguments);
    Holder target = makes ? placements.made() : receiver;
    boolean copies = makes && JavaTypes.inJdk(contract.owner()) && isContainer(type);
    boolean fills = copies;
    for (int i = 0; i < arguments.size(); i++) {
      Contract.Parameter parameter = contract.parameter(i);
      if (trusted && parameter.stores()) {
        listener.stored(call, arguments.get(i), given.get(i).boxes());
      } else if (copies || (trusted && parameter.effect() == Word.ADDS)) {
        fills = true;
        fill(target, type, call, i, given.get(i));
      } else if (parameter.secrecy() != Word.SHOWS) {
        given.get(i).giveUp();
      }
    }
    if (fills || (contract.result() == Word.ALIAS && !makes)) {
      return makes || contract.result() == Word.ALIAS ? target : null;
    }
    if (JavaTypes.inJdk(contract.owner()) && contract.name().equals("toArray") && !makes) {
      Holder array = placements.made();
      array.add(receiver, null);
      return array;
    }
    // A view, such as the keys of a map, can change what it shows.
    if ((contract.receiver() != Word.INSPECTS && contract.receiver() != Word.TESTS_CLOSED)
        || isContainer(source.type(tree))) {
      receiver.giveUp();
    }
    return contract.isConstructor() && trusted && isSource(method) ? target : null;
  }

  /** Whether the call is only recorded by a mock, or takes one that is. */
  private boolean isRehearsal(@Nullable Tree on, Contract contract) {
    return contract.parameter(0).effect() == Word.STUBS
        || (on != null
            && source.element(on) instanceof ExecutableElement maker
            && catalog.contract(maker).result() == Word.MOCK);
  }

  /** Whether a constructor makes an empty holder: its class has a method that adds, in a line. */
  private boolean isSource(ExecutableElement constructor) {
    if (constructor.getParameters().isEmpty()) {
      for (Element member : JavaTypes.owner(constructor).getEnclosedElements()) {
        if (member instanceof ExecutableElement method
            && !types.isAdapted(JavaTypes.owner(method).asType(), method)
            && catalog.contract(method).parameters().stream()
                .anyMatch(each -> each.effect() == Word.ADDS)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isContainer(TypeMirror type) {
    return catalog.classes().isContainer(type) || JavaTypes.is(type, ENTRY);
  }

  /** Puts an argument into {@code target}, under the argument before it if that is a key. */
  private void fill(Holder target, TypeMirror type, Call call, int index, Holder item) {
    Contract contract = call.contract();
    List<? extends Tree> arguments = call.arguments();
    boolean inPairs =
        JavaTypes.isStatic(contract.method())
            && !contract.method().isVarArgs()
            && arguments.size() > 1
            && (catalog.hierarchy().inherits(type, MAP) || JavaTypes.is(type, ENTRY));
    if (inPairs && index % 2 == 0) {
      return;
    }
    boolean keyed =
        inPairs
            || (index == 1
                && !contract.method().isVarArgs()
                && contract.parameter(0).effect() != Word.ADDS);
    Object key = keyed ? source.constant(arguments.get(index - 1)) : null;
    boolean isNew = contract.isConstructor() || JavaTypes.isStatic(contract.method());
    if (!isNew && (keyed || !catalog.hierarchy().inherits(type, "java.util.Collection"))) {
      target.overwrite(key);
    }
    target.add(item, key);
  }
}
