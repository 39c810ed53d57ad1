package example.careless;

import dev.graded.Box;
import dev.graded.grade.Once;
import example.library.Batch;
import example.library.BatchPush;
import example.library.Pin;
import example.library.Receipts;

class Careless {
  String tooFewUses(Box<Once, String> text) {
    return Receipts.print(text);
  }

  Batch<Box<Pin, String>> showsTheSize(Box<Pin, Batch<String>> pins) {
    return BatchPush.push(pins);
  }
}
