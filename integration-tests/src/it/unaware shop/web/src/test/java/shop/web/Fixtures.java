package shop.web;

import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;

class Fixtures {
  int first(Order order) throws IOException {
    Reader sample = new FileReader(order.getItem());
    return sample.read();
  }
}
