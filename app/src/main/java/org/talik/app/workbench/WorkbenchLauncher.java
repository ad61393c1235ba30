package org.talik.app.workbench;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.talik.app.document.SystemFilePrompts;
import org.talik.app.document.UserFolder;
import org.talik.app.form.Windows;
import org.talik.app.picture.FxToolkit;

/** Opens the workbench from the command line, and waits until it is closed. */
public final class WorkbenchLauncher {
  private WorkbenchLauncher() {}

  public static void run(Consumer<Workbench> first) throws IOException {
    FxToolkit.start();
    UserFolder user = UserFolder.standard();
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            show(user, first)
                .addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
          } catch (RuntimeException e) {
            closed.completeExceptionally(e);
          }
        });
    FxToolkit.await(closed);
    user.clearScratch();
  }

  private static Stage show(UserFolder user, Consumer<Workbench> first) {
    Stage stage = new Stage();
    Workbench workbench = new Workbench(stage, new SystemFilePrompts(stage), user);
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              System.getLogger("talik")
                  .log(System.Logger.Level.ERROR, "Unexpected failure", failure);
              workbench
                  .services()
                  .messages()
                  .error(
                      "Something went wrong inside Talik ("
                          + failure
                          + "). Save your work; the details are on the console.");
            });
    Windows.show(stage, 1600, 940, Screen.getPrimary().getVisualBounds());
    first.accept(workbench);
    return stage;
  }
}
