package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.validation.Validating.VALIDATOR;
import static dev.graded.validation.Validating.secret;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Hibernate Validator 9 on the module path. */
class ClosedModuleTest {
  private static final String NAME = "org.hibernate.validator";
  private static final String EL = "org.apache.tomcat.embed.el";

  /** Takes both ways into a box, and needs the internals. */
  public static final class Probe implements IntSupplier {
    record Card(Box<Secret, @Size(min = 13) String> number) {}

    @Override
    public int getAsInt() {
      return VALIDATOR.validate(secret(List.of(new Card(secret("1"))))).size();
    }
  }

  /** Needs no internals. */
  public static final class PlainProbe implements IntSupplier {
    @Override
    public int getAsInt() {
      var inner = new CascadeTest.Order(secret(new CascadeTest.Card("hunter2", 0)));
      return Validating.violations(new CascadeTest.Order(secret(inner))).size();
    }
  }

  /** Their module, and a loader of everything else. */
  private record Layer(ModuleLayer.Controller control, Module theirs, URLClassLoader ours) {}

  @TestFactory
  Stream<DynamicTest> withNoOptions() throws IOException, ClassNotFoundException {
    URLClassLoader ours = layer().ours();
    return Stream.of(ours.loadClass(ClosedCases.class.getName()).getDeclaredMethods())
        .filter(each -> Modifier.isPublic(each.getModifiers()))
        .map(
            each ->
                dynamicTest(
                    each.getName(), () -> Validating.within(ours, () -> each.invoke(null))));
  }

  @Test
  void theErrorGivesOptionsThatMakeItWorkAndAPartOfThemDoesNoHarm()
      throws IOException, ReflectiveOperationException {
    Layer layer = layer();
    try (URLClassLoader ours = layer.ours()) {
      String advice =
          assertThrows(RuntimeException.class, () -> Validating.run(ours, Probe.class))
              .getMessage();
      // The longest is needed only to report, so that its lack shows in the midst of the work.
      List<String> packages =
          Pattern.compile("--add-opens " + NAME + "/(.*)=ALL-UNNAMED")
              .matcher(advice)
              .results()
              .map(option -> option.group(1))
              .sorted(Comparator.comparingInt(String::length))
              .toList();
      for (String each : packages) {
        layer.control().addOpens(layer.theirs(), each, ours.getUnnamedModule());
        assertThat(Validating.run(ours, PlainProbe.class)).isEqualTo(2);
      }
      assertThat(Validating.run(ours, Probe.class)).isEqualTo(1);
    }
  }

  private static Layer layer() throws IOException {
    ModuleFinder jars =
        ModuleFinder.of(
            Validating.classPath().stream()
                .filter(
                    path ->
                        path.getFileName()
                            .toString()
                            .matches("(hibernate|jakarta|jboss|classmate|tomcat).*jar"))
                .toArray(Path[]::new));
    assumeFalse(jars.find(NAME).orElseThrow().descriptor().isAutomatic());
    Configuration modules =
        ModuleLayer.boot().configuration().resolve(jars, ModuleFinder.of(), Set.of(NAME, EL));
    ModuleLayer.Controller control =
        ModuleLayer.defineModulesWithOneLoader(
            modules, List.of(ModuleLayer.boot()), ClassLoader.getPlatformClassLoader());
    Module theirs = control.layer().findModule(NAME).orElseThrow();
    // It asks for the expression language by the name of another jar.
    control.addReads(theirs, control.layer().findModule(EL).orElseThrow());
    return new Layer(
        control, theirs, Validating.loader(Validating.classPath(), theirs.getClassLoader()));
  }
}
