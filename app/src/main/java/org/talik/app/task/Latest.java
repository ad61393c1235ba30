package org.talik.app.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talik.model.task.Progress;

/** Runs short work for a view, one at a time. A new request cancels the one before. */
public final class Latest {
  private final BackgroundTasks tasks;
  private final AtomicInteger newest = new AtomicInteger();
  private @Nullable Runnable waiting;
  private boolean running;

  public Latest(BackgroundTasks tasks) {
    this.tasks = tasks;
  }

  /** Calls back on the JavaFX thread with the result, or with the message of a failure. */
  public <T> void ask(BackgroundTasks.Work<T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    int number = newest.get();
    waiting = () -> start(number, work, done, failed);
    if (!running) {
      next();
    }
  }

  public void cancel() {
    newest.incrementAndGet();
    waiting = null;
  }

  private void next() {
    Runnable start = waiting;
    waiting = null;
    running = start != null;
    if (start != null) {
      start.run();
    }
  }

  private <T> void start(
      int number, BackgroundTasks.Work<T> work, Consumer<T> done, Consumer<String> failed) {
    Progress progress =
        fraction -> {
          if (number != newest.get()) {
            throw new CancellationException();
          }
        };
    tasks.runQuietly(
        () -> {
          Runnable outcome = attempt(work, progress, done, failed);
          return () -> {
            boolean wanted = number == newest.get();
            next();
            if (wanted) {
              outcome.run();
            }
          };
        });
  }

  private static <T> Runnable attempt(
      BackgroundTasks.Work<T> work, Progress progress, Consumer<T> done, Consumer<String> failed) {
    try {
      T result = work.run(progress);
      return () -> done.accept(result);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Throwable cause =
          e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
      return () -> failed.accept(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }
  }
}
