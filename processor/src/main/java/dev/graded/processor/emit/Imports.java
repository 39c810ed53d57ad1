package dev.graded.processor.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Decides how one file names each class. A piece of source has a mark such as {@code
 * `java.util.List`} where the package of a top-level class would stand, and the mark becomes that
 * package or nothing. A simple name goes first to what the file declares, then to a class of its
 * own package, and then to the first class that asks for it.
 */
final class Imports {
  private static final char MARK = '`';

  /** Stands for the package of a type variable or a nested type. */
  private static final String DECLARED = "!";

  private final String home;
  private final Predicate<String> homeDeclares;

  /** The package that each simple name leads to. */
  private final Map<String, String> packages = new HashMap<>();

  private final Set<String> imported = new TreeSet<>();

  /** {@code homeDeclares} says whether the package {@code home} has a class of some simple name. */
  Imports(String home, Predicate<String> homeDeclares) {
    this.home = home;
    this.homeDeclares = homeDeclares;
  }

  /** What goes before a top-level class, and before its type annotations. */
  static String qualifier(String packageName, String simpleName) {
    return MARK + packageName + "." + simpleName + MARK;
  }

  static String name(String packageName, String simpleName) {
    return qualifier(packageName, simpleName) + simpleName;
  }

  /** A top-level class. */
  static String name(Class<?> type) {
    return MARK + type.getName() + MARK + type.getSimpleName();
  }

  /** A name where it is declared, which hides every class of that name. */
  static String declaring(String simpleName) {
    return name(DECLARED, simpleName);
  }

  /** Settles the marks of {@code code}. Only the first call may declare a name. */
  String resolve(String code) {
    // Text and marks take turns.
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = code.indexOf(MARK); end >= 0; end = code.indexOf(MARK, start)) {
      pieces.add(code.substring(start, end));
      start = end + 1;
    }
    Map<String, String> qualifiers = new LinkedHashMap<>();
    for (int i = 1; i < pieces.size(); i += 2) {
      if (qualifiers.put(pieces.get(i), "") == null) {
        reserve(pieces.get(i));
      }
    }
    for (Map.Entry<String, String> mark : qualifiers.entrySet()) {
      mark.setValue(choose(mark.getKey()));
    }
    StringBuilder text = new StringBuilder(code.length());
    for (int i = 0; i < pieces.size(); i += 2) {
      text.append(pieces.get(i)).append(qualifiers.get(pieces.get(i + 1)));
    }
    return text.append(code.substring(start)).toString();
  }

  /** The import declarations for all that has been resolved, and the empty line after them. */
  String declarations() {
    return imported.isEmpty() ? "" : "import " + String.join(";\nimport ", imported) + ";\n\n";
  }

  private void reserve(String mark) {
    int dot = mark.lastIndexOf('.');
    String packageName = mark.substring(0, dot);
    if (packageName.equals(DECLARED)) {
      packages.put(mark.substring(dot + 1), DECLARED);
    } else if (packageName.equals(home)) {
      packages.putIfAbsent(mark.substring(dot + 1), home);
    }
  }

  private String choose(String mark) {
    int dot = mark.lastIndexOf('.');
    String packageName = mark.substring(0, dot);
    String simpleName = mark.substring(dot + 1);
    String earlier = packages.putIfAbsent(simpleName, packageName);
    if (earlier != null) {
      return earlier.equals(packageName) || packageName.isEmpty() ? "" : packageName + ".";
    }
    if (!packageName.equals("java.lang") || homeDeclares.test(simpleName)) {
      imported.add(mark);
    }
    return "";
  }
}
