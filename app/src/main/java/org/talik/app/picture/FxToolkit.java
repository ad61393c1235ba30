package org.talik.app.picture;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Starts JavaFX for the commands that draw. */
public final class FxToolkit {
  // Held here because the logging system forgets the level of a logger that nothing refers to.
  private static final java.util.logging.Logger JAVAFX_LOG =
      java.util.logging.Logger.getLogger("javafx");

  private FxToolkit() {}

  public static void start() throws IOException {
    // Without this, JavaFX turns down software OpenGL and leaves the scene blank.
    System.setProperty("prism.forceGPU", System.getProperty("prism.forceGPU", "true"));
    // JavaFX warns about being on the class path, which is where its companions need it.
    JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException alreadyRunning) {
      return;
    } catch (RuntimeException | UnsatisfiedLinkError e) {
      throw new IOException(
          "cannot open a window: "
              + e.getMessage()
              + ". Without a display, use 'talik render PROJECT --out X.png'.",
          e);
    }
    Platform.setImplicitExit(false);
  }

  /** Waits, off the JavaFX thread, for work on it. */
  public static <T> T await(CompletableFuture<T> work) throws IOException {
    try {
      return work.join();
    } catch (CompletionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException(
          Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
    }
  }

  /**
   * Waits likewise, and calls {@code meanwhile} first and then often, which may throw to give up.
   */
  public static <T> T await(CompletableFuture<T> work, Runnable meanwhile) throws IOException {
    do {
      meanwhile.run();
    } while (!work.handle((result, failure) -> true)
        .completeOnTimeout(false, 100, TimeUnit.MILLISECONDS)
        .join());
    return await(work);
  }

  /** Does something on the JavaFX thread, from another, and waits for it. */
  public static <T> T call(Supplier<T> work) throws IOException {
    return await(CompletableFuture.supplyAsync(work, Platform::runLater));
  }
}
