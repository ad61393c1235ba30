package org.talik.app.inversion;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.RunningTask;
import org.talik.model.task.Progress;

/**
 * One inversion at a time, with a progress bar, a way to cancel it, and its iterations as they
 * come.
 */
public final class InversionRun {
  /** Work that hands over each of its steps. */
  @FunctionalInterface
  public interface Work<S, R> {
    R run(Consumer<S> each, Progress progress);
  }

  private final BackgroundTasks tasks;
  private final ProgressBar bar = new ProgressBar();
  private final Button start;
  private final Button cancel;
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final VBox root;
  private final Runnable abandoned;
  private @Nullable RunningTask task;
  private int newest;

  /**
   * Makes the controls.
   *
   * @param action of the button, which should call {@link #start}
   * @param abandoned called when a run is cancelled or fails
   */
  public InversionRun(BackgroundTasks tasks, String label, Runnable action, Runnable abandoned) {
    this.tasks = tasks;
    this.abandoned = abandoned;
    start = Controls.button(label, action);
    start.getStyleClass().add(Styles.ACCENT);
    start.setMaxWidth(Double.MAX_VALUE);
    cancel =
        Controls.button(
            "Cancel",
            () -> {
              cancel();
              abandoned.run();
            });
    cancel.setId("cancel-inversion");
    cancel.setMinWidth(Region.USE_PREF_SIZE);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    HBox busy = new HBox(8, bar, cancel);
    busy.setAlignment(Pos.CENTER_LEFT);
    busy.visibleProperty().bind(start.visibleProperty().not());
    problem.setId("inversion-problem");
    root = new VBox(8, new StackPane(start, busy), problem);
  }

  public Node node() {
    return root;
  }

  public boolean isRunning() {
    return task != null;
  }

  /** Starts work in place of any that runs. Both callbacks come on the JavaFX thread. */
  public <S, R> void start(String title, Work<S, R> work, Consumer<S> each, Consumer<R> done) {
    cancel();
    int number = newest;
    problem.setText("");
    RunningTask started =
        tasks.run(
            title,
            progress ->
                work.run(
                    step ->
                        Platform.runLater(
                            () -> {
                              if (number == newest) {
                                each.accept(step);
                              }
                            }),
                    progress),
            result -> finish(number, () -> done.accept(result)),
            why ->
                finish(
                    number,
                    () -> {
                      problem.setText(why.replace(title + " failed: ", ""));
                      abandoned.run();
                    }),
            () -> finish(number, abandoned));
    task = started;
    bar.progressProperty().bind(started.progressProperty());
    start.setVisible(false);
  }

  public void cancel() {
    if (task != null) {
      task.cancel();
    }
    idle();
  }

  private void finish(int number, Runnable outcome) {
    if (number == newest) {
      idle();
      outcome.run();
    }
  }

  private void idle() {
    newest++;
    task = null;
    bar.progressProperty().unbind();
    bar.setProgress(0);
    start.setVisible(true);
    // Or the focus would fall into the first field of the form.
    if (cancel.isFocused()) {
      start.requestFocus();
    }
  }
}
