package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.graded.Box;
import dev.graded.grade.Secret;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTest {
  @Test
  void derivedClassesRun() {
    Patient patient = new Patient("name", List.of("latex"));
    PatientBoxed<Secret> parts = PatientPush.push(Box.of(Secret.class, patient));
    assertEquals(patient, PatientPull.pull(parts).reveal(Secret.class));
    assertEquals("Patient(_, [_])", PatientCopyShape.shapeOf(patient).toString());
  }

  @Test
  void nothingButTheAnnotationsJarReachesTheClassPath() {
    for (String name :
        List.of(
            "/dev/graded/processor/GradedProcessor.class",
            "/com/palantir/javapoet/JavaFile.class",
            "/com/google/auto/service/AutoService.class",
            "/org/jspecify/annotations/Nullable.class")) {
      assertNull(PlainTest.class.getResource(name), name);
    }
  }
}
