package dev.graded.sample.export;

import dev.graded.Box;
import dev.graded.Push;
import dev.graded.Strict;
import dev.graded.grade.Once;
import dev.graded.sample.billing.Bank;
import dev.graded.sample.patients.Medical;
import dev.graded.sample.patients.Patient;
import dev.graded.sample.patients.PatientPush;
import java.io.IOException;
import java.util.List;

/** Does not compile, on purpose. The sample prints what javac says of it. */
@Strict
class Mistakes {
  void logAName(Box<Medical, Patient> patient) {
    System.out.println(PatientPush.push(patient).name().get());
  }

  void retryWithTheSameToken(Bank bank, Box<Once, String> token) {
    try {
      bank.reserve(token.get(), 4200);
    } catch (RuntimeException timeout) {
      bank.reserve(token.get(), 4200);
    }
  }

  void skipTheCleanUp(ExportJob job, boolean cancelled) throws IOException {
    if (!cancelled) {
      ExportJobDrop.drop(job);
    }
  }

  void writeAfterClosing(TextFile file) throws IOException {
    file.close();
    file.line("total");
  }

  void leakIfTheDiskIsFull(Disk disk) throws IOException {
    TextFile file = new TextFile(disk, "total.txt");
    file.line("total");
    file.close();
  }

  int forgetThePushedTokens(Box<Once, List<String>> voucherCodes) {
    List<Box<Once, String>> vouchers = Push.list(voucherCodes);
    return vouchers.size();
  }

  void logWhatWasRevealed(Box<Medical, Patient> patient) {
    System.out.println("admitted " + patient.reveal(Medical.class).name());
  }
}
