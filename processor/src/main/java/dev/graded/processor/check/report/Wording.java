package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Puts the findings about one body into words, at most one for each variable. */
public final class Wording {
  private Wording() {}

  public static List<Message> of(Body body, List<Finding> findings) {
    if (findings.isEmpty()) {
      return List.of();
    }
    Titles titles = new Titles(body);
    List<Message> messages = new ArrayList<>();
    Set<List<Object>> faulty = new HashSet<>();
    for (Finding finding : findings) {
      Variable.Declaration origin = finding.part().origin().declaration();
      Variable.Declaration owner = ownerOf(finding).declaration();
      if (finding instanceof Finding.Misused shown && shown.kind() == Finding.Kind.SECRET_SHOWN) {
        Step.Use step = shown.step();
        if (!origin.silent()) {
          messages.add(
              new Message(
                      step.at(),
                      Misuse.SECRET_SHOWN,
                      step.by(),
                      origin.name(),
                      shown.part().budget().what())
                  .about(origin.name(), null));
        }
      } else if (!origin.silent()
          && !owner.silent()
          && !faulty.contains(key(origin))
          && faulty.add(key(owner))) {
        faulty.add(key(origin));
        String title = titles.of(finding);
        Message message =
            finding instanceof Finding.Misused misused
                ? new MisuseWording(misused, title).message().about(owner.name(), null)
                : new LeakWording((Finding.Leaked) finding, title).message();
        if (!finding.part().budget().isPlain()
            || !isForOtherTools(List.of(message.at(), origin.site(), owner.site()))) {
          messages.add(message);
        }
      }
    }
    return messages;
  }

  /** Eclipse and IntelliJ take this key for a resource that is left open on purpose. */
  private static boolean isForOtherTools(List<Site> sites) {
    return sites.stream().anyMatch(site -> site.suppresses("resource"));
  }

  // A finally block or a counted loop is lowered several times, so its variables have copies.
  private static List<Object> key(Variable.Declaration variable) {
    return List.of(variable.site(), variable.name());
  }

  static Variable ownerOf(Finding finding) {
    return Objects.requireNonNullElse(finding.owner(), finding.part().origin());
  }

  /** What a value allows, as the words after "it is". */
  static String rule(Budget budget) {
    return budget.what() + ", so it " + budget.limit();
  }

  static boolean isDeferred(Step.Use step, Part part) {
    return step.repetition().isDeferred(part.origin());
  }

  /** Why a step does not happen exactly once. */
  static String cause(Step.Use step, Part part) {
    String why =
        isDeferred(step, part) ? "as it is in a lambda or inner class" : step.repetition().why();
    return why.isEmpty() ? "" : ", " + why;
  }
}
