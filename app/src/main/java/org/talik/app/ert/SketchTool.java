package org.talik.app.ert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.talik.app.inspector.Bound;
import org.talik.model.ert.EarthSketch;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.space.Point2;
import org.talik.processing.ert.DrawnModel;
import org.talik.processing.ert.ErtJobs;
import org.talik.render.plot.ChartTool;

/** Draws and reshapes the layers and bodies of an earth with the mouse. */
final class SketchTool implements ChartTool {
  private static final double REACH = 7;

  /** What a new layer's or body's resistivity is, against the ground that it replaces. */
  private static final double CONTRAST = 5;

  /** What the mouse does. */
  enum Mode {
    MOVE("Move", "Drag a boundary, a corner or a body; the resistivities are in the panel"),
    LAYER("Add a layer", "Click at the depth of the new layer's top"),
    BODY("Draw a body", "Click its corners and then the first again, or drag a box");

    final String label;
    final String hint;

    Mode(String label, String hint) {
      this.label = label;
      this.hint = hint;
    }
  }

  final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.MOVE);

  private final Bound<EarthSketch> earth;
  private final Supplier<ElectrodeLine> line;
  private final Runnable redraw;
  private final List<Point2> corners = new ArrayList<>();
  private Function<Pointer, EarthSketch> dragging;
  private @Nullable EarthSketch draft;

  SketchTool(Bound<EarthSketch> earth, Supplier<ElectrodeLine> line, Runnable redraw) {
    this.earth = earth;
    this.line = line;
    this.redraw = redraw;
    dragging = pointer -> earth.get();
    mode.addListener(
        (property, before, now) -> {
          corners.clear();
          redraw.run();
        });
  }

  /** The earth with any drag that is under way. */
  EarthSketch shown() {
    return draft == null ? earth.get() : draft;
  }

  List<Point2> cornersSoFar() {
    return corners;
  }

  @Override
  public void click(Pointer pointer) {
    if (mode.get() == Mode.LAYER && depthOf(pointer) > 0) {
      earth.edit(
          "Add a layer",
          now -> now.addingLayer(new EarthSketch.Band(depthOf(pointer), contrasting(pointer))));
      mode.set(Mode.MOVE);
    } else if (mode.get() == Mode.BODY) {
      boolean closes =
          !corners.isEmpty()
              && (isNear(pointer, corners.get(0))
                  || isNear(pointer, corners.get(corners.size() - 1)));
      if (!closes) {
        corners.add(placeOf(pointer));
        redraw.run();
      } else if (corners.size() >= 3) {
        earth.edit(
            "Draw a body",
            now -> now.addingBody(new EarthSketch.Body(corners, contrasting(pointer))));
        mode.set(Mode.MOVE);
      }
    }
  }

  @Override
  public boolean grab(Pointer start) {
    Optional<Function<Pointer, EarthSketch>> found =
        switch (mode.get()) {
          case MOVE -> corner(start).or(() -> body(start)).or(() -> boundary(start));
          case BODY -> Optional.of(box(start));
          case LAYER -> Optional.empty();
        };
    found.ifPresent(chosen -> dragging = chosen);
    return found.isPresent();
  }

  @Override
  public void drag(Pointer pointer) {
    draft = dragging.apply(pointer);
    redraw.run();
  }

  @Override
  public void release(Pointer pointer) {
    draft = null;
    earth.set("Change the model", dragging.apply(pointer));
    mode.set(Mode.MOVE);
  }

  private Function<Pointer, EarthSketch> box(Pointer start) {
    Point2 from = placeOf(start);
    return pointer -> {
      Point2 to = placeOf(pointer);
      return earth
          .get()
          .addingBody(
              new EarthSketch.Body(
                  List.of(from, new Point2(to.x(), from.y()), to, new Point2(from.x(), to.y())),
                  contrasting(start)));
    };
  }

  private Optional<Function<Pointer, EarthSketch>> corner(Pointer start) {
    EarthSketch base = earth.get();
    for (int i = base.bodies().size() - 1; i >= 0; i--) {
      int index = i;
      EarthSketch.Body body = base.bodies().get(i);
      for (Point2 held : body.corners()) {
        if (isNear(start, held)) {
          return Optional.of(
              pointer -> moved(base, index, at -> at.equals(held) ? placeOf(pointer) : at));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Function<Pointer, EarthSketch>> body(Pointer start) {
    EarthSketch base = earth.get();
    List<DrawnModel.Body> bodies = ErtJobs.modelOf(base).bodies();
    return IntStream.range(0, bodies.size())
        .filter(i -> bodies.get(i).contains(start.x(), start.y()))
        .boxed()
        .reduce((under, over) -> over)
        .map(
            index ->
                pointer ->
                    moved(
                        base,
                        index,
                        at ->
                            new Point2(
                                at.x() + pointer.x() - start.x(),
                                at.y() + pointer.y() - start.y())));
  }

  private Optional<Function<Pointer, EarthSketch>> boundary(Pointer start) {
    EarthSketch base = earth.get();
    List<EarthSketch.Band> layers = base.layers();
    ToDoubleFunction<Integer> gap =
        i -> start.pixelsTo(start.x(), line.get().groundAt(start.x()) - layers.get(i).top());
    return IntStream.range(1, layers.size())
        .boxed()
        .min(Comparator.comparingDouble(gap))
        .filter(i -> gap.applyAsDouble(i) <= REACH)
        .map(
            index ->
                pointer -> {
                  double own = layers.get(index).top();
                  double above = layers.get(index - 1).top();
                  double below =
                      index + 1 < layers.size()
                          ? layers.get(index + 1).top()
                          : Double.POSITIVE_INFINITY;
                  double depth =
                      Math.max(
                          above + (own - above) / 20,
                          Math.min(own + 0.95 * (below - own), depthOf(pointer)));
                  return base.withLayer(
                      index, new EarthSketch.Band(depth, layers.get(index).resistivity()));
                });
  }

  private static EarthSketch moved(EarthSketch base, int index, UnaryOperator<Point2> move) {
    EarthSketch.Body body = base.bodies().get(index);
    return base.withBody(
        index,
        new EarthSketch.Body(body.corners().stream().map(move).toList(), body.resistivity()));
  }

  private double contrasting(Pointer pointer) {
    double there = ErtJobs.modelOf(earth.get()).at(pointer.x(), pointer.y(), depthOf(pointer));
    return there < 200 ? there * CONTRAST : there / CONTRAST;
  }

  /** To a hundredth of the spacing or so. */
  private double depthOf(Pointer pointer) {
    double steps = Math.pow(10, 2 - Math.floor(Math.log10(line.get().spacing())));
    return Math.rint((line.get().groundAt(pointer.x()) - pointer.y()) * steps) / steps;
  }

  private static Point2 placeOf(Pointer pointer) {
    return new Point2(pointer.x(), pointer.y());
  }

  private static boolean isNear(Pointer pointer, Point2 place) {
    return pointer.pixelsTo(place.x(), place.y()) <= REACH;
  }
}
