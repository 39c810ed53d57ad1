/** Linear and graded types for ordinary Java. */
module dev.graded {
  requires static org.jspecify;

  exports dev.graded;
  exports dev.graded.grade;
  exports dev.graded.runtime;
}
