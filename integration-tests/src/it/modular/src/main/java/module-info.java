module example {
  requires transitive dev.graded;

  exports example;
}
