package dev.graded.processor.emit;

import com.palantir.javapoet.NameAllocator;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Hands out legal names, none of them twice. A {@link NameAllocator} would check each name that is
 * taken already, and draw a tag for it from {@code SecureRandom}, which shows in compile times.
 */
final class Scope {
  private final Set<String> taken;

  Scope() {
    this(List.of());
  }

  Scope(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  String newName(String suggestion) {
    String name = NameAllocator.toJavaIdentifier(suggestion);
    while (SourceVersion.isKeyword(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }
}
