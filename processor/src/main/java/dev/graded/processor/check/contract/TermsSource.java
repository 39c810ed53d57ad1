package dev.graded.processor.check.contract;

import org.jspecify.annotations.Nullable;

/** Something that may know what a call does. Null leaves the question to the next source. */
interface TermsSource {
  Terms.@Nullable Handover receiver(Question call, Question.Given receiver);

  Terms.@Nullable Handover argument(Question call, int index, Question.Given argument);

  Terms.@Nullable Result result(Question call);
}
