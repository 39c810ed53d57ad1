/** Linear and graded types for ordinary Java. */
@SuppressWarnings("module") // The integrations are built after this module.
module dev.graded {
  requires static org.jspecify;

  exports dev.graded;
  exports dev.graded.grade;
  exports dev.graded.runtime;
  exports dev.graded.internal to
      dev.graded.jackson2,
      dev.graded.jackson3,
      dev.graded.validation,
      dev.graded.hibernate,
      dev.graded.spring;
}
