package org.talik.app.importing;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/** Reads a file behind an import page. The newest request wins, and stops the one before. */
final class PagePreviews {
  private final Executor background;
  private final Path file;
  private final AtomicInteger latest = new AtomicInteger();

  PagePreviews(Executor background, Path file) {
    this.background = background;
    this.file = file;
  }

  void cancel() {
    latest.incrementAndGet();
  }

  <T> void ask(BackgroundTasks.Work<T> work, Consumer<T> done, Consumer<String> failed) {
    int request = latest.incrementAndGet();
    Progress progress =
        fraction -> {
          if (latest.get() != request) {
            throw new CancellationException();
          }
        };
    background.execute(
        () -> {
          try {
            T result = Formats.explained(file, () -> work.run(progress));
            ifLatest(request, () -> done.accept(result));
          } catch (BadFileException e) {
            String cause = String.valueOf(e.getMessage()).replace(file + ": ", "");
            ifLatest(request, () -> failed.accept("It cannot be read this way: " + cause));
          } catch (CancellationException superseded) {
            // A newer request will fill the preview.
          }
        });
  }

  private void ifLatest(int request, Runnable action) {
    Platform.runLater(
        () -> {
          if (latest.get() == request) {
            action.run();
          }
        });
  }
}
