package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.solve.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the source calls a value. */
final class Titles {
  private static final int MOST_OTHER_NAMES = 3;

  private final List<Step.Assign> assignments = new ArrayList<>();

  Titles(Body body) {
    for (Block<Step> block : body.blocks()) {
      for (Step step : block.steps()) {
        if (step instanceof Step.Assign assign && !assign.sources().isEmpty()) {
          assignments.add(assign);
        }
      }
    }
  }

  /** The name under which its owner has it, and the others under which the code may know it. */
  String of(Finding finding) {
    Part part = finding.part();
    Map<Variable, String> names = names(part);
    // What is misused after its variables have ended is still best known by one of them.
    Variable owner =
        finding.owner() != null || finding instanceof Finding.Leaked
            ? finding.owner()
            : names.keySet().stream().filter(Variable::isOwner).findFirst().orElse(null);
    Variable origin = part.origin();
    String main =
        names.getOrDefault(owner == null ? origin : owner, owner == null ? "" : owner.name());
    Set<String> others = new LinkedHashSet<>();
    if (!origin.declaration().lender().isEmpty()) {
      others.add(origin.declaration().lender());
    }
    names.forEach(
        (variable, name) -> {
          boolean written = variable.kind() != Variable.Kind.TEMPORARY;
          if ((written || (variable.equals(origin) && part.ownership().isBorrowed()))
              && !name.equals(main)
              && others.size() < MOST_OTHER_NAMES) {
            others.add(name);
          }
        });
    return others.isEmpty() ? main : main + " (also called " + String.join(", ", others) + ")";
  }

  /** Each variable that some assignment makes a name for the part, with the accessors after it. */
  private Map<Variable, String> names(Part part) {
    Map<Variable, String> names = new LinkedHashMap<>();
    Map<Variable, String> paths = new HashMap<>(Map.of(part.origin(), part.path()));
    names.put(part.origin(), part.origin().name() + part.path());
    for (Step.Assign assign : assignments) {
      for (Step.Source source : assign.sources()) {
        Place place = source.place();
        String path = paths.get(place.variable());
        if (path != null && source.link().compareTo(Link.PERHAPS) < 0 && place.covers(part)) {
          String rest =
              place.part() == null ? path : part.path().substring(place.part().path().length());
          paths.putIfAbsent(assign.variable(), rest);
          names.putIfAbsent(assign.variable(), assign.variable().name() + rest);
        }
      }
    }
    return names;
  }
}
