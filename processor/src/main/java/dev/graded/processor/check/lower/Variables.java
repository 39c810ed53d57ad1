package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Names, declarations and assignments. */
final class Variables extends Stage {
  Variables(Tools tools) {
    super(tools);
  }

  /** An identifier, or a name after a dot. */
  Temp name(Tree tree) {
    if (!(source.element(tree) instanceof VariableElement variable)) {
      return flow.temp(Temp.Kind.TYPE_NAME, source.type(tree), source.site(tree), flow.scope());
    }
    // javac takes this and super for fields.
    if (variable.getKind() == ElementKind.FIELD && Syntax.isSelf(tree)) {
      return flow.temp(Temp.Kind.SELF, source.type(tree), source.site(tree), flow.scope());
    }
    Temp owner =
        tree instanceof MemberSelectTree select ? walker.evaluate(select.getExpression()) : null;
    if (owner != null && owner.kind() != Temp.Kind.SELF && !JavaTypes.isStatic(variable)) {
      exceptions.trap();
    }
    return flow.read(new Op.Read(temp(tree), variable, owner));
  }

  void declare(VariableTree tree) {
    Local local = local(tree);
    Tree value = tree.getInitializer();
    if (value == null) {
      flow.emit(new Op.Declare(local, null));
    } else if (Syntax.branches(value) || isFlag(local.element())) {
      flow.emit(new Op.Declare(local, null));
      flow.open();
      write(local.element(), true, value, tree);
      flow.close();
    } else {
      flow.open();
      Temp first = walker.evaluate(value);
      flow.pass(first, new Op.Declare(local, first));
      if (first.source() == null) {
        noteNumber(local);
      }
      flow.close();
    }
  }

  /** Declares a variable that will be closed, and gives its value. */
  Temp resource(VariableTree tree) {
    declare(tree);
    return flow.give(
        new Op.Assigned(temp(tree), (VariableElement) requireNonNull(source.element(tree))));
  }

  Temp assign(AssignmentTree tree) {
    Tree left = Syntax.bare(tree.getVariable());
    if (left instanceof ArrayAccessTree element) {
      writeElement(element, tree.getExpression());
    } else if (source.element(left) instanceof VariableElement variable) {
      if (left instanceof MemberSelectTree select) {
        walker.mention(Op.Role.CONSULTED, select.getExpression());
      }
      boolean onSelf = Syntax.isOnSelf(left);
      write(variable, onSelf, tree.getExpression(), tree);
      if (onSelf) {
        return flow.assigned(new Op.Assigned(temp(tree), variable));
      }
    } else {
      flow.unresolved();
    }
    return temp(tree);
  }

  void write(VariableElement variable, boolean onSelf, Tree value, Tree at) {
    int earlier = flow.waitingReads();
    Site site = source.site(at);
    if (isFlag(variable)) {
      Block<Op> otherwise = walker.test(value);
      flow.write(new Op.Write(variable, true, flow.constant(true, variable.asType(), site), site));
      Block<Op> yes = flow.resume(otherwise);
      flow.write(new Op.Write(variable, true, flow.constant(false, variable.asType(), site), site));
      flow.join(List.of(yes, flow.here()));
    } else {
      walker.each(value, each -> flow.write(new Op.Write(variable, onSelf, each, site)));
    }
    flow.overtake(earlier, variable);
  }

  /** A local boolean is given its value on two paths, so that each of them knows what led to it. */
  private static boolean isFlag(VariableElement variable) {
    return variable.asType().getKind() == TypeKind.BOOLEAN
        && variable.getKind() != ElementKind.FIELD
        && !Source.isCounted(variable);
  }

  private void writeElement(ArrayAccessTree element, Tree value) {
    flow.beginOperands();
    Temp array = walker.evaluate(element.getExpression());
    flow.emit(new Op.Mention(Op.Role.ARRAY_WRITTEN, array));
    walker.mention(Op.Role.CONSULTED, element.getIndex());
    walker.each(value, item -> flow.emit(new Op.WriteElement(array, item)));
    flow.endOperands();
    exceptions.trap();
  }
}
