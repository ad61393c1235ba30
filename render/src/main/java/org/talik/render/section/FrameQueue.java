package org.talik.render.section;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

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
  private final PauseTransition patience = new PauseTransition(Duration.millis(400));
  private final BooleanProperty slow = new SimpleBooleanProperty();
  private final Relay<Job, Composer.Frame> relay;
  private Composer composer = new Composer();

  private record Job(Composer maker, Composer.Request request) {}

  /** Both are called on the JavaFX thread. */
  FrameQueue(Consumer<Composer.Frame> onFrame, Consumer<String> onFailure) {
    relay =
        new Relay<>(
            worker,
            job -> job.maker().compose(job.request()),
            (job, frame) -> finish(job, () -> onFrame.accept(frame)),
            (job, reason) ->
                finish(
                    job,
                    () ->
                        onFailure.accept(
                            job.request().subject().title() + " could not be drawn: " + reason)));
    patience.setOnFinished(event -> slow.set(relay.isRunning()));
  }

  /** True while one frame has been long in coming. */
  ObservableValue<Boolean> slow() {
    return slow;
  }

  boolean isRunning() {
    return relay.isRunning();
  }

  void ask(Composer.Request request) {
    boolean idle = !relay.isRunning();
    relay.ask(new Job(composer, request));
    if (idle && relay.isRunning()) {
      patience.playFromStart();
    }
  }

  /** Lets go of all data, and of any frame on its way. */
  void clear() {
    relay.forget();
    composer = new Composer();
  }

  private void finish(Job done, Runnable report) {
    slow.set(false);
    patience.stop();
    if (relay.isRunning()) {
      patience.playFromStart();
    }
    if (done.maker().equals(composer)) {
      report.run();
    }
  }
}
