package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.model.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What the code for one graded type may call of the code for another in its package.
 *
 * @param direct the combinators whose class has the method {@link #entry}
 * @param deep whether those methods take a depth
 */
public record Peer(
    String prefix,
    String simpleName,
    List<Integer> elements,
    Set<Combinator> direct,
    boolean deep) {
  /** The suffix of the class that describes a type to the runtime. */
  public static final String LAYOUT = "_Layout";

  public static Peer of(Plan plan) {
    Subject subject = plan.subject();
    return new Peer(
        subject.prefix(),
        subject.simpleName(),
        plan.elements(),
        plan.elements().isEmpty() ? Set.of() : plan.direct(),
        plan.deep().contains(subject.root()));
  }

  /** The name of a combinator's public method. */
  public static String verb(Combinator combinator) {
    return combinator == Combinator.COPY_SHAPE
        ? "copyShape"
        : combinator.name().toLowerCase(Locale.ROOT);
  }

  /** The package-private method at which a combinator's recursion over this type starts. */
  public String entry(Combinator combinator) {
    // An overload of pullMeet would change how method references to it are inferred.
    return verb(combinator) + simpleName + (simpleName.equals("Meet") ? "_" : "");
  }
}
