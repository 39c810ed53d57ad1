package dev.graded.sample;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.grade.Once;
import dev.graded.sample.billing.Keypad;
import dev.graded.sample.billing.Page;
import dev.graded.sample.billing.Pin;
import dev.graded.sample.billing.Till;
import dev.graded.sample.billing.Vouchers;
import dev.graded.sample.billing.VouchersCopyShape;
import dev.graded.sample.billing.VouchersFunctor;
import dev.graded.sample.billing.VouchersPush;
import dev.graded.sample.classics.Classics;
import dev.graded.sample.export.StockExport;
import dev.graded.sample.patients.FrontDesk;
import dev.graded.sample.patients.Medical;
import dev.graded.sample.patients.Patient;
import dev.graded.sample.patients.Prescription;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A day at a small clinic: a patient is admitted, a bill is paid, and the stock is exported. */
public final class Clinic {
  private final PrintStream out;

  Clinic(PrintStream out) {
    this.out = out;
  }

  /** Runs the day. The export goes to a temporary folder, which is removed afterwards. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("clinic");
    try {
      new Clinic(System.out).day(folder);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  void day(Path folder) throws IOException {
    out.println("== Secrets: a record stays labelled");
    admit();
    out.println("\n== Budgets: three guesses, one token, three tries");
    enterPin();
    bill();
    redeem();
    out.println("\n== Resources: each file is closed once");
    export(folder);
    out.println("\n== The classic examples");
    Classics.show(out);
    out.println("\n== Mistakes: what javac says of src/mistakes");
    out.print(mistakes());
  }

  private void admit() {
    FrontDesk desk = new FrontDesk(out);
    List<Prescription> drugs =
        List.of(new Prescription("metformin", 500), new Prescription("ramipril", 5));
    Box<Medical, Patient> patient =
        desk.tidyPhone(desk.admit(new Patient("Test Patient", "(555) 01-00", drugs)));
    out.println("rebuilt: " + patient);
    out.println("phone, with a clearance: " + patient.reveal(Medical.class).phone());
  }

  private void enterPin() {
    Iterator<String> entries = List.of("0000", "1111", "2222", "4711").iterator();
    boolean unlocked = Keypad.unlock(Box.of(Pin.class, "4711"), entries::next);
    out.println("PIN accepted: " + unlocked + "; never asked for: " + entries.next());
  }

  private void bill() {
    Till till = new Till(new BusyBank(2, out));
    // The compiler does not count what is looked up by a key, so the box refuses the second use.
    Map<String, Box<Once, String>> sessions = new HashMap<>();
    sessions.put("visit", Box.of(Once.class, "card-token"));
    for (int click = 1; click <= 2; click++) {
      try {
        out.println(
            "click " + click + ": " + till.pay(sessions.get("visit"), 4200).orElse("unpaid"));
      } catch (GradeException refusal) {
        out.println("click " + click + ": " + refusal.getMessage());
      }
    }
  }

  private void redeem() {
    Vouchers<String> batch = new Vouchers<>("Mutual", new Page<>(3, List.of("v-1", "v-2")));
    out.println("received " + VouchersCopyShape.redacted(batch));
    Vouchers<Box<Once, String>> each = VouchersPush.push(Box.of(Once.class, batch));
    out.println("redeemed once each: " + VouchersFunctor.map(each, Box::get).codes());
  }

  private void export(Path folder) {
    Map<String, List<String>> stock = new LinkedHashMap<>();
    stock.put("east", List.of("gauze", "saline"));
    stock.put("west", List.of("gloves"));
    try {
      StockExport.run(stock, new FaultyDisk(folder, Set.of("east.txt"), out));
    } catch (IOException failure) {
      out.println("export failed: " + failure.getMessage());
    }
  }

  /** What javac prints for the sources in {@code src/mistakes}. A test keeps it true. */
  static String mistakes() throws IOException {
    try (InputStream in = requireNonNull(Clinic.class.getResourceAsStream("mistakes.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
