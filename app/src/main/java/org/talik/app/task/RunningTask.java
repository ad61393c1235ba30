package org.talik.app.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.talik.model.task.Progress;

/** Work under way behind the window. It stops at its next report after being cancelled. */
public final class RunningTask implements Progress {
  private final String title;
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);
  private final AtomicBoolean updatePending = new AtomicBoolean();
  private volatile double latest;
  private volatile boolean cancelled;

  RunningTask(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The fraction done; negative until the work first reports. */
  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  public void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(double fraction) {
    if (cancelled) {
      throw new CancellationException();
    }
    latest = fraction;
    if (!updatePending.getAndSet(true)) {
      Platform.runLater(
          () -> {
            updatePending.set(false);
            progress.set(latest);
          });
    }
  }
}
