package org.talik.render.section;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Composes frames off the JavaFX thread, one at a time. Only the newest request waits its turn. */
final class FrameQueue {
  private final ExecutorService worker =
      new ThreadPoolExecutor(
          0,
          1,
          10,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "section");
            thread.setDaemon(true);
            return thread;
          });
  private final Consumer<Composer.Frame> onFrame;
  private final Consumer<String> onFailure;
  private final PauseTransition patience = new PauseTransition(Duration.millis(400));
  private final BooleanProperty slow = new SimpleBooleanProperty();
  private Composer composer = new Composer();
  private Composer.@Nullable Request wanted;
  private boolean running;

  /** Both are called on the JavaFX thread. */
  FrameQueue(Consumer<Composer.Frame> onFrame, Consumer<String> onFailure) {
    this.onFrame = onFrame;
    this.onFailure = onFailure;
    patience.setOnFinished(event -> slow.set(true));
  }

  /** True while one frame has been long in coming. */
  ObservableValue<Boolean> slow() {
    return slow;
  }

  boolean isRunning() {
    return running;
  }

  void ask(Composer.Request request) {
    if (!request.equals(wanted)) {
      wanted = request;
      if (!running) {
        start(request);
      }
    }
  }

  /** Lets go of all data, and of any frame on its way. */
  void clear() {
    wanted = null;
    composer = new Composer();
  }

  private void start(Composer.Request request) {
    running = true;
    patience.playFromStart();
    Composer maker = composer;
    worker.execute(
        () -> {
          Runnable outcome;
          try {
            Composer.Frame frame = maker.compose(request);
            outcome = () -> onFrame.accept(frame);
          } catch (RuntimeException | OutOfMemoryError e) {
            Throwable cause =
                e instanceof UncheckedIOException failure
                    ? Objects.requireNonNull(failure.getCause())
                    : e;
            outcome =
                () ->
                    onFailure.accept(
                        request.subject().title()
                            + " could not be drawn: "
                            + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
          }
          Runnable report = outcome;
          Platform.runLater(() -> finish(request, maker, report));
        });
  }

  private void finish(Composer.Request done, Composer maker, Runnable report) {
    running = false;
    patience.stop();
    slow.set(false);
    if (wanted != null && (!wanted.equals(done) || !maker.equals(composer))) {
      start(wanted);
    }
    if (maker.equals(composer)) {
      report.run();
    }
  }
}
