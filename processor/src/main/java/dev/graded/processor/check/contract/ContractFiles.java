package dev.graded.processor.check.contract;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The lines of the user's files and of the shipped ones, by class. A shipped file is named after
 * the first two parts of its package, and is read when a class there is first asked for.
 */
public final class ContractFiles {
  /** A file with more malformed lines than this, and no other, is some other kind of file. */
  private static final int MOST_PROBLEMS = 10;

  private final Map<String, List<ContractLine>> own = new HashMap<>();
  private final List<ContractLine> ownInOrder = new ArrayList<>();
  private final Map<String, List<ContractLine>> shipped = new HashMap<>();
  private final Set<String> loaded = new HashSet<>();

  private final boolean audit;

  /**
   * For the audit, the shipped files in the folder {@code audit} are read too, before the others.
   */
  public ContractFiles(boolean audit) {
    this.audit = audit;
  }

  boolean isForAudit() {
    return audit;
  }

  /** Adds a file of the user's. A malformed line goes to {@code problems}, with where and why. */
  public void add(Path file, BiConsumer<String, String> problems) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Map<String, String> malformed = new LinkedHashMap<>();
    List<ContractLine> lines = ContractParser.parse(file.toString(), bytes, malformed::put);
    if (!malformed.isEmpty() && !ContractParser.isText(bytes)) {
      throw new IOException("it is not text");
    }
    if (malformed.size() > MOST_PROBLEMS && lines.isEmpty()) {
      throw new IOException("none of its " + malformed.size() + " lines is a contract");
    }
    malformed.forEach(problems);
    ownInOrder.addAll(lines);
    index(lines, own);
  }

  List<ContractLine> own() {
    return ownInOrder;
  }

  List<ContractLine> own(String type) {
    return own.getOrDefault(type, List.of());
  }

  List<ContractLine> shipped(String type) {
    String library = type.equals(ContractLine.ANY_CLASS) ? "any" : libraryOf(type);
    if (!library.isEmpty() && loaded.add(library)) {
      index(audit ? read("audit/" + library + ".txt") : List.of(), shipped);
      index(read(library + ".txt"), shipped);
    }
    return shipped.getOrDefault(type, List.of());
  }

  /** The first two parts of the package of a class, or as many as it has. */
  static String libraryOf(String type) {
    int first = type.indexOf('.');
    int second = type.indexOf('.', first + 1);
    boolean onePart =
        first >= 0
            && (second < 0
                || (first + 1 < type.length() && Character.isUpperCase(type.charAt(first + 1))));
    return type.substring(0, Math.max(0, onePart ? first : second));
  }

  private static List<ContractLine> read(String name) {
    try (InputStream in = ContractFiles.class.getResourceAsStream(name)) {
      return in == null
          ? List.of()
          : ContractParser.parse(
              name,
              in.readAllBytes(),
              (where, why) -> {
                throw new IllegalStateException(where + ": " + why);
              });
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void index(List<ContractLine> lines, Map<String, List<ContractLine>> byType) {
    for (ContractLine line : lines) {
      byType.computeIfAbsent(line.type(), type -> new ArrayList<>()).add(line);
    }
  }
}
