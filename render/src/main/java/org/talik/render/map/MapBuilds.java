package org.talik.render.map;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.render.overlay.LegendPanel;

/**
 * Builds the map's content behind the JavaFX thread: one build at a time, the newest request next.
 */
final class MapBuilds {
  /** What to build. A null frame fits all the data into the given size. */
  record Request(
      Project project,
      String selectedId,
      @Nullable MapFrame frame,
      double width,
      double height,
      double density) {}

  private static final Extent EMPTY_SITE = new Extent(0, 0, 0, 100, 100, 0);

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "talik-map");
            thread.setDaemon(true);
            return thread;
          });
  private final Sheets sheets = new Sheets();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final Consumer<Optional<MapContent>> onBuilt;
  private final Consumer<String> onProblem;
  private @Nullable Request wanted;
  private @Nullable MapContent last;

  MapBuilds(Consumer<Optional<MapContent>> onBuilt, Consumer<String> onProblem) {
    this.onBuilt = onBuilt;
    this.onProblem = onProblem;
  }

  ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  void request(Request request) {
    if (!request.equals(wanted) && !worker.isShutdown()) {
      wanted = request;
      if (!busy.get()) {
        start(request);
      }
    }
  }

  void dispose() {
    worker.shutdown();
  }

  private void start(Request request) {
    busy.set(true);
    MapContent before = last;
    worker.execute(
        () -> {
          try {
            MapContent content = build(request, before);
            Platform.runLater(() -> finish(request, content));
          } catch (RuntimeException | OutOfMemoryError failure) {
            Throwable cause =
                failure instanceof UncheckedIOException
                    ? Objects.requireNonNullElse(failure.getCause(), failure)
                    : failure;
            Platform.runLater(
                () -> {
                  onProblem.accept("The map could not be drawn: " + cause.getMessage());
                  finish(request, null);
                });
          }
        });
  }

  private MapContent build(Request request, @Nullable MapContent before) {
    Project project = request.project();
    MapContent same =
        before != null && before.project().layers().equals(project.layers()) ? before : null;
    Extent extent =
        same != null
            ? same.extent()
            : project.layers().stream()
                .filter(Layer::visible)
                .map(Layer::extent)
                .reduce(Extent.EMPTY, Extent::union);
    List<Sheet> stack = sheets.of(project, request.selectedId());
    MapFrame frame = request.frame();
    if (frame == null) {
      Extent box = extent.isEmpty() ? EMPTY_SITE : extent;
      MapFrame whole = MapFrame.fitting(box, request.width(), request.height(), 0);
      MapFrame beside =
          MapFrame.fitting(
              box, request.width(), request.height(), LegendPanel.widthIn(request.width()) + 16);
      // The legends get a strip of their own unless that shrinks the map by much.
      frame =
          stack.isEmpty() || beside.metresPerPixel() > 1.5 * whole.metresPerPixel()
              ? whole
              : beside;
    }
    return new MapContent(
        project,
        extent,
        Backdrop.paint(project, stack, frame, request.density()),
        same != null ? same.strokes() : Strokes.of(project));
  }

  private void finish(Request built, @Nullable MapContent content) {
    last = content;
    onBuilt.accept(Optional.ofNullable(content));
    if (wanted != null && !wanted.equals(built) && !worker.isShutdown()) {
      start(wanted);
    } else {
      busy.set(false);
    }
  }
}
