package org.talik.render.scene;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.section.Composite;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.render.composite.CurtainDrawer;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Viewing;
import org.talik.render.layer.LayerDrawer;
import org.talik.render.layer.Surroundings;

/**
 * Keeps a drawing of each visible layer up to date. Each part of one has at most one build running
 * behind the JavaFX thread; when that ends, only the newest request is built next.
 */
final class LayerBuilds {
  private record Part(String layerId, int index) {}

  private static final class Build {
    private final int part;
    private Dataset data;
    private LayerDrawer drawer;
    private Drawing drawing = Drawing.saying("being drawn…", false);
    private LayerDrawer.@Nullable Request started;
    private boolean running;
    private String problem = "";

    Build(Dataset data, int part) {
      this.data = data;
      this.part = part;
      drawer = drawerOf(data, part);
    }
  }

  private final ExecutorService workers =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "talik-scene");
            thread.setDaemon(true);
            return thread;
          });
  private final Map<Part, Build> builds = new HashMap<>();
  private final Runnable onDrawn;
  private final Consumer<String> onProblem;
  private List<Layer> shown = List.of();

  /** After {@code onDrawn} the owner must call {@link #request} again. */
  LayerBuilds(Runnable onDrawn, Consumer<String> onProblem) {
    this.onDrawn = onDrawn;
    this.onProblem = onProblem;
  }

  /** Takes up a project's layers, and forgets those that are gone. */
  void show(Project project) {
    builds
        .keySet()
        .retainAll(
            project.layers().stream().flatMap(LayerBuilds::parts).collect(Collectors.toSet()));
    shown = shownIn(project);
  }

  /** The layers that are drawn; a picture that a terrain drapes is part of that. */
  static List<Layer> shownIn(Project project) {
    Set<String> draped =
        project.layers().stream()
            .filter(LayerBuilds::isSeen)
            .filter(layer -> layer.data() instanceof Surface)
            .flatMap(layer -> photoLayer(project, layer).stream())
            .map(Layer::id)
            .collect(Collectors.toSet());
    return project.layers().stream()
        .filter(layer -> isSeen(layer) && !draped.contains(layer.id()))
        .toList();
  }

  /** Starts a build for each shown layer whose drawing is out of date. */
  void request(Project project, ViewLayout layout, Viewing viewing) {
    for (Layer layer : shown) {

      LayerDrawer.Request request = requestFor(project, layout, layer, viewing);
      for (Part part : parts(layer).toList()) {
        Build build = builds.computeIfAbsent(part, key -> new Build(layer.data(), part.index()));
        if (!build.running && !request.equals(build.started)) {
          start(build, request);
        }
      }
    }
  }

  static LayerDrawer.Request requestFor(
      Project project, ViewLayout layout, Layer layer, Viewing viewing) {
    Orthophoto photo =
        photoLayer(project, layer).map(found -> (Orthophoto) found.data()).orElse(null);
    return new LayerDrawer.Request(layer, photo, viewing, Surroundings.of(layer, project, layout));
  }

  List<DrawnLayer> drawn() {
    return shown.stream()
        .map(
            layer ->
                new DrawnLayer(
                    layer,
                    parts(layer)
                        .flatMap(part -> Stream.ofNullable(builds.get(part)))
                        .map(build -> build.drawing)
                        .reduce(Drawing::joining)
                        .orElse(Drawing.NOTHING)))
        .toList();
  }

  boolean isBusy() {
    return builds.values().stream().anyMatch(build -> build.running);
  }

  /** Running builds are left to end: an interrupt would close the files that they share. */
  void dispose() {
    workers.shutdown();
    builds.clear();
    shown = List.of();
  }

  private void start(Build build, LayerDrawer.Request request) {
    Dataset data = request.layer().data();
    // A growing horizon keeps its drawer, which knows what has not changed. So does a composite.
    boolean keeps =
        (data instanceof Horizon || data instanceof Composite)
            && data.getClass().isInstance(build.data);
    if (!data.equals(build.data) && !keeps) {
      build.drawer = drawerOf(data, build.part);
    }
    build.data = data;
    build.started = request;
    build.running = true;
    LayerDrawer drawer = build.drawer;
    workers.execute(
        () -> {
          try {
            Drawing drawing = drawer.draw(request);
            boolean more = drawer.hasMoreToDraw();
            Platform.runLater(
                () -> {
                  if (more) {
                    build.started = null;
                  }
                  finish(build, drawing, "");
                });
          } catch (RuntimeException | OutOfMemoryError failure) {
            // The last good drawing is dropped: it would pass for the slice that was asked for.
            Drawing failed = Drawing.saying("could not be drawn", true);
            Platform.runLater(
                () ->
                    finish(
                        build,
                        failed,
                        request.layer().name() + " could not be drawn: " + reason(failure)));
          }
        });
  }

  private void finish(Build build, Drawing drawing, String problem) {
    if (workers.isShutdown()) {
      return;
    }
    boolean news =
        !problem.isEmpty()
            && builds.values().stream().noneMatch(other -> other.problem.equals(problem));
    build.running = false;
    build.drawing = drawing;
    build.problem = problem;
    if (news) {
      onProblem.accept(problem);
    }
    onDrawn.run();
  }

  static LayerDrawer drawerOf(Dataset data, int part) {
    return data instanceof Composite ? new CurtainDrawer() : LayerDrawer.of(data, part);
  }

  static String reason(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "there is not enough memory. Remove other layers, or give Java more.";
    }
    Throwable cause =
        failure instanceof UncheckedIOException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  private static Stream<Part> parts(Layer layer) {
    return IntStream.range(0, LayerDrawer.partsOf(layer))
        .mapToObj(index -> new Part(layer.id(), index));
  }

  private static boolean isSeen(Layer layer) {
    return layer.visible() && layer.opacity() > 0;
  }

  private static Optional<Layer> photoLayer(Project project, Layer layer) {
    return layer.style() instanceof TerrainStyle style
            && style.colouring() == TerrainColouring.IMAGE
        ? Optional.ofNullable(style.imageLayerId())
            .flatMap(project::layer)
            .filter(found -> found.visible() && found.data() instanceof Orthophoto)
        : Optional.empty();
  }
}
