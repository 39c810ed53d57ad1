package dev.graded.processor.check.infer;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.FieldEffects;
import dev.graded.processor.check.contract.Handling;
import dev.graded.processor.check.contract.Secrecy;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.rules.Analysis;
import dev.graded.processor.check.rules.Probe;
import dev.graded.processor.check.rules.Watched;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Observation;
import dev.graded.processor.check.solve.Solution;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads a member's summary off its solution. */
final class Summariser {
  /** What was seen of the receiver, or of one argument. */
  private static final class Traces {
    final Map<Step.Moment, Set<Handling.End>> ends = new EnumMap<>(Step.Moment.class);
    final Map<Element, Link> fields = new LinkedHashMap<>();
    final Set<Act> acts = EnumSet.noneOf(Act.class);
    @Nullable Link result;
    @Nullable Usage runs;

    Set<Handling.End> at(Step.Moment moment) {
      return ends.computeIfAbsent(moment, key -> EnumSet.noneOf(Handling.End.class));
    }
  }

  private final Analysis analysis;
  private final Member member;
  private final Watched watched;
  private final Map<Integer, Traces> traces = new HashMap<>();
  private final Set<Summary.Gives> gives = EnumSet.noneOf(Summary.Gives.class);
  private final Set<Element> returned = new LinkedHashSet<>();

  Summariser(Analysis analysis) {
    this.analysis = analysis;
    this.member = analysis.member();
    this.watched = analysis.translation().watched();
  }

  Summary summary() {
    if (watched.returnsAField()) {
      gives.add(Summary.Gives.FIELD);
    }
    List<Observation> all =
        analysis.solution().observations().stream()
            .filter(seen -> seen.part().budget().kind() != Budget.Kind.SECRET)
            .toList();
    all.stream()
        .filter(seen -> seen.step().moment() == Step.Moment.RESULT && seen.link().holds())
        .forEach(this::result);
    all.stream().filter(seen -> seen.step().moment() != Step.Moment.RESULT).forEach(this::end);
    List<? extends Element> declared =
        member.declared() instanceof ExecutableElement method ? method.getParameters() : List.of();
    List<Handling> parameters = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      // What a try makes from a parameter may close it in a way that no contract tells.
      parameters.add(handling(i, member.managed().contains(declared.get(i))));
    }
    return new Summary(
        handling(Watched.RECEIVER, false),
        parameters,
        gives,
        fields(),
        analysis.leftHeld(),
        analysis.translation().released());
  }

  private Traces traces(int position) {
    return traces.computeIfAbsent(position, key -> new Traces());
  }

  private void result(Observation seen) {
    Integer position = watched.positions().get(seen.part().origin());
    Set<Element> fields = analysis.fields(seen.holders().keySet());
    Ownership ownership = seen.part().ownership();
    boolean itself = seen.link() == Link.SAME;
    returned.addAll(fields);
    if (position != null) {
      Traces given = traces(position);
      given.result = Handling.either(given.result, seen.link());
      if (seen.paid()) {
        given.at(Step.Moment.RETURN).add(Handling.End.KEPT);
      }
    }
    if (!fields.isEmpty() || position != null) {
      // A wrapper is what it is, whoever has what it wraps.
      if (itself) {
        gives.add(position == null ? Summary.Gives.FIELD : Summary.Gives.GIVEN);
      }
    } else if (ownership.isUnclear() || (ownership.isOwned() && seen.paid())) {
      if (!seen.link().isDoubtful()) {
        gives.add(seen.paid() ? Summary.Gives.REGISTERED : Summary.Gives.UNCLEAR);
      }
    } else if (ownership.isOwned()) {
      gives.add(
          ownership == Ownership.DORMANT && !seen.tally().opened()
              ? Summary.Gives.EMPTY
              : Summary.Gives.NEW);
    } else if (itself) {
      gives.add(ownership == Ownership.HOLLOW ? Summary.Gives.HOLLOW : Summary.Gives.SHARED);
    }
  }

  private void end(Observation seen) {
    Variable origin = seen.part().origin();
    Integer position = watched.positions().get(origin);
    if (position == null) {
      return;
    }
    Traces given = traces(position);
    Step.Moment moment = seen.step().moment();
    if (origin.equals(watched.counter())) {
      long least =
          Math.min(
              moment == Step.Moment.RETURN ? seen.tally().min() : 1,
              given.runs == null ? 1 : given.runs.min());
      long most = Math.max(seen.tally().max(), given.runs == null ? 0 : given.runs.max());
      given.runs = new Usage(least, Math.max(most, 1));
      return;
    }
    given.acts.addAll(analysis.solution().acts().getOrDefault(origin, Set.of()));
    Map<Element, Link> fields = new LinkedHashMap<>();
    seen.holders()
        .forEach(
            (name, link) ->
                analysis.fields(List.of(name)).forEach(field -> fields.put(field, link)));
    Handling.End end = Handling.End.OPEN;
    if (seen.tally().mayHaveEnded() && !given.acts.contains(Act.GIVE)) {
      end = Handling.End.CLOSED;
    } else if (!fields.isEmpty() && (moment == Step.Moment.RETURN || !member.constructs())) {
      end = Handling.End.HELD;
      given.fields.putAll(fields);
    } else if (seen.paid()
        && (given.result == null
            || moment != Step.Moment.RETURN
            || given.acts.contains(Act.STORE))) {
      end = given.acts.stream().anyMatch(Act::releases) ? Handling.End.CLOSED : Handling.End.KEPT;
    }
    given.at(moment).add(end);
  }

  private Handling handling(int position, boolean managed) {
    if (!watched.follows(position)) {
      return Handling.UNKNOWN;
    }
    Traces given = traces(position);
    boolean taken =
        given.acts.stream()
            .anyMatch(
                act -> act.pays() && act != Act.PRESUME && act != Act.MOVE && act != Act.RETURN);
    Set<Handling.End> declared = given.at(Step.Moment.DECLARED_THROW);
    return new Handling(
        true,
        taken || managed || !given.fields.isEmpty(),
        given.at(Step.Moment.RETURN),
        declared.isEmpty() ? given.at(Step.Moment.OTHER_THROW) : declared,
        given.fields,
        given.result,
        given.acts.contains(Act.OPEN),
        given.runs != null && given.runs.max() <= 1 ? given.runs : null);
  }

  private FieldEffects fields() {
    Map<Element, Site> overwritten = new HashMap<>();
    boolean helper =
        member.declared() != null && member.declared().getModifiers().contains(Modifier.PRIVATE);
    for (Finding finding : analysis.solution().findings()) {
      Element field = analysis.lostField(finding);
      Site at = finding instanceof Finding.Leaked leak ? leak.at() : null;
      if (field != null && at != null && helper) {
        overwritten.putIfAbsent(field, at);
      }
    }
    Set<Element> filled = new LinkedHashSet<>(analysis.translation().refilled());
    filled.removeAll(analysis.emptied());
    analysis.filled().forEach(filled::addAll);
    filled.addAll(analysis.fields(analysis.solution().fields().stocked()));
    Solution.Fields fields = analysis.solution().fields();
    return new FieldEffects(
        analysis.emptied(),
        analysis.ended(),
        analysis.fields(fields.closed()),
        analysis.fields(fields.usable()),
        analysis.translation().assigned(),
        filled,
        returned,
        analysis.actedOn(Act::releases),
        analysis.actedOn(act -> act == Act.TOUCH),
        overwritten);
  }

  /** For a member that was solved with {@link Probe#SECRETS}. */
  Secrecy secrecy() {
    Map<Integer, Set<String>> shown = new TreeMap<>();
    Map<Integer, Set<Route>> carried = new TreeMap<>();
    Set<Secrecy.Revealed> given = new LinkedHashSet<>();
    for (Observation seen : analysis.solution().observations()) {
      Variable origin = seen.part().origin();
      Integer position = watched.positions().get(origin);
      Step.Moment moment =
          seen.part().budget().kind() == Budget.Kind.SECRET
              ? seen.step().moment()
              : Step.Moment.RETURN;
      if (moment == Step.Moment.SHOWN && position != null && seen.route().isVisible()) {
        shown.computeIfAbsent(position, key -> new TreeSet<>()).add(seen.route().taken());
      } else if (moment == Step.Moment.RESULT && position != null) {
        carried.computeIfAbsent(position, key -> new LinkedHashSet<>()).add(seen.route());
      } else if (moment == Step.Moment.RESULT) {
        given.add(new Secrecy.Revealed(origin.name(), seen.part().budget().what(), seen.route()));
      }
    }
    return new Secrecy(shown, carried, given);
  }
}
