package org.talik.app.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.devices.coverage.Coverage;
import org.talik.devices.coverage.FoldMap;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.symbol.Symbol;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.Lettering;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The plan of a survey with its bins, and the plots of its coverage. */
final class CoveragePlots {
  private static final int RASTER = 900;
  private static final int MOST_MARKERS = 20_000;

  private CoveragePlots() {}

  /** An empty plan that takes in some points. */
  static Plot around(List<Point3> points) {
    return Plot.of(
            Scale.around(
                    "x (m)",
                    points.stream()
                        .flatMapToDouble(
                            point -> DoubleStream.of(point.x() - 0.5, point.x() + 0.5)),
                    false)
                .part(-0.06, 1.06),
            Scale.around(
                    "y (m)",
                    points.stream()
                        .flatMapToDouble(
                            point -> DoubleStream.of(point.y() - 0.5, point.y() + 0.5)),
                    false)
                .part(-0.06, 1.06),
            (ink, frame, theme) -> {})
        .atTrueScale();
  }

  static Plot withBins(Plot plan, FoldMap map, BinMeasure measure) {
    FoldMap.Bins bins = map.bins();
    double[] values =
        IntStream.range(0, bins.columns() * bins.rows())
            .mapToDouble(bin -> measure.of(map, bin % bins.columns(), bin / bins.columns()))
            .toArray();
    ColourBar bar =
        new ColourBar(
            measure.label(),
            new ColourScale(
                "viridis",
                0,
                measure == BinMeasure.AZIMUTHS
                    ? 180
                    : Math.max(1, Arrays.stream(values).filter(Double::isFinite).max().orElse(1)),
                false,
                false));
    ColourMap colours = ColourMaps.byName(bar.scale().map());
    // A line's bins are drawn as a band that is wide enough to read.
    double across =
        bins.rows() > 1
            ? bins.across()
            : Math.max(bins.across(), bins.columns() * bins.along() / 16);
    Point2 origin = bins.at(0, 0);
    Point2 next = bins.at(1, 0);
    Point2 left = bins.frame().at(0, across);
    Lattice lattice =
        new Lattice(
            origin.x(),
            origin.y(),
            next.x() - origin.x(),
            next.y() - origin.y(),
            left.x() - origin.x(),
            left.y() - origin.y());
    Extent box = Extent.EMPTY;
    for (int corner = 0; corner < 4; corner++) {
      box =
          box.including(
              lattice
                  .toMap(corner % 2 * bins.columns() - 0.5, (corner >> 1) * bins.rows() - 0.5)
                  .at(0));
    }
    Extent area = box;
    double pixel = Math.max(area.maxX() - area.minX(), area.maxY() - area.minY()) / RASTER;
    int width = (int) Math.ceil((area.maxX() - area.minX()) / pixel);
    int height = (int) Math.ceil((area.maxY() - area.minY()) / pixel);
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int down = i / width;
      Point2 index =
          lattice.toIndices(
              area.minX() + (i % width + 0.5) * pixel, area.maxY() - (down + 0.5) * pixel);
      int column = (int) Math.round(index.x());
      int row = (int) Math.round(index.y());
      if (column >= 0
          && column < bins.columns()
          && row >= 0
          && row < bins.rows()
          && !Double.isNaN(values[row * bins.columns() + column])) {
        pixels[i] = colours.argb(bar.scale(), values[row * bins.columns() + column]);
      }
    }
    Raster raster = new Raster(width, pixels);
    return plan.withBar(bar)
        .adding(
            (ink, frame, theme) -> {
              double size = frame.pixelX(area.minX() + pixel) - frame.pixelX(area.minX());
              ink.image(
                  raster,
                  new Rectangle2D(
                      frame.pixelX(area.minX()),
                      frame.pixelY(area.maxY()),
                      width * size,
                      height * size));
            });
  }

  /** A station's marker shrunk, so that it hides little of the bins. */
  static Symbol small(Symbol symbol) {
    return symbol instanceof Symbol.Markers markers && markers.glyph() != Symbol.Glyph.RING
        ? new Symbol.Markers(
            markers.points(), markers.glyph(), Math.max(3, 0.6 * markers.size()), markers.colour())
        : symbol;
  }

  static Plot withSymbols(Plot plan, List<Symbol> symbols) {
    return plan.adding(
        (ink, frame, theme) -> {
          for (Symbol symbol : symbols) {
            double[] x = symbol.points().stream().mapToDouble(Point3::x).toArray();
            double[] y = symbol.points().stream().mapToDouble(Point3::y).toArray();
            if (symbol instanceof Symbol.Markers markers) {
              frame.markers(
                  ink, x, y, markers.glyph(), markers.size(), Ink.colour(markers.colour()));
            } else if (symbol instanceof Symbol.Track track) {
              frame.curve(ink, x, y, Nib.solid(Ink.colour(track.colour()), track.width()));
            } else if (symbol instanceof Symbol.Tag tag) {
              ink.text(
                  tag.text(),
                  frame.pixelX(x[0]) + 10,
                  frame.pixelY(y[0]) - 12,
                  Align.LEFT,
                  Lettering.SMALL,
                  theme.text());
            }
          }
        });
  }

  /** The plot that goes under the plan, if the survey has one. */
  static Optional<Plot> detail(Coverage coverage, BinMeasure measure) {
    FoldMap map = coverage.fold();
    if (map != null) {
      return Optional.of(map.bins().rows() == 1 ? profile(map, measure) : rose(map));
    }
    if (coverage.readings().isEmpty()) {
      return Optional.empty();
    }
    List<PseudoPosition> shown = coverage.readings();
    int every = shown.size() / MOST_MARKERS + 1;
    double[] x =
        IntStream.range(0, shown.size())
            .filter(i -> i % every == 0)
            .mapToDouble(i -> shown.get(i).distance())
            .toArray();
    double[] depth =
        IntStream.range(0, shown.size())
            .filter(i -> i % every == 0)
            .mapToDouble(i -> shown.get(i).depth())
            .toArray();
    return Optional.of(
        Plot.of(
                Scale.around(
                    "Distance (m)",
                    DoubleStream.concat(DoubleStream.of(0), Arrays.stream(x)),
                    false),
                Scale.linear("Median depth (m)", 1.1 * Arrays.stream(depth).max().orElse(1), 0),
                (ink, frame, theme) ->
                    frame.markers(
                        ink,
                        x,
                        depth,
                        Symbol.Glyph.DOT,
                        x.length > 2000 ? 2 : 5,
                        Key.series(0, theme)))
            .titled("Where the readings sense"));
  }

  private static Plot profile(FoldMap map, BinMeasure measure) {
    int count = map.bins().columns();
    double[] x =
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> ((i + 1) >> 1) * map.bins().along())
            .toArray();
    double[] y =
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> measure.of(map, i / 2, 0))
            .map(value -> Double.isNaN(value) && measure == BinMeasure.FOLD ? 0 : value)
            .toArray();
    return Plot.of(
        Scale.around("Distance along the line (m)", Arrays.stream(x), false),
        Scale.linear(
            measure.label(), 0, 1.1 * Arrays.stream(y).filter(Double::isFinite).max().orElse(1)),
        (ink, frame, theme) -> frame.curve(ink, x, y, Nib.solid(Key.series(0, theme), 1.5)));
  }

  private static Plot rose(FoldMap map) {
    double reach = Math.max(1e-3, map.longestOffset());
    int most =
        IntStream.range(0, FoldMap.SECTORS * FoldMap.CLASSES)
            .map(i -> map.rose(i % FoldMap.SECTORS, i / FoldMap.SECTORS))
            .max()
            .orElse(1);
    ColourBar bar =
        new ColourBar("Traces", new ColourScale("viridis", 0, Math.max(1, most), false, false));
    return Plot.of(
            Scale.linear("Offset east (m)", -reach, reach),
            Scale.linear("Offset north (m)", -reach, reach),
            (ink, frame, theme) -> {
              for (int sector = 0; sector < FoldMap.SECTORS; sector++) {
                for (int ring = 0; ring < FoldMap.CLASSES; ring++) {
                  if (map.rose(sector, ring) > 0) {
                    petal(
                        ink,
                        frame,
                        sector,
                        ring * reach / FoldMap.CLASSES,
                        (ring + 1) * reach / FoldMap.CLASSES,
                        bar.colourOf(map.rose(sector, ring)));
                  }
                }
              }
            })
        .withBar(bar)
        .atTrueScale()
        .titled("Offset and azimuth");
  }

  private static void petal(
      Ink ink, Frame frame, int sector, double inner, double outer, Color colour) {
    double from = (sector - 0.5) * 2 * Math.PI / FoldMap.SECTORS;
    double to = (sector + 0.5) * 2 * Math.PI / FoldMap.SECTORS;
    frame.fill(
        ink,
        new double[] {
          inner * Math.sin(from), outer * Math.sin(from), outer * Math.sin(to), inner * Math.sin(to)
        },
        new double[] {
          inner * Math.cos(from), outer * Math.cos(from), outer * Math.cos(to), inner * Math.cos(to)
        },
        colour);
  }
}
