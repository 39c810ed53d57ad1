package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.grade.Grade;
import dev.graded.sample.patients.FrontDesk;
import dev.graded.sample.patients.Medical;
import dev.graded.sample.patients.Patient;
import dev.graded.sample.patients.Prescription;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrontDeskTest {
  private static final List<Prescription> DRUGS = List.of(new Prescription("insulin", 40));

  private final Log log = new Log();
  private final FrontDesk desk = new FrontDesk(log.out);
  private final Box<Medical, Patient> tidied =
      desk.tidyPhone(desk.admit(new Patient("Someone", "+1 (555) 01-99", DRUGS)));

  @Test
  void onlyThePhoneChanges() {
    assertThat(tidied.reveal(Medical.class)).isEqualTo(new Patient("Someone", "+15550199", DRUGS));
  }

  @Test
  void theRebuiltRecordStillTakesEveryLabel() {
    assertThrows(GradeException.class, () -> tidied.reveal(Grade.labels("pii")));
  }

  @Test
  void theLogShowsOnlyWhatIsMarkedShown() {
    assertThat(log.lines())
        .contains(
            "admitted Patient[name=_, phone=_, prescriptions=[Prescription[drug=_, milligrams=40]]]");
    assertThat(log.lines().toString()).doesNotContainMatch("Someone|555|insulin");
  }
}
