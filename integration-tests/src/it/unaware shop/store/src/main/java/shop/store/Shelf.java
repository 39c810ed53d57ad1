package shop.store;

import shop.store.disk.DiskShelf;

/** Only a named module may permit a class of another package. */
public sealed interface Shelf permits DiskShelf {
  static String name() {
    return Banner.NAME;
  }
}
