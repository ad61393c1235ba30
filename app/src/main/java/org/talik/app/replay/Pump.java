package org.talik.app.replay;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Latest;

/**
 * Repeats work off the JavaFX thread whenever it is asked to. Unlike with {@link Latest}, a new
 * request lets the work under way finish, so results keep coming however fast the requests do.
 */
final class Pump {
  private final Latest latest;
  private boolean busy;
  private @Nullable Runnable waiting;

  Pump(BackgroundTasks tasks) {
    latest = new Latest(tasks);
  }

  <T> void ask(BackgroundTasks.Work<T> work, Consumer<T> done, Consumer<String> failed) {
    waiting =
        () ->
            latest.ask(
                work,
                result -> then(() -> done.accept(result)),
                message -> then(() -> failed.accept(message)));
    if (!busy) {
      next();
    }
  }

  void cancel() {
    latest.cancel();
    waiting = null;
    busy = false;
  }

  private void then(Runnable outcome) {
    outcome.run();
    next();
  }

  private void next() {
    Runnable start = waiting;
    waiting = null;
    busy = start != null;
    if (start != null) {
      start.run();
    }
  }
}
