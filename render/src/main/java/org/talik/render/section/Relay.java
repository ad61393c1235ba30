package org.talik.render.section;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Runs one kind of work behind the JavaFX thread, one request at a time. Of those that wait only
 * the newest is kept, but every result is shown, so that a long drag is followed all the way.
 */
public final class Relay<I, O> {
  private final Executor executor;
  private final Function<I, O> work;
  private final BiConsumer<I, O> done;
  private final BiConsumer<I, String> failed;
  private @Nullable I wanted;
  private boolean running;

  public Relay(
      Executor executor, Function<I, O> work, BiConsumer<I, O> done, BiConsumer<I, String> failed) {
    this.executor = executor;
    this.work = work;
    this.done = done;
    this.failed = failed;
  }

  /** A request that equals the last one is passed over. */
  public void ask(I request) {
    if (!request.equals(wanted)) {
      wanted = request;
      if (!running) {
        start(request);
      }
    }
  }

  public boolean isRunning() {
    return running;
  }

  /** Drops the request that waits, and lets go of what it holds. */
  public void forget() {
    wanted = null;
  }

  private void start(I request) {
    running = true;
    executor.execute(
        () -> {
          Runnable outcome = attempt(request);
          Platform.runLater(
              () -> {
                running = false;
                if (wanted != null && !wanted.equals(request)) {
                  start(wanted);
                }
                outcome.run();
              });
        });
  }

  private Runnable attempt(I request) {
    try {
      O result = work.apply(request);
      return () -> done.accept(request, result);
    } catch (RuntimeException | OutOfMemoryError failure) {
      Throwable cause =
          failure instanceof UncheckedIOException unread
              ? Objects.requireNonNull(unread.getCause())
              : failure;
      return () ->
          failed.accept(request, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }
  }
}
