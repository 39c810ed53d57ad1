package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;

/** Hibernate Validator 9 on the module path. */
class ClosedModuleTest {
  private static final String NAME = "org.hibernate.validator";

  /** Takes both ways into a box. */
  public static final class Probe implements IntSupplier {
    record Card(Box<Secret, @Size(min = 13) String> number) {}

    @Override
    public int getAsInt() {
      return Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory()
          .getValidator()
          .validate(Box.of(Secret.class, List.of(new Card(Box.of(Secret.class, "1")))))
          .size();
    }
  }

  @Test
  void theErrorGivesOptionsThatMakeItWork() throws IOException, ReflectiveOperationException {
    ModuleFinder jars =
        ModuleFinder.of(
            Validating.classPath().stream()
                .filter(
                    path ->
                        path.getFileName()
                            .toString()
                            .matches("(hibernate|jakarta|jboss|classmate).*jar"))
                .toArray(Path[]::new));
    assumeFalse(jars.find(NAME).orElseThrow().descriptor().isAutomatic());
    Configuration modules =
        ModuleLayer.boot().configuration().resolve(jars, ModuleFinder.of(), Set.of(NAME));
    ModuleLayer.Controller control =
        ModuleLayer.defineModulesWithOneLoader(
            modules, List.of(ModuleLayer.boot()), ClassLoader.getPlatformClassLoader());
    Module theirs = control.layer().findModule(NAME).orElseThrow();
    try (URLClassLoader ours = Validating.loader(Validating.classPath(), theirs.getClassLoader())) {
      String advice =
          assertThrows(RuntimeException.class, () -> Validating.run(ours, Probe.class))
              .getMessage();
      Pattern.compile("--add-opens " + NAME + "/(.*)=ALL-UNNAMED")
          .matcher(advice)
          .results()
          .forEach(option -> control.addOpens(theirs, option.group(1), ours.getUnnamedModule()));
      assertThat(Validating.run(ours, Probe.class)).isEqualTo(1);
    }
  }
}
