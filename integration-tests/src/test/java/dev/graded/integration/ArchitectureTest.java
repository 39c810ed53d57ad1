package dev.graded.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses GRADED =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/shaded/"))
          .importPackages("dev.graded");

  @Test
  void theProcessorRunsOneWayWithTheCheckerBesideIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("entry")
        .definedBy("dev.graded.processor")
        .layer("read")
        .definedBy("..processor.read..")
        .layer("model")
        .definedBy("..processor.model..")
        .layer("derive")
        .definedBy("..processor.derive..")
        .layer("emit")
        .definedBy("..processor.emit..")
        .layer("check")
        .definedBy("..processor.check..")
        .layer("message")
        .definedBy("..processor.message..")
        .whereLayer("entry")
        .mayOnlyAccessLayers("read", "model", "derive", "emit", "message")
        .whereLayer("read")
        .mayOnlyAccessLayers("model", "message")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("derive")
        .mayOnlyAccessLayers("model", "message")
        .whereLayer("emit")
        .mayOnlyAccessLayers("model", "derive")
        .whereLayer("check")
        .mayOnlyAccessLayers("read", "message")
        .whereLayer("message")
        .mayNotAccessAnyLayer()
        .check(GRADED);
  }

  @Test
  void theCheckerRunsOneWayFromTreesToMessages() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("plugin")
        .definedBy("..processor.check")
        .layer("contract")
        .definedBy("..check.contract")
        .layer("lower")
        .definedBy("..check.lower")
        .layer("body")
        .definedBy("..check.body")
        .layer("solve")
        .definedBy("..check.solve")
        .layer("proof")
        .definedBy("..check.proof")
        .layer("report")
        .definedBy("..check.report")
        .layer("stores")
        .definedBy("..check.stores")
        .layer("graph")
        .definedBy("..check.graph")
        .layer("types")
        .definedBy("..check.types")
        .layer("text")
        .definedBy("..check.text")
        .layer("flow")
        .definedBy("..check.flow")
        .layer("rules")
        .definedBy("..check.rules")
        .layer("infer")
        .definedBy("..check.infer")
        .layer("review")
        .definedBy("..check.review")
        .whereLayer("plugin")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("graph")
        .mayNotAccessAnyLayer()
        .whereLayer("types")
        .mayNotAccessAnyLayer()
        .whereLayer("flow")
        .mayOnlyAccessLayers("graph", "types")
        .whereLayer("lower")
        .mayOnlyAccessLayers("flow", "graph", "types")
        .whereLayer("contract")
        .mayOnlyAccessLayers("body", "proof", "graph", "text", "types")
        .whereLayer("rules")
        .mayOnlyAccessLayers("flow", "contract", "body", "solve", "proof", "graph", "types")
        .whereLayer("infer")
        .mayOnlyAccessLayers(
            "flow", "rules", "contract", "body", "solve", "proof", "graph", "types")
        .whereLayer("review")
        .mayOnlyAccessLayers("text")
        .whereLayer("text")
        .mayNotAccessAnyLayer()
        .whereLayer("body")
        .mayOnlyAccessLayers("graph")
        .whereLayer("solve")
        .mayOnlyAccessLayers("body", "graph")
        .whereLayer("proof")
        .mayNotAccessAnyLayer()
        .whereLayer("stores")
        .mayOnlyAccessLayers("contract", "lower", "flow", "types")
        .whereLayer("report")
        .mayOnlyAccessLayers("solve", "body", "graph")
        .check(GRADED);
  }

  @Test
  void theMiddleOfTheCheckerKnowsNoCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..check.body", "..check.solve", "..check.proof", "..check.report", "..check.graph")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax..", "com.sun..")
        .check(GRADED);
  }

  @Test
  void flowsRulesAndContractsKnowElementsAndTypesButNoTrees() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..check.contract", "..check.flow", "..check.rules", "..check.infer", "..check.types")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun..")
        .check(GRADED);
  }

  @Test
  void theModelAndTheDerivationKnowNoCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage("..processor.model..", "..processor.derive..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax..", "com.sun..")
        .check(GRADED);
  }

  @Test
  void onlyTheEmitterKnowsJavaPoet() {
    onlyIn("..processor.emit..", "..javapoet..");
  }

  @Test
  void inTheProcessorOnlyTheReviewKnowsGson() {
    noClasses()
        .that()
        .resideInAPackage("..processor..")
        .and()
        .resideOutsideOfPackage("..check.review")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..gson..")
        .check(GRADED);
  }

  @Test
  void onlyTheCheckerKnowsJavacSoThatTheProcessorRunsElsewhere() {
    onlyIn("..processor.check..", "com.sun.source..");
  }

  @Test
  void nothingNeedsJavacsInternals() {
    noClasses().should().dependOnClassesThat().resideInAPackage("com.sun.tools..").check(GRADED);
  }

  @Test
  void theGradeAlgebraStandsAlone() {
    classes()
        .that()
        .resideInAPackage("dev.graded.grade")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.graded.grade", "java..", "org.jspecify..")
        .check(GRADED);
  }

  @Test
  void theProcessorUsesOnlyExportedPackages() {
    noClasses()
        .that()
        .resideInAPackage("dev.graded.processor..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.graded.internal..")
        .check(GRADED);
  }

  private static void onlyIn(String owner, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(GRADED);
  }
}
