package example.library;

import dev.graded.grade.Labels;

@Labels("pin")
public interface Pin {}
