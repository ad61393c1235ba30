package org.talik.app.task;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/** Runs work off the JavaFX thread and brings its outcome back to it. */
public final class BackgroundTasks {
  /** Work that reports its progress. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  private final ObservableList<RunningTask> running = FXCollections.observableArrayList();
  private final ObservableList<RunningTask> view =
      FXCollections.unmodifiableObservableList(running);
  private final Consumer<String> errors;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "talik-task");
            thread.setDaemon(true);
            return thread;
          });

  private int quiet;

  public BackgroundTasks(Consumer<String> errors) {
    this.errors = errors;
  }

  public ObservableList<RunningTask> running() {
    return view;
  }

  /** For short work that needs no progress bar. */
  public Executor executor() {
    return threads;
  }

  /** Runs work; a failure is shown to the person, and a cancelled result is dropped. */
  public <T> RunningTask run(String title, Work<T> work, Consumer<T> done) {
    return run(title, work, done, errors, () -> {});
  }

  /** Runs work, then exactly one of the three continuations. */
  public <T> RunningTask run(
      String title, Work<T> work, Consumer<T> done, Consumer<String> failed, Runnable cancelled) {
    RunningTask task = new RunningTask(title);
    running.add(task);
    threads.execute(
        () -> {
          Runnable outcome = attempt(task, work, done, failed);
          Platform.runLater(
              () -> {
                try {
                  (task.isCancelled() ? cancelled : outcome).run();
                } finally {
                  running.remove(task);
                }
              });
        });
    return task;
  }

  /** Whether no work runs, with or without a progress bar. */
  public boolean isIdle() {
    return running.isEmpty() && quiet == 0;
  }

  /** Whether it is idle, and nothing runs on its executor either. */
  public boolean isQuiet() {
    return isIdle() && ((ThreadPoolExecutor) threads).getActiveCount() == 0;
  }

  /** Runs work that has no progress bar, and then on the JavaFX thread what it returns. */
  void runQuietly(Supplier<Runnable> work) {
    quiet++;
    threads.execute(
        () -> {
          Runnable outcome = work.get();
          Platform.runLater(
              () -> {
                quiet--;
                outcome.run();
              });
        });
  }

  public void cancelAll() {
    running.forEach(RunningTask::cancel);
  }

  private static <T> Runnable attempt(
      RunningTask task, Work<T> work, Consumer<T> done, Consumer<String> failed) {
    try {
      T result = work.run(task);
      return () -> done.accept(result);
    } catch (BadFileException e) {
      return () -> failed.accept(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return () ->
          failed.accept(
              task.title()
                  + " failed: "
                  + Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
  }
}
