package shop.legacy;

import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;

class Menu {
  int first(String name) throws IOException {
    Reader entrée = new FileReader(name);
    return entrée.read() + yield();
  }

  int yield() {
    return 0;
  }
}
