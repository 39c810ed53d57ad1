package shop.store;

import java.io.FileReader;
import java.io.IOException;

final class Banner {
  static final String NAME = "shop";

  int first() throws IOException {
    return new FileReader(NAME).read();
  }
}
