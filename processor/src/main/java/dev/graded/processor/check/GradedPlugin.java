package dev.graded.processor.check;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.graded.processor.check.review.Review;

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
    task.addTaskListener(new Compilation(task, options, review));
  }
}
