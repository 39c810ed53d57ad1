/** Linear and graded types for ordinary Java. */
@SuppressWarnings("module") // The integrations are built after this module.
module dev.graded {
  requires static jakarta.validation;
  requires static org.jspecify;

  // A validator reads one private getter of a box, and may be on the class path.
  opens dev.graded.internal;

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
