package org.talik.app.crossplot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Quantity;
import org.talik.model.style.ColourScale;
import org.talik.processing.crossplot.Cloud;
import org.talik.processing.log.LineFit;
import org.talik.render.colour.ClassColours;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Highlight;

/** Draws a cloud's dots, its line and its legend. It can be made on any thread. */
final class CloudPicture {
  private static final int MOST_KEYS = 24;
  private static final int MOST_DRAWN_SINGLY = 4000;
  private static final double FADED = 0.16;

  private final Cloud cloud;
  private final LineFit line;
  private final Scale x;
  private final Scale y;
  private final @Nullable ColourBar bar;
  private final List<Cloud.Dot> inOrder;
  private final List<Integer> classColours;
  private final boolean partlyPlain;
  private @Nullable Cached cached;

  private record Cached(
      Frame frame, SceneTheme theme, Set<Highlight.Sample> marked, Raster raster) {}

  CloudPicture(Cloud cloud) {
    this.cloud = cloud;
    line = cloud.fit(cloud.dots());
    x =
        Scale.around(
            cloud.x().label(),
            cloud.dots().stream().mapToDouble(Cloud.Dot::x),
            cloud.plot().x().logarithmic());
    Scale up =
        Scale.around(
            cloud.y().label(),
            cloud.dots().stream().mapToDouble(Cloud.Dot::y),
            cloud.plot().y().logarithmic());
    y = cloud.plot().y().source() == Variable.Source.DEPTH ? up.flipped() : up;
    bar = cloud.plot().colour().hasNumbers() ? barOf(cloud) : null;
    partlyPlain =
        !cloud.colour().name().isEmpty()
            && cloud.dots().stream().anyMatch(dot -> Double.isNaN(dot.colour()));
    classColours =
        cloud.plot().colour().source() == Variable.Source.WELL
            ? IntStream.range(0, cloud.classes().size()).mapToObj(ClassColours::distinct).toList()
            : List.copyOf(ClassColours.of(cloud.classes()).values());
    // Shuffled, so that the last well or the deepest cells do not hide the rest.
    List<Cloud.Dot> mixed = new ArrayList<>(cloud.dots());
    Collections.shuffle(mixed, new Random(1));
    mixed.sort(
        Comparator.comparing((Cloud.Dot dot) -> !dot.doubtful())
            .thenComparing(dot -> !Double.isNaN(dot.colour())));
    inOrder = mixed;
  }

  Cloud cloud() {
    return cloud;
  }

  LineFit line() {
    return line;
  }

  /** The plot, with a ring around some of its dots. */
  Plot plot(Set<Highlight.Sample> marked) {
    String title =
        Numbers.count(cloud.dots().size(), "sample")
            + (Double.isNaN(line.correlation())
                ? ""
                : ", r = " + Figures.fixed(line.correlation(), 3))
            + (cloud.synthetic() ? " · synthetic" : "");
    Plot plot =
        Plot.of(
                x,
                y,
                (ink, frame, theme) -> {
                  drawDots(ink, frame, theme, marked);
                  if (hasLine()) {
                    double[] ends = {x.low(), x.high()};
                    frame.curve(
                        ink,
                        ends,
                        Arrays.stream(ends).map(end -> cloud.predict(line, end)).toArray(),
                        Nib.dashed(theme.text(), 1.3));
                  }
                })
            .titled(title)
            .withKeys(this::keys);
    return bar == null ? plot : plot.withBar(bar);
  }

  /** Such as "log10(RES) = 2.1 − 0.013 × GR"; empty if there is no line. */
  String equation() {
    BiFunction<Variable, Quantity, String> term =
        (axis, quantity) -> axis.logarithmic() ? "log10(" + quantity.name() + ")" : quantity.name();
    return !hasLine()
        ? ""
        : "%s = %s %s %s × %s"
            .formatted(
                term.apply(cloud.plot().y(), cloud.y()),
                Numbers.format(line.intercept(), 5),
                line.slope() < 0 ? "-" : "+",
                Numbers.format(Math.abs(line.slope()), 5),
                term.apply(cloud.plot().x(), cloud.x()));
  }

  private boolean hasLine() {
    return cloud.plot().line() != Crossplot.Line.NONE && Double.isFinite(line.slope());
  }

  private List<Key> keys(SceneTheme theme) {
    List<Key> keys = new ArrayList<>();
    for (int k = 0; k < Math.min(MOST_KEYS, classColours.size()); k++) {
      keys.add(new Key(cloud.classes().get(k), Ink.colour(classColours.get(k))));
    }
    if (classColours.size() > MOST_KEYS) {
      keys.add(new Key("and " + (classColours.size() - MOST_KEYS) + " more", Color.TRANSPARENT));
    }
    if (partlyPlain) {
      keys.add(new Key(cloud.colour().name() + ": none", plain(theme)));
    }
    if (cloud.doubtful() > 0) {
      boolean faded = cloud.plot().scope().showDoubtful();
      keys.add(
          new Key(
              cloud.doubtful()
                  + " of low confidence, "
                  + (faded ? "faded and not fitted" : "left out"),
              faded ? theme.faintText().deriveColor(0, 1, 1, 2 * FADED) : Color.TRANSPARENT));
    }
    return keys;
  }

  private Color plain(SceneTheme theme) {
    return partlyPlain ? theme.faintText().deriveColor(0, 1, 1, 0.55) : Key.series(0, theme);
  }

  private void drawDots(Ink ink, Frame frame, SceneTheme theme, Set<Highlight.Sample> marked) {
    if (inOrder.size() <= MOST_DRAWN_SINGLY) {
      eachDot(frame, theme, marked, ink::disc);
      return;
    }
    Cached now = cached;
    if (now == null
        || !now.frame().equals(frame)
        || !now.theme().equals(theme)
        || !now.marked().equals(marked)) {
      DotRaster dots = new DotRaster(frame.area());
      eachDot(frame, theme, marked, dots);
      now = new Cached(frame, theme, marked, dots.raster());
      cached = now;
    }
    ink.image(now.raster(), frame.area());
  }

  private void eachDot(Frame frame, SceneTheme theme, Set<Highlight.Sample> marked, Discs discs) {
    double radius =
        inOrder.size() < 200
            ? 4
            : inOrder.size() <= MOST_DRAWN_SINGLY ? 2.4 : inOrder.size() < 30_000 ? 1.8 : 1.3;
    Color plain = plain(theme);
    List<Cloud.Dot> ringed = new ArrayList<>();
    Consumer<Cloud.Dot> draw =
        dot -> {
          Color colour =
              Double.isNaN(dot.colour())
                  ? plain
                  : bar != null
                      ? bar.colourOf(dot.colour())
                      : Ink.colour(classColours.get((int) dot.colour()));
          discs.draw(
              frame.pixelX(dot.x()),
              frame.pixelY(dot.y()),
              radius,
              dot.doubtful() ? colour.deriveColor(0, 1, 1, FADED) : colour);
        };
    inOrder.forEach(
        dot -> {
          if (marked.contains(Lasso.sampleOf(dot))) {
            ringed.add(dot);
          } else {
            draw.accept(dot);
          }
        });
    Color ring = Ink.colour(Highlight.COLOUR);
    ringed.forEach(
        dot ->
            discs.draw(
                frame.pixelX(dot.x()),
                frame.pixelY(dot.y()),
                radius < 2 ? radius : radius + 1.8,
                ring));
    // In a dense cloud the dots would cover each other's rings.
    if (radius >= 2) {
      ringed.forEach(draw);
    }
  }

  /** The bar spans all but a hundredth of the values at either end. */
  private static @Nullable ColourBar barOf(Cloud cloud) {
    boolean logarithmic = cloud.plot().colour().logarithmic();
    double[] sorted =
        cloud.dots().stream()
            .mapToDouble(Cloud.Dot::colour)
            .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
            .sorted()
            .toArray();
    int trimmed = sorted.length / 100;
    Scale range =
        sorted.length == 0
            ? new Scale("", Double.NaN, Double.NaN, logarithmic)
            : new Scale("", sorted[trimmed], sorted[sorted.length - 1 - trimmed], logarithmic);
    return cloud.dots().stream().allMatch(dot -> Double.isNaN(dot.colour()))
        ? null
        : new ColourBar(
            cloud.colour().label(),
            new ColourScale("viridis", range.low(), range.high(), logarithmic, false));
  }
}
