package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskEvent.Kind;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.ContractFiles;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.review.Review;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.message.Library;
import dev.graded.processor.message.Misuse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Listens to one run of javac, and has each class checked once javac has analysed it. */
final class Compilation implements TaskListener {
  private final JavacTask task;
  private final Options options;
  private final @Nullable Review review;
  private final Set<String> compiled = new HashSet<>();
  private final Map<Element, Boolean> isCompiled = new HashMap<>();

  /** The files that javac was given or that a processor wrote, while the audit has not started. */
  private final List<CompilationUnitTree> units = new ArrayList<>();

  private final Set<Element> audited = new HashSet<>();
  private @Nullable Trees trees;
  private @Nullable Hierarchy hierarchy;
  private @Nullable Catalog catalog;

  /** How many phases are under way in which javac may load a source file that it was not given. */
  private int loading;

  Compilation(JavacTask task, Options options, @Nullable Review review) {
    this.task = task;
    this.options = options;
    this.review = review;
  }

  private static boolean mayLoad(TaskEvent event) {
    return event.getKind() == Kind.ENTER
        || event.getKind() == Kind.ANALYZE
        || event.getKind() == Kind.ANNOTATION_PROCESSING_ROUND;
  }

  @Override
  public void started(TaskEvent event) {
    loading += mayLoad(event) ? 1 : 0;
  }

  @Override
  public void finished(TaskEvent event) {
    CompilationUnitTree unit = event.getCompilationUnit();
    if (event.getKind() == Kind.PARSE) {
      parsed(unit);
    } else if (event.getKind() == Kind.ANALYZE
        && event.getTypeElement() != null
        && unit != null
        && !audited.contains(event.getTypeElement())) {
      // Other classes of the file are emptied or not yet attributed; package-info has no class.
      for (TreePath path : classesOf(unit)) {
        if (event.getTypeElement().equals(trees().getElement(path))) {
          analysed(path);
        }
      }
    }
    loading -= mayLoad(event) ? 1 : 0;
  }

  private Trees trees() {
    if (trees == null) {
      trees = Trees.instance(task);
    }
    return trees;
  }

  private void parsed(CompilationUnitTree unit) {
    // With -implicit:none javac never attributes such a file, so the audit may not make it.
    boolean given = loading == 0 && catalog == null;
    if (given && options.audit()) {
      units.add(unit);
    }
    String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type && (given || !options.audit())) {
        compiled.add(prefix + type.getSimpleName());
      }
    }
  }

  private boolean isCompiled(Element member) {
    Boolean known = isCompiled.get(member);
    if (known == null) {
      Element outer = member.getEnclosingElement();
      known =
          (outer == null || outer.getKind() == ElementKind.PACKAGE)
              ? compiled.contains(member.toString())
              : isCompiled(outer);
      isCompiled.put(member, known);
    }
    return known;
  }

  private static List<TreePath> classesOf(CompilationUnitTree unit) {
    List<TreePath> paths = new ArrayList<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree) {
        paths.add(new TreePath(new TreePath(unit), declaration));
      }
    }
    return paths;
  }

  private void analysed(TreePath path) {
    if (catalog == null) {
      Optional<String> fault = Library.fault(task.getElements());
      if (fault.isPresent()) {
        task.removeTaskListener(this);
        trees()
            .printMessage(
                Diagnostic.Kind.ERROR, fault.get(), path.getLeaf(), path.getCompilationUnit());
        return;
      }
      hierarchy = new Hierarchy(task.getElements());
      catalog = setUp(path);
      if (options.audit()) {
        audit(path);
      }
    }
    if (!audited.contains(trees().getElement(path))) {
      check(List.of(path), new Checker(catalog, options.strict() || options.audit()));
    }
  }

  /** Checks all classes at once, before javac takes the first one's trees apart. */
  private void audit(TreePath first) {
    SortedMap<String, TreePath> byName = new TreeMap<>();
    for (CompilationUnitTree unit : units) {
      for (TreePath path : classesOf(unit)) {
        Element type = trees().getElement(path);
        if (type != null && type.asType().getKind() != TypeKind.ERROR && audited.add(type)) {
          source(path).attribute();
          byName.put(task.getElements().getModuleOf(type) + "/" + type, path);
        }
      }
    }
    units.clear();
    Checker checker = new Checker(requireNonNull(catalog), true);
    check(List.copyOf(byName.values()), checker);
    if (options.inferred() != null) {
      writeInferred(options.inferred(), checker.inferred(), first);
    }
  }

  private void check(List<TreePath> classes, Checker checker) {
    List<TreePath> written = new ArrayList<>(classes);
    written.removeIf(
        path -> JavaTypes.isAnnotated(trees().getElement(path), "dev.graded.runtime.Generated"));
    for (TreePath path : written) {
      checker.add(source(path), (ClassTree) path.getLeaf());
    }
    for (TreePath path : written) {
      Diagnostics diagnostics = diagnostics(path);
      new IdleAnnotations(source(path), diagnostics).scan(path.getLeaf(), null);
      checker.check(trees().getElement(path), diagnostics);
    }
  }

  private Source source(TreePath path) {
    return new Source(trees(), task.getTypes(), requireNonNull(hierarchy), path);
  }

  private Diagnostics diagnostics(TreePath path) {
    return new Diagnostics(trees(), source(path), path, options, review);
  }

  private void writeInferred(String file, List<String> lines, TreePath first) {
    try {
      Path path = Path.of(file).toAbsolutePath();
      Files.createDirectories(path.getParent());
      Files.writeString(
          path,
          lines.stream()
              .map(line -> line + "\n")
              .collect(
                  Collectors.joining(
                      "",
                      "# Inferred by Graded's audit, which writes this file anew each time.\n",
                      "")));
    } catch (IOException | InvalidPathException failure) {
      diagnostics(first)
          .print(Diagnostic.Kind.ERROR, first.getLeaf(), Misuse.INFERRED_UNWRITABLE, file, failure);
    }
  }

  /**
   * Reads the options. javac's API can only report at a tree, so the first class gets the errors.
   */
  private Catalog setUp(TreePath path) {
    Diagnostics diagnostics = diagnostics(path);
    Tree first = path.getLeaf();
    if (!options.unknown().isEmpty()) {
      diagnostics.print(
          Diagnostic.Kind.ERROR, first, Misuse.UNKNOWN_OPTION, String.join(" ", options.unknown()));
    }
    if (options.inferred() != null && !options.audit()) {
      diagnostics.print(
          Diagnostic.Kind.ERROR,
          first,
          Misuse.INFERRED_UNWRITABLE,
          options.inferred(),
          "only the audit infers them");
    }
    ContractFiles files = new ContractFiles(options.audit());
    for (String file : options.contracts()) {
      try {
        files.add(
            Path.of(file),
            (where, why) ->
                diagnostics.print(
                    Diagnostic.Kind.ERROR, first, Misuse.CONTRACT_MALFORMED, where, why));
      } catch (IOException | InvalidPathException failure) {
        String why =
            failure instanceof NoSuchFileException
                ? "there is no " + Path.of(file).toAbsolutePath()
                : String.valueOf(failure.getMessage());
        diagnostics.print(Diagnostic.Kind.ERROR, first, Misuse.CONTRACTS_UNREADABLE, file, why);
      }
    }
    Catalog made =
        new Catalog(
            task.getTypes(),
            task.getElements(),
            requireNonNull(hierarchy),
            files,
            this::isCompiled);
    // A file that 0.2.0 took in silence may get no warning, which -Werror would make an error.
    made.idleLines(
        (misuse, arguments) ->
            diagnostics.print(
                misuse == Misuse.CONTRACT_IDLE ? Diagnostic.Kind.WARNING : Diagnostic.Kind.NOTE,
                first,
                misuse,
                arguments));
    return made;
  }
}
