package dev.graded.processor.check;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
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
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Starts the usage checker whenever its jar is on javac's processor path.
 *
 * <p>{@link ClassChecker} takes each member that {@link MemberFilter} picks out through the
 * packages below this one:
 *
 * <pre>
 * trees → lower → flow → rules → body → solve → findings → report
 *                          ↑
 *                      contract ← annotations, files, inference, guesses
 * </pre>
 */
@AutoService(Plugin.class)
public final class GradedPlugin implements Plugin {
  /** Called by javac. */
  public GradedPlugin() {}

  @Override
  public String getName() {
    return "Graded";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Options options = Options.parse(arguments);
    if (options.off()) {
      return;
    }
    Review review = null;
    if (options.baseline() != null || options.sarif() != null) {
      review = new Review(task, options.baseline(), options.sarif(), options.severity());
      task.addTaskListener(review);
    }
    task.addTaskListener(new Listener(task, options, review));
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final Options options;
    private final @Nullable Review review;
    private @Nullable Trees trees;
    private @Nullable Hierarchy hierarchy;
    private @Nullable Catalog catalog;
    private boolean libraryFits;
    private final Set<String> compiled = new HashSet<>();

    Listener(JavacTask task, Options options, @Nullable Review review) {
      this.task = task;
      this.options = options;
      this.review = review;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.PARSE) {
        noteClasses(event.getCompilationUnit());
      }
      if (event.getKind() != TaskEvent.Kind.ANALYZE
          || event.getTypeElement() == null
          || event.getCompilationUnit() == null) {
        return;
      }
      if (trees == null) {
        trees = Trees.instance(task);
      }
      // Other classes of the file are emptied or not yet attributed; package-info has no path.
      TreePath path = pathOf(event, trees);
      if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
        return;
      }
      Optional<String> fault = libraryFits ? Optional.empty() : Library.fault(task.getElements());
      if (fault.isPresent()) {
        task.removeTaskListener(this);
        trees.printMessage(Diagnostic.Kind.ERROR, fault.get(), type, path.getCompilationUnit());
        return;
      }
      libraryFits = true;
      if (JavaTypes.isAnnotated(event.getTypeElement(), "dev.graded.runtime.Generated")) {
        return;
      }

      Source source = new Source(trees, task.getTypes(), hierarchy(), path);
      Diagnostics diagnostics = new Diagnostics(trees, source, path, options, review);
      new IdleAnnotations(source, diagnostics).scan(type, null);
      if (catalog == null) {
        catalog = setUp(type, diagnostics);
      }
      Checker checker = new Checker(catalog, options.strict());
      checker.add(source, type);
      checker.check(event.getTypeElement(), diagnostics);
    }

    private Hierarchy hierarchy() {
      if (hierarchy == null) {
        hierarchy = new Hierarchy(task.getElements());
      }
      return hierarchy;
    }

    private void noteClasses(CompilationUnitTree unit) {
      String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree type) {
          compiled.add(prefix + type.getSimpleName());
        }
      }
    }

    private boolean isCompiled(Element member) {
      Element outer = member.getEnclosingElement();
      return outer == null || outer.getKind() == ElementKind.PACKAGE
          ? compiled.contains(member.toString())
          : isCompiled(outer);
    }

    private static @Nullable TreePath pathOf(TaskEvent event, Trees trees) {
      TreePath unit = new TreePath(event.getCompilationUnit());
      for (Tree declaration : event.getCompilationUnit().getTypeDecls()) {
        TreePath path = new TreePath(unit, declaration);
        if (declaration instanceof ClassTree
            && event.getTypeElement().equals(trees.getElement(path))) {
          return path;
        }
      }
      return null;
    }

    /**
     * Reads the options. javac's API can only report at a tree, so the first class gets the errors.
     */
    private Catalog setUp(ClassTree first, Diagnostics diagnostics) {
      if (!options.unknown().isEmpty()) {
        diagnostics.print(
            Diagnostic.Kind.ERROR,
            first,
            Misuse.UNKNOWN_OPTION,
            String.join(" ", options.unknown()));
      }
      ContractFiles files = new ContractFiles();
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
          new Catalog(task.getTypes(), task.getElements(), hierarchy(), files, this::isCompiled);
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
}
