package shop.store.disk;

import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import shop.store.Shelf;

public final class DiskShelf implements Shelf {
  int first(String name) throws IOException {
    Reader in = new FileReader(name);
    return in.read();
  }
}
