package dev.graded.grade;

/** The grade that allows just what both {@code R} and {@code S} allow. */
public interface Meet<R, S> {}
