package dev.graded.sample.billing;

import dev.graded.grade.Labels;
import dev.graded.grade.Uses;

/** The grade of a card's PIN: it is secret, and may be guessed at three times. */
@Uses(max = 3)
@Labels("pin")
public interface Pin {}
