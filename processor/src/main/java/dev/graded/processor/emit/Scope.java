package dev.graded.processor.emit;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Hands out legal names, none of them twice. JavaPoet's {@code NameAllocator} would check each name
 * that is taken already, and draw a tag for it from {@code SecureRandom}, which shows in compile
 * times.
 */
final class Scope {
  private final Set<String> reserved;
  private final Set<String> given = new HashSet<>();

  Scope() {
    this(Set.of());
  }

  Scope(Set<String> reserved) {
    this.reserved = reserved;
  }

  /** A scope that goes on from here by itself. */
  Scope copy() {
    Scope copy = new Scope(reserved);
    copy.given.addAll(given);
    return copy;
  }

  /** {@code suggestion} is an identifier or a keyword. */
  String newName(String suggestion) {
    String name = suggestion;
    while (SourceVersion.isKeyword(name) || reserved.contains(name) || !given.add(name)) {
      name += "_";
    }
    return name;
  }

  /** The same for a variable or a type variable, which would hide a generated class of its name. */
  String newVariable(String suggestion) {
    return newName(besideGenerated(suggestion));
  }

  /** {@code name}, changed if some generated class may have it too. */
  static String besideGenerated(String name) {
    for (String suffix : Emitter.SUFFIXES) {
      if (name.endsWith(suffix)) {
        return name + "_";
      }
    }
    return name;
  }

  boolean hasGiven(String name) {
    return given.contains(name);
  }
}
