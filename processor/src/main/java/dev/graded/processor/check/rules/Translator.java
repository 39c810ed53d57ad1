package dev.graded.processor.check.rules;

import dev.graded.processor.check.flow.Op;
import java.util.ArrayList;
import java.util.List;

/** Sends each operation of a member to the rule for its concern. */
final class Translator {
  private final Context context;
  private final Flags flags;
  private final Fields fields;
  private final Values values;
  private final Assignments assignments;
  private final Containers containers;
  private final Tests tests;
  private final Calls calls;
  private final Parameters parameters;
  private final Returns returns;
  private final InnerCode functions;
  private final Watch watch;
  private final Locks locks;
  private final Lifetimes lifetimes;

  Translator(Context context) {
    this.context = context;
    Steps emit = new Steps(context);
    Edges edges = new Edges(emit);
    flags = new Flags(emit);
    Locals locals = new Locals(emit, flags);
    HolderParts parts = new HolderParts(emit);
    Secrets secrets = new Secrets(emit);
    Expectations expectations = new Expectations(emit, parts, secrets);
    fields = new Fields(emit);
    watch = new Watch(emit);
    values = new Values(emit, locals, parts, secrets, fields);
    assignments = new Assignments(emit, locals, flags, parts, fields);
    containers = new Containers(emit, locals, secrets);
    locks = new Locks(emit, expectations);
    lifetimes = new Lifetimes(emit);
    tests = new Tests(emit, locals, flags, parts, secrets, fields, locks);
    RequirementChecks requirements = new RequirementChecks(emit);
    List<CallRule> rules =
        new ArrayList<>(
            List.of(
                new CallResults(emit, parts),
                new Holders(emit),
                new BoxCalls(emit, requirements),
                new Handovers(emit),
                new Completions(emit),
                new SelfCalls(emit, fields),
                flags,
                requirements,
                secrets));
    if (context.isAudit()) {
      rules.addAll(List.of(locks, lifetimes, new SecretRoutes(emit, secrets), watch));
    }
    calls =
        new Calls(
            emit,
            edges,
            expectations,
            new Getters(emit, edges, parts, values, requirements),
            rules);
    parameters = new Parameters(emit, locals, secrets, expectations, watch);
    returns = new Returns(emit, values, secrets, expectations, watch);
    functions = new InnerCode(emit, edges, expectations, this::apply);
  }

  Translation translate() {
    flags.enter();
    fields.enter();
    watch.enter();
    for (Edges.End end : functions.outermost(context.member().flow())) {
      context.builder().resume(end.point());
      watch.exit(end.way());
      lifetimes.exit(end.way());
      fields.exit(end.way());
      locks.exit(end.way(), fields);
    }
    return new Translation(
        context.builder().build(),
        context.objections(),
        fields.byVariable(),
        fields.assigned,
        fields.refilled,
        fields.endedByCalls,
        fields.called,
        watch.watched(),
        locks.acquired,
        locks.released);
  }

  private void apply(Op op) {
    if (op instanceof Op.Read read) {
      values.read(read);
      watch.read(read);
    } else if (op instanceof Op.Call call) {
      calls.call(call);
    } else if (op instanceof Op.Mention mention) {
      values.mention(mention);
    } else if (op instanceof Op.Declare declare) {
      assignments.declare(declare);
      locks.declare(declare);
    } else if (op instanceof Op.Write write) {
      assignments.write(write);
    } else if (op instanceof Op.Parameter parameter) {
      parameters.declare(parameter);
    } else if (op instanceof Op.Return exit) {
      locks.result(exit.value());
      returns.give(exit.value());
    } else if (op instanceof Op.Assigned assigned) {
      values.assigned(assigned);
    } else if (op instanceof Op.Test test) {
      tests.test(test);
    } else if (op instanceof Op.Compare compare) {
      tests.compare(compare);
    } else if (op instanceof Op.Update update) {
      flags.set(update.variable(), null);
      values.update(update);
    } else if (op instanceof Op.Close close) {
      locks.close(close);
      calls.close(close);
    } else {
      applyRare(op);
    }
  }

  private void applyRare(Op op) {
    if (op instanceof Op.Closure closure) {
      functions.closure(closure);
    } else if (op instanceof Op.Argument argument) {
      parameters.declare(argument);
    } else if (op instanceof Op.InnerClass type) {
      functions.innerClass(type);
    } else if (op instanceof Op.Hold hold) {
      locks.result(hold.value());
      returns.hold(hold);
    } else if (op instanceof Op.Merge merge) {
      values.merge(merge.into(), merge.value());
    } else if (op instanceof Op.Cast cast) {
      values.cast(cast);
    } else if (op instanceof Op.Concat concat) {
      values.concat(concat);
    } else if (op instanceof Op.Keep keep) {
      fields.keep(keep);
    } else if (op instanceof Op.NewArray array) {
      containers.newArray(array);
    } else if (op instanceof Op.ReadElement read) {
      containers.readElement(read);
    } else if (op instanceof Op.WriteElement write) {
      containers.writeElement(write);
    } else if (op instanceof Op.Iterate loop) {
      containers.iterate(loop);
    } else if (op instanceof Op.Next next) {
      containers.next(next);
    } else if (op instanceof Op.Exhausted loop) {
      containers.finish(loop);
    } else if (op instanceof Op.Subject subject) {
      tests.subject(subject);
    } else if (op instanceof Op.Match match) {
      tests.match(match);
    } else if (op instanceof Op.Mismatch mismatch) {
      tests.mismatch(mismatch);
    } else if (op instanceof Op.Identical identical) {
      tests.identical(identical);
    } else if (op instanceof Op.Extract extract) {
      tests.extract(extract);
    } else if (op instanceof Op.Bind bind) {
      assignments.bind(bind);
    }
  }
}
