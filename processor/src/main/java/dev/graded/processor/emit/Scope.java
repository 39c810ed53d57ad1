package dev.graded.processor.emit;

import com.palantir.javapoet.NameAllocator;

/** Hands out legal names, none of them twice. */
final class Scope {
  private final NameAllocator names = new NameAllocator();

  String newName(String suggestion) {
    // With no tag, JavaPoet would draw one from SecureRandom for each name.
    return names.newName(suggestion, new Object());
  }
}
