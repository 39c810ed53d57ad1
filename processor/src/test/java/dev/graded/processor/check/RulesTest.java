package dev.graded.processor.check;

import static dev.graded.processor.check.Programs.checkFile;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Each file holds accepted and rejected programs, one a line. */
class RulesTest {
  @Test
  void usesAddUpAlongEveryKindOfStatement() {
    checkFile("Statements");
  }

  @Test
  void everyKindOfExpressionPaysForWhatItMentions() {
    checkFile("Expressions");
  }

  @Test
  void boxesKeepToTheirGradesAndRequirements() {
    checkFile("Grades");
  }

  @Test
  void resourcesAreClosedOnceWholeOrPartByPart() {
    checkFile("Resources");
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void patternsAndGuardsTakeValuesApart() {
    checkFile("Patterns");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void unnamedVariablesAndConstructorProloguesAreChecked() {
    checkFile("Unnamed");
  }
}
