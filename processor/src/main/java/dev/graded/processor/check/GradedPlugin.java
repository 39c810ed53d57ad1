package dev.graded.processor.check;

import com.google.auto.service.AutoService;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.message.Library;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.message.Problem;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Starts the usage checker whenever its jar is on javac's processor path.
 *
 * <p>For each member that {@link Triage} picks out, {@link Flow} and {@link Mentions} build a
 * {@link Graph} of what happens to its variables, {@link Solver} adds up the uses along every path,
 * and {@link Verdicts} holds the sums against the grades. {@link Demands} checks requirements at
 * calls.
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
    String option = String.join(" ", arguments);
    if (!option.equals("off")) {
      task.addTaskListener(new Listener(task, option));
    }
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final String option;
    private @Nullable Program program;

    Listener(JavacTask task, String option) {
      this.task = task;
      this.option = option;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
        return;
      }
      Trees trees = Trees.instance(task);
      // Other classes of the file are emptied or not yet attributed; package-info has no path.
      TreePath path = trees.getPath(event.getTypeElement());
      if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
        return;
      }
      if (Library.isMissing()) {
        task.removeTaskListener(this);
        trees.printMessage(
            Diagnostic.Kind.ERROR, Problem.NO_LIBRARY.text(), type, path.getCompilationUnit());
        return;
      }
      boolean warn = option.equals("warn");
      Diagnostic.Kind severity = warn ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      if (program == null) {
        program = new Program(task.getTypes(), task.getElements());
        if (!warn && !option.isEmpty()) {
          new Source(program, trees, path, severity).print(type, Misuse.UNKNOWN_OPTION, option);
        }
      }
      new Declarations(new Source(program, trees, path, severity)).check(type);
    }
  }
}
