package shop.web;

import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import lombok.Cleanup;
import shop.store.Shelf;

class Printer {
  void careless(Order order) throws IOException {
    Writer out = new FileWriter(order.getItem());
    out.write(new LabelsImpl().of(order).item());
  }

  void careful(Order order) throws IOException {
    @Cleanup Writer out = new FileWriter(order.getItem());
    out.write(Shelf.name());
  }
}
