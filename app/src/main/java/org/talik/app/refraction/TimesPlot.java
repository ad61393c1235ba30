package org.talik.app.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.app.form.Numbers;
import org.talik.model.space.Point2;
import org.talik.model.symbol.Symbol;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.LayeredModel;
import org.talik.render.ink.Align;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Time against distance for one shot or all, with the model's times and any segments. */
final class TimesPlot {
  static final int ALL_SHOTS = -1;
  private static final List<Color> LAYERS =
      List.of(Color.web("#3b82f6"), Color.web("#10b981"), Color.web("#f59e0b"));

  /** Beyond this many picks the markers would merge. */
  private static final int CROWDED = 1500;

  private final TimesResult reading;
  private final TravelTimes times;
  private final int shot;

  /** The picks on each side of each shot, in order along the line. */
  private final List<int[]> curves;

  TimesPlot(TimesResult reading, int shot) {
    this.reading = reading;
    this.shot = shot;
    times = reading.times();
    curves =
        IntStream.range(0, times.picks().size())
            .filter(i -> shows(pick(i).shot()))
            .boxed()
            .sorted(Comparator.comparingDouble(this::x))
            .collect(
                Collectors.groupingBy(
                    i ->
                        List.of(pick(i).shot(), x(i) < times.along(pick(i).shot()), pick(i).wave()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(curve -> curve.stream().mapToInt(Integer::intValue).toArray())
            .toList();
  }

  static Color colourOf(int layer) {
    return LAYERS.get(Math.min(LAYERS.size(), layer) - 1);
  }

  private boolean shows(int sensor) {
    return shot == ALL_SHOTS || shot == sensor;
  }

  private TimePick pick(int index) {
    return times.picks().get(index);
  }

  IntStream shown() {
    return curves.stream().flatMapToInt(Arrays::stream);
  }

  List<Branch> branches() {
    return reading.branches().stream().filter(branch -> shows(branch.shot())).toList();
  }

  /** A 3D layout has no distance along a line, and is drawn by offset. */
  double x(int index) {
    return times.isLine() ? times.along(pick(index).receiver()) : times.offset(pick(index));
  }

  double y(int index) {
    return 1000 * pick(index).time();
  }

  Point2 plotted(Branch branch, Point2 end) {
    return new Point2(
        times.along(branch.shot()) + (branch.forward() ? end.x() : -end.x()), 1000 * end.y());
  }

  Plot plot() {
    Scale along =
        Scale.around(
            times.isLine() ? "Distance (m)" : "Offset (m)",
            times.isLine() ? Arrays.stream(times.distance()) : shown().mapToDouble(this::x),
            false);
    return Plot.of(
            along,
            Scale.around(
                "Time (ms)",
                DoubleStream.concat(DoubleStream.of(0), shown().mapToDouble(this::y)),
                false),
            this::paint)
        .withKeys(this::keys);
  }

  private List<Key> keys(SceneTheme theme) {
    List<Key> keys = new ArrayList<>();
    IntStream.rangeClosed(1, times.settings().layers())
        .forEach(layer -> keys.add(new Key("Layer " + layer, colourOf(layer))));
    if (reading.model() != null && reading.branches().isEmpty()) {
      keys.add(new Key("Calculated", theme.text()));
    }
    if (times.countInUse() < times.picks().size()) {
      keys.add(new Key("Switched off", theme.warning()));
    }
    return keys;
  }

  private void paint(Ink ink, Frame frame, SceneTheme theme) {
    LayeredModel model = reading.model();
    boolean crowded = shown().count() > CROWDED;
    for (int[] curve : times.isLine() ? curves : List.<int[]>of()) {
      int[] used = Arrays.stream(curve).filter(i -> pick(i).inUse()).toArray();
      double[] xs = Arrays.stream(used).mapToDouble(this::x).toArray();
      frame.curve(
          ink,
          xs,
          Arrays.stream(used).mapToDouble(this::y).toArray(),
          Nib.solid(theme.faintText().deriveColor(0, 1, 1, 0.35), 1));
      if (model != null && reading.branches().isEmpty()) {
        frame.curve(
            ink,
            xs,
            Arrays.stream(used).mapToDouble(i -> 1000 * model.predicted()[i]).toArray(),
            Nib.solid(theme.text().deriveColor(0, 1, 1, crowded ? 0.4 : 0.8), 1));
      }
      Glyphs.draw(
          ink,
          Symbol.Glyph.STAR,
          frame.pixelX(times.along(pick(curve[0]).shot())),
          frame.pixelY(0),
          11,
          Color.web("#f43f5e"));
    }
    shown()
        .forEach(
            i -> {
              TimePick pick = pick(i);
              int layer = reading.layerOf(i);
              Color colour =
                  !pick.inUse()
                      ? theme.warning()
                      : layer == 0 ? theme.faintText() : colourOf(layer);
              double x = frame.pixelX(x(i));
              if (shot != ALL_SHOTS && pick.error() > 0) {
                ink.line(
                    x,
                    frame.pixelY(y(i) - 1000 * pick.error()),
                    x,
                    frame.pixelY(y(i) + 1000 * pick.error()),
                    Nib.solid(colour, 1));
              }
              Glyphs.draw(
                  ink,
                  !pick.inUse()
                      ? Symbol.Glyph.CROSS
                      : pick.reflected()
                          ? Symbol.Glyph.TRIANGLE
                          : pick.layer() > 0 ? Symbol.Glyph.SQUARE : Symbol.Glyph.DOT,
                  x,
                  frame.pixelY(y(i)),
                  crowded ? 3.5 : 6,
                  colour);
            });
    branches().forEach(branch -> paintBranch(ink, frame, theme, branch));
  }

  private void paintBranch(Ink ink, Frame frame, SceneTheme theme, Branch branch) {
    Point2D from = frame.pixel(times.along(branch.shot()), 0);
    for (int k = 0; k < branch.layers(); k++) {
      Point2 end = plotted(branch, branch.ends().get(k));
      Point2D to = frame.pixel(end.x(), end.y());
      ink.line(
          from.getX(),
          from.getY(),
          to.getX(),
          to.getY(),
          Nib.solid(colourOf(k + 1), shot == ALL_SHOTS ? 1.3 : 2));
      Glyphs.draw(
          ink, Symbol.Glyph.RING, to.getX(), to.getY(), shot == ALL_SHOTS ? 8 : 12, theme.text());
      if (shot != ALL_SHOTS) {
        String depth =
            k < branch.layers() - 1 && branch.quickensDownwards()
                ? ", " + Numbers.format(branch.thicknesses()[k], 2) + " m thick"
                : "";
        ink.text(
            Numbers.format(1 / branch.slowness(k), 3) + " m/s" + depth,
            from.midpoint(to).getX() + (branch.forward() ? 10 : -10),
            from.midpoint(to).getY() + 16,
            branch.forward() ? Align.LEFT : Align.RIGHT,
            Lettering.SMALL,
            theme.text());
      }
      from = to;
    }
  }
}
