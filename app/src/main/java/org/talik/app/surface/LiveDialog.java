package org.talik.app.surface;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Notice;
import org.talik.app.task.BackgroundTasks;

/**
 * A dialog that works its result out behind the window whenever a control changes. The newest
 * request wins, and stops the one before.
 */
final class LiveDialog<T> {
  private final Services services;
  private final String title;
  private final FormDialog dialog;
  private final Supplier<BackgroundTasks.Work<T>> request;
  private final Consumer<Optional<T>> display;
  private final Notice problem = new Notice(Notice.Level.WARNING, "");
  private final ProgressBar busy = new ProgressBar(0);
  private final PauseTransition pause = new PauseTransition(Duration.millis(250));
  private final AtomicInteger asked = new AtomicInteger();
  private @Nullable T result;
  private String failure = "";

  /**
   * Puts a line of status below the content.
   *
   * @param request reads the controls, or refuses with an {@link IllegalArgumentException}
   * @param display shows a result, or that there is none
   */
  LiveDialog(
      Services services,
      String title,
      Node content,
      Supplier<BackgroundTasks.Work<T>> request,
      Consumer<Optional<T>> display) {
    this.services = services;
    this.title = title;
    this.request = request;
    this.display = display;
    problem.setId("live-problem");
    problem.setPrefWidth(300);
    busy.setId("live-busy");
    busy.getStyleClass().add(Styles.SMALL);
    busy.setMaxWidth(Double.MAX_VALUE);
    // Room is kept for a message, so that the controls do not jump when one comes.
    VBox status = new VBox(6, busy, problem);
    status.setMinHeight(68);
    VBox.setVgrow(content, Priority.ALWAYS);
    dialog = new FormDialog(services.window(), title, new VBox(8, content, status));
    pause.setOnFinished(event -> compute());
  }

  void watch(Observable... values) {
    for (Observable value : values) {
      value.addListener(changed -> refresh());
    }
  }

  void refresh() {
    asked.incrementAndGet();
    result = null;
    failure = "";
    busy.setVisible(true);
    busy.setProgress(0);
    pause.playFromStart();
  }

  /** Shows it with nothing to accept. */
  void show() {
    dialog.addCancel("Close", this::stop);
    open();
  }

  /** Shows it with a button that hands on the result, once that is ready. */
  void show(String verb, Consumer<T> accepted) {
    dialog.addCancel("Cancel", this::stop);
    dialog.addAccept(
        verb,
        this::acceptable,
        work -> {
          stop();
          services.tasks().run(title, work, accepted);
        });
    open();
  }

  private void open() {
    display.accept(Optional.empty());
    refresh();
    dialog.show();
  }

  private BackgroundTasks.Work<T> acceptable() {
    T ready = result;
    if (ready != null) {
      return progress -> ready;
    }
    if (!failure.isEmpty()) {
      problem.setText("");
      throw new IllegalArgumentException(failure);
    }
    return request.get();
  }

  private void stop() {
    pause.stop();
    asked.incrementAndGet();
  }

  private void compute() {
    int turn = asked.get();
    try {
      BackgroundTasks.Work<T> work = request.get();
      services.tasks().executor().execute(() -> run(work, turn));
    } catch (IllegalArgumentException e) {
      finish(null, String.valueOf(e.getMessage()));
    }
  }

  private void run(BackgroundTasks.Work<T> work, int turn) {
    AtomicInteger shown = new AtomicInteger();
    try {
      T value =
          work.run(
              fraction -> {
                if (asked.get() != turn) {
                  throw new CancellationException();
                }
                int percent = (int) (100 * fraction);
                if (shown.getAndSet(percent) != percent) {
                  onTurn(turn, () -> busy.setProgress(fraction));
                }
              });
      onTurn(turn, () -> finish(value, ""));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      onTurn(turn, () -> finish(null, Objects.requireNonNullElse(e.getMessage(), e.toString())));
    }
  }

  private void onTurn(int turn, Runnable action) {
    Platform.runLater(
        () -> {
          if (asked.get() == turn) {
            action.run();
          }
        });
  }

  private void finish(@Nullable T value, String cause) {
    result = value;
    failure = cause;
    busy.setVisible(false);
    problem.setText(cause);
    dialog.showProblem("");
    display.accept(Optional.ofNullable(value));
  }
}
