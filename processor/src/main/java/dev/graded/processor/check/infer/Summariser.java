package dev.graded.processor.check.infer;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.FieldEffects;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.rules.Analysis;
import dev.graded.processor.check.rules.Watch;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Observation;
import dev.graded.processor.check.solve.Solution;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Reads a member's summary off its solution. */
final class Summariser {
  private final Analysis analysis;
  private final Member member;
  private final Watch watch;

  Summariser(Analysis analysis) {
    this.analysis = analysis;
    this.member = analysis.member();
    this.watch = analysis.translation().watch();
  }

  Summary summary() {
    List<? extends Element> declared =
        member.declared() instanceof ExecutableElement method ? method.getParameters() : List.of();
    boolean[] taken = new boolean[declared.size()];
    Set<Summary.Gives> gives = EnumSet.noneOf(Summary.Gives.class);
    if (watch.returnsAField()) {
      gives.add(Summary.Gives.FIELD);
    }
    for (Observation seen : analysis.solution().observations()) {
      boolean inField = !analysis.fields(seen.holders().keySet()).isEmpty();
      if (seen.step().label().equals(Watch.AS_RESULT)) {
        gives.add(inField && seen.link() == Link.SAME ? Summary.Gives.FIELD : Summary.Gives.OTHER);
      } else {
        taken[watch.position(seen.step().place().variable())] |=
            inField || isTaken(seen.part().origin());
      }
    }
    List<Summary.Handling> parameters = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      // What a try makes from a parameter may close it in a way that no contract tells.
      parameters.add(new Summary.Handling(taken[i] || member.managed().contains(declared.get(i))));
    }
    return new Summary(parameters, gives, fields());
  }

  private boolean isTaken(Variable origin) {
    return analysis.solution().acts().getOrDefault(origin, Set.of()).stream()
        .anyMatch(act -> act.pays() && act != Act.PRESUME && act != Act.MOVE && act != Act.RETURN);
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
    Solution.Fields fields = analysis.solution().fields();
    return new FieldEffects(
        analysis.emptied(),
        analysis.fields(fields.ended()),
        analysis.fields(fields.closed()),
        analysis.fields(fields.usable()),
        analysis.translation().assigned(),
        overwritten);
  }
}
