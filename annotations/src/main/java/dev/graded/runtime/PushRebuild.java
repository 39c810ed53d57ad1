package dev.graded.runtime;

import dev.graded.grade.Grade;
import dev.graded.internal.Cell;
import org.jspecify.annotations.Nullable;

/** Boxes every element, and goes through a function by pulling its arguments. */
final class PushRebuild extends Rebuild {
  private final Grade<?> grade;
  private final boolean shows;

  PushRebuild(Grade<?> grade, boolean shows) {
    this.grade = grade;
    this.shows = shows;
  }

  @Override
  Object element(int position, @Nullable Object value) {
    return new Cell<>(grade, value);
  }

  @Override
  Call call(Form form, Object function) {
    Cell<?, Object> budget = new Cell<>(grade, function);
    Form[] forms = form.parts(form.id).forms;
    return arguments -> {
      Pulling pulling = new Pulling();
      PullRebuild pull = new PullRebuild(pulling);
      pulling.take(budget);
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = pull.run(forms[i], arguments[i]);
      }
      Grade<?> meet = pulling.meet();
      Pushing.check(budget, meet, shows, false);
      pulling.finish(function);
      return new PushRebuild(meet, shows)
          .run(forms[arguments.length], invoke(form, function, arguments));
    };
  }
}
