module shop.store {
  exports shop.store;
}
