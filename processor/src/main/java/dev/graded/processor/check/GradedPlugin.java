package dev.graded.processor.check;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Starts the usage checker whenever its jar is on javac's processor path. */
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
    switch (String.join(" ", arguments)) {
      case "" -> task.addTaskListener(new Listener(task, Diagnostic.Kind.ERROR));
      case "warn" -> task.addTaskListener(new Listener(task, Diagnostic.Kind.WARNING));
      case "off" -> {}
      default ->
          throw new IllegalArgumentException(
              "-Xplugin:Graded takes warn or off, not " + String.join(" ", arguments));
    }
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final Diagnostic.Kind severity;
    private @Nullable Holdings holdings;

    Listener(JavacTask task, Diagnostic.Kind severity) {
      this.task = task;
      this.severity = severity;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
        return;
      }
      Trees trees = Trees.instance(task);
      // Other classes of the file are emptied or not yet attributed; package-info has no path.
      TreePath path = trees.getPath(event.getTypeElement());
      if (path == null) {
        return;
      }
      if (holdings == null) {
        holdings = new Holdings(task.getTypes());
      }
      new Declarations(
              new Source(trees, task.getTypes(), task.getElements(), path, severity), holdings)
          .scan(path.getLeaf(), true);
    }
  }
}
