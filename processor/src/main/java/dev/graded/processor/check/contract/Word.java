package dev.graded.processor.check.contract;

import java.util.List;
import java.util.Locale;

/** The vocabulary of contract files. Users store these words, so none may change its meaning. */
public enum Word {
  LINEAR(Topic.TYPE),
  RESOURCE(Topic.TYPE),
  CONTAINER(Topic.TYPE),
  RECLOSES(Topic.REPEATED_CLOSE),

  IGNORES(Topic.ARGUMENT, Topic.RECEIVER),
  INSPECTS(Topic.ARGUMENT, Topic.RECEIVER),
  BORROWS(Topic.ARGUMENT, Topic.RECEIVER),
  SETTLES(Topic.ARGUMENT, Topic.RECEIVER),
  LOOKS(Topic.ARGUMENT),
  TAKES(Topic.ARGUMENT),
  WRAPS(Topic.ARGUMENT, Topic.RESULT),
  RETURNS(Topic.ARGUMENT),
  ADDS(Topic.ARGUMENT),
  STUBS(Topic.ARGUMENT),
  VISITS(Topic.ARGUMENT),

  ONCE(Topic.RUNS),
  AT_MOST_ONCE(Topic.RUNS),
  EITHER(Topic.RUNS),

  SHOWS(Topic.SECRECY),
  CARRIES(Topic.SECRECY),

  STORES(Topic.STORAGE),

  CLOSES(Topic.RECEIVER, Topic.ARGUMENT),
  CONSUMES(Topic.RECEIVER),
  OPENS(Topic.RECEIVER),
  TESTS_OPEN(Topic.RECEIVER),
  TESTS_CLOSED(Topic.RECEIVER),

  NEW(Topic.RESULT),
  REMOVED(Topic.RESULT),
  LENT(Topic.RESULT),
  ALIAS(Topic.RESULT),
  ITEM(Topic.RESULT),
  MOCK(Topic.RESULT),
  FREE(Topic.RESULT, Topic.TYPE);

  /** A question that a word answers. A line may answer each only once. */
  enum Topic {
    TYPE,
    REPEATED_CLOSE,
    ARGUMENT,
    RUNS,
    SECRECY,
    STORAGE,
    RECEIVER,
    RESULT
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Topic> topics;

  Word(Topic... topics) {
    this.topics = List.of(topics);
  }

  boolean answers(Topic topic) {
    return topics.contains(topic);
  }

  /** The word as a file spells it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
