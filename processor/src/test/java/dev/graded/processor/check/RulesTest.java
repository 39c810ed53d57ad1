package dev.graded.processor.check;

import static dev.graded.processor.check.Programs.checkFile;

import dev.graded.processor.GradedProcessor;
import javax.annotation.processing.Processor;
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
  void aValueIsFollowedUnderEachOfItsNames() {
    checkFile("Names");
  }

  @Test
  void eachIdiomIsAcceptedAndItsUnsafeTwinIsNot() {
    checkFile("Idioms");
  }

  @Test
  void loggersAssertionsAndMocksKeepToTheirContracts() {
    checkFile("Libraries");
  }

  @Test
  void whatLombokWritesGetsNoMessage() throws ReflectiveOperationException {
    checkFile(
        "Lombok",
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance());
  }

  @Test
  void derivedCodeGetsRoundNoRule() {
    checkFile("Derived", new GradedProcessor());
  }

  @Test
  void strictCodeFollowsExceptionsUnmarkedResourcesContainersAndFields() {
    checkFile("Strict");
  }

  @Test
  void aFinallyBlockOrALaterOperandActsWhenJavaSaysSo() {
    checkFile("Order");
  }

  @Test
  void aWrapperClosesOnlyWhatItsContractSays() {
    checkFile("Wrappers");
  }

  @Test
  void suppressionsFixturesAndTestedFieldsAreUnderstood() {
    checkFile("Accepted");
  }

  @Test
  void aRevealedSecretMayNotBeShown() {
    checkFile("Secrets");
  }

  @Test
  void aBoxMayNotBeStoredAsItIs() {
    checkFile("Stores");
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
