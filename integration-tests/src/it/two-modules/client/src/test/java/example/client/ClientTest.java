package example.client;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.grade.Twice;
import example.library.Batch;
import example.library.BatchPull;
import example.library.Receipts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClientTest {
  @Test
  void pushGoesThroughATypeFromAnotherJar() {
    var shipment = new Shipment<>(new Batch<>(List.of("a")), new Batch<>(List.of("b", "c")));
    Shipment<Box<Once, String>> parts = ShipmentPush.push(Box.of(Once.class, shipment));
    assertEquals(shipment.first(), BatchPull.pull(parts.first()).get());
    assertEquals(shipment.second(), BatchPull.pull(parts.second()).get());
  }

  @Test
  void aRequirementFromAnotherJarIsMet() {
    assertEquals("paid|paid", Receipts.print(Box.of(Twice.class, "paid")));
  }
}
