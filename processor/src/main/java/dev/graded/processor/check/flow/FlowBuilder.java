package dev.graded.processor.check.flow;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.graph.GraphBuilder;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the flows of one member, and ties each value to the operations that give and take it. */
public final class FlowBuilder extends GraphBuilder<Op> {
  private final List<Op.Call> calls = new ArrayList<>();
  private final List<Op.Write> writes = new ArrayList<>();
  private final Set<Element> tested = new HashSet<>();
  private final List<Op.Read> fieldReads = new ArrayList<>();
  private final List<Unwind> throwing = new ArrayList<>();
  private final Set<Element> metFields = new HashSet<>();
  private final List<Site> declarations = new ArrayList<>();
  private final Set<Element> managed = new HashSet<>();

  /** The variables read so far by operands whose operation is still to come. */
  private final List<Temp> waiting = new ArrayList<>();

  private int operandLists;
  private int resourceLists;
  private int temps;

  /** The open scopes in which a variable or a value may have been made. */
  private final BitSet used = new BitSet();

  private boolean erroneous;

  public Member build(TypeElement owner, @Nullable Element declared, boolean isStatic, Flow flow) {
    return new Member(
        owner,
        declared,
        isStatic,
        flow,
        size(),
        temps,
        declarations,
        calls,
        writes,
        fieldReads,
        throwing,
        tested,
        managed);
  }

  /** Whether a type was met that javac could not work out. */
  public boolean isErroneous() {
    return erroneous;
  }

  /** Notes the declaration of a variable, a method or a class, with its type or its result's. */
  public void declares(Site at, TypeMirror type) {
    erroneous |= type.getKind() == TypeKind.ERROR;
    declarations.add(at);
    used.set(scope());
  }

  /** Notes code that javac could not resolve. */
  public void unresolved() {
    erroneous = true;
  }

  public Temp temp(TypeMirror type, Site at) {
    return temp(Temp.Kind.COMPUTED, type, at, scope());
  }

  public Temp temp(Temp.Kind kind, TypeMirror type, Site at, int scope) {
    if (scope != scope()) {
      used.set(scope);
    }
    erroneous |= type.getKind() == TypeKind.ERROR;
    return new Temp(temps++, kind, type, at, scope);
  }

  public Temp constant(@Nullable Object value, TypeMirror type, Site at) {
    Temp temp = temp(Temp.Kind.CONSTANT, type, at, scope());
    temp.constant = value;
    return temp;
  }

  /** Emits an operation, and gives its result. */
  public Temp give(Op.Gives op) {
    op.result().source = op;
    emit(op);
    return op.result();
  }

  public Temp read(Op.Read read) {
    if (operandLists > 0 && read.onSelf()) {
      waiting.add(read.result());
    }
    if (read.variable().getKind() == ElementKind.FIELD) {
      fieldReads.add(read);
    }
    if (resourceLists > 0) {
      managed.add(read.variable());
    }
    return give(read);
  }

  public Temp assigned(Op.Assigned assigned) {
    if (operandLists > 0) {
      waiting.add(assigned.result());
    }
    return give(assigned);
  }

  public Temp call(Op.Call call) {
    calls.add(call);
    if (call.receiver() != null) {
      call.receiver().consumer = call;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      call.arguments().get(i).consumer = call;
    }
    return give(call);
  }

  public void write(Op.Write write) {
    writes.add(write);
    if (write.variable().getKind() == ElementKind.FIELD) {
      metFields.add(write.variable());
    }
    pass(write.value(), write);
  }

  /** Emits an operation that passes a value on, or stores it. */
  public void pass(Temp value, Op op) {
    value.consumer = op;
    if (op instanceof Op.Gives gives) {
      gives.result().source = op;
    }
    emit(op);
  }

  public void throwAt(Site at, Unwind unwind) {
    throwing.add(unwind);
    emit(new Op.Throw(at, unwind));
    unreachable();
  }

  /** The value is a boolean that is tested, or is compared with null. */
  public void tests(Temp value) {
    // One test of a field says nothing of another branch, unless the member has set the field.
    if (value.source instanceof Op.Read read
        && read.onSelf()
        && (read.variable().getKind() != ElementKind.FIELD || !metFields.add(read.variable()))) {
      tested.add(read.variable());
    }
  }

  public void overrule(Temp pending) {
    pending.overruled = true;
  }

  /** The operands of one operation follow, until {@link #endOperands}. */
  public void beginOperands() {
    operandLists++;
  }

  public void endOperands() {
    if (--operandLists == 0) {
      waiting.clear();
    }
  }

  /** A mark for {@link #overtake}. */
  public int waitingReads() {
    return waiting.size();
  }

  /**
   * A variable is assigned, which the operands before the mark may have read. For null, any field
   * may be that is not final.
   */
  public void overtake(int mark, @Nullable Element variable) {
    for (int i = 0; i < mark; i++) {
      Temp earlier = waiting.get(i);
      Element read =
          earlier.source instanceof Op.Assigned assigned
              ? assigned.variable()
              : requireNonNull(earlier.variable());
      if (variable != null
          ? variable.equals(read)
          : read.getKind() == ElementKind.FIELD && !read.getModifiers().contains(Modifier.FINAL)) {
        earlier.overtaken = true;
        used.set(earlier.scope());
      }
    }
  }

  /** Evaluates the resource of a try. */
  public Temp resource(Supplier<Temp> value) {
    resourceLists++;
    Temp resource = value.get();
    resourceLists--;
    return resource;
  }

  @Override
  public void emit(Op op) {
    if (mayMakeAValue(op)) {
      used.set(scope());
    }
    super.emit(op);
  }

  /** Reading or testing a local makes nothing that a scope would have to end. */
  private static boolean mayMakeAValue(Op op) {
    return op instanceof Op.Read read
        ? read.variable().getKind() == ElementKind.FIELD
        : !(op instanceof Op.Mention
            || op instanceof Op.Trap
            || op instanceof Op.Test
            || op instanceof Op.Jump
            || op instanceof Op.Exit);
  }

  /** Opens a scope, for {@link #close}. */
  public void open() {
    setScope(scope() + 1);
    used.clear(scope());
  }

  /** Goes out to where {@code outer} scopes are open. */
  public void leave(int outer, Op.Way way) {
    super.emit(new Op.Leave(outer + 1, way));
    setScope(outer);
  }

  /**
   * Ends the innermost scope on one of several paths, of which a later one will {@linkplain #close
   * close} it.
   */
  public void closeHere() {
    if (used.get(scope())) {
      super.emit(new Op.Leave(scope(), Op.Way.JUMP));
    }
  }

  /** Ends the innermost scope. */
  public void close() {
    if (used.get(scope())) {
      leave(scope() - 1, Op.Way.END);
    } else {
      setScope(scope() - 1);
    }
  }
}
