package org.talik.render.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.SectionSettings;
import org.talik.model.section.Composite;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.render.cut.LineCut;
import org.talik.render.layer.HungAxis;
import org.talik.render.text.Figures;

/** Traces under a line, evenly spaced along it and evenly sampled in elevation. */
public final class ProjectedTraces extends Projected {
  private static final int MOST_COLUMNS = 50_000;

  /** How much finer than the recording a time trace may be resampled where the ground is slow. */
  private static final int MOST_REFINEMENT = 4;

  private static final int INK = 0xff11151a;

  private final Sampling along;
  private final Quantity quantity;
  private final Plane plane;
  private final Columns columns;

  private ProjectedTraces(
      Layer layer,
      Sampling along,
      Sampling depths,
      IntFunction<float[]> reader,
      @Nullable Alignment alignment) {
    super(new Patch(along.first(), along.last(), -depths.first(), -depths.last()), alignment);
    this.along = along;
    quantity = quantityOf(layer);
    plane =
        new UprightPlane(
            new Carrier("", Domain.DEPTH, Hanging.DEFAULT),
            new Traverse(List.of(new Point2(0, 0)), new double[1], new int[1]),
            Flattening.NONE);
    VerticalAxis axis = axisOf(layer);
    Interpolator interpolator = Interpolator.of(quantity, hasWaveforms(layer));
    double[] indices =
        IntStream.range(0, depths.count())
            .mapToDouble(row -> layer.hanging().indexAt(axis, -depths.valueAt(row)))
            .toArray();
    columns =
        new Columns(
            along.count(),
            depths,
            column -> {
              float[] trace = reader.apply(column);
              float[] hung = new float[trace.length == 0 ? 0 : indices.length];
              for (int row = 0; row < hung.length; row++) {
                hung[row] = interpolator.at(trace, indices[row]);
              }
              return hung;
            });
  }

  /** Each column is the nearest recorded trace, so that no waveform is a mean of two. */
  static ProjectedTraces ofLine(Layer layer, Alignment alignment, DoubleSummaryStatistics span) {
    Sampling along =
        evenly(
            span.getMin(), span.getMax(), (span.getMax() - span.getMin()) / (span.getCount() - 1));
    double[] sources = alignment.columnsAt(along);
    int[] stations = alignment.source().stations();
    IntFunction<float[]> reader =
        column -> {
          if (Double.isNaN(sources[column])) {
            return new float[0];
          }
          int station = stations[(int) Math.round(sources[column])];
          if (layer.data() instanceof Volume volume) {
            GridStations bins = new GridStations(volume.grid());
            return volume.samples().trace(bins.inlineOf(station), bins.crosslineOf(station));
          }
          return ((Traces) layer.data()).samples().trace(station);
        };
    return new ProjectedTraces(layer, along, depthsOf(layer), reader, alignment);
  }

  static Outcome ofVolume(Layer layer, SectionLine line) {
    Volume volume = (Volume) layer.data();
    Lattice lattice = volume.grid().lattice();
    Sampling along =
        evenly(
            line.from(),
            line.to(),
            layer.id().equals(line.layer().id())
                ? line.traverse().spacing()
                : Math.min(lattice.stepI(), lattice.stepJ()));
    LineCut cut =
        new LineCut(
            volume,
            IntStream.range(0, along.count()).mapToDouble(along::valueAt).toArray(),
            line::pointAt);
    return Arrays.stream(cut.stations()).allMatch(station -> station < 0)
        ? new Outcome(null, "the line does not pass through it")
        : new Outcome(new ProjectedTraces(layer, along, depthsOf(layer), cut::trace, null), "");
  }

  /** Grey suits what is measured from zero, such as an envelope; wiggles need a waveform. */
  public static List<Composite.Look> looksOf(Layer layer) {
    if (hasWaveforms(layer)) {
      return List.of(Composite.Look.values());
    }
    return !(layer.data() instanceof CellSection) && new Subject.OfTraces(layer).takesGain()
        ? List.of(Composite.Look.COLOUR, Composite.Look.GREY)
        : List.of(Composite.Look.COLOUR);
  }

  /** Whether a layer holds reflections, as waveforms or as their envelope. */
  public static boolean holdsReflections(Layer layer) {
    return looksOf(layer).contains(Composite.Look.GREY)
        && (hasWaveforms(layer) || quantityOf(layer).equals(Quantity.AMPLITUDE));
  }

  private static boolean hasWaveforms(Layer layer) {
    return !(layer.data() instanceof CellSection) && new Subject.OfTraces(layer).signed();
  }

  public Quantity quantity() {
    return quantity;
  }

  @Override
  public synchronized int[] paint(Layer layer, ColourScale scale, PixelGrid grid) {
    return DensityRaster.paint(
        columns, plane, Interpolator.of(quantity, hasWaveforms(layer)), scale, plotOf(grid));
  }

  /** Wiggles with their peaks filled, on a clear ground. The swing deflects one spacing. */
  public synchronized int[] wiggles(double swing, PixelGrid grid) {
    int[] pixels = new int[grid.width() * grid.height()];
    pen(swing).paint(columns, plane, plotOf(grid), pixels);
    return pixels;
  }

  /** One wiggle is drawn for so many traces. */
  public int wiggleStride(PixelGrid grid) {
    return pen(1).stride(plotOf(grid));
  }

  @Override
  public Optional<String> reading(Layer layer, double distance, double elevation) {
    double column = along.indexOf(distance);
    boolean inside =
        column >= -0.5
            && column <= along.count() - 0.5
            && elevation <= patch().top()
            && elevation >= patch().bottom();
    double value = inside ? columns.peek(column, -elevation).orElse(Double.NaN) : Double.NaN;
    if (Double.isNaN(value)) {
      return Optional.empty();
    }
    HungAxis hung = new HungAxis(axisOf(layer), layer.hanging());
    return Optional.of(
        Figures.reading(quantity, value)
            + (axisOf(layer).domain() == Domain.TIME
                ? " at "
                    + hung.label(
                        axisOf(layer)
                            .sampling()
                            .nearestIndex(Carriers.of(layer).orElseThrow().levelOf(elevation)))
                : ""));
  }

  private static WiggleRaster pen(double swing) {
    return new WiggleRaster(swing, SectionSettings.DEFAULT.clip(), true, INK, 1);
  }

  private Plot plotOf(PixelGrid grid) {
    Patch seen = grid.patch();
    return Plot.of(
        new Area(along.indexOf(seen.from()), along.indexOf(seen.to()), -seen.top(), -seen.bottom()),
        grid.width(),
        grid.height());
  }

  private static Sampling evenly(double from, double to, double step) {
    int steps = (int) Math.max(1, Math.min(MOST_COLUMNS, Math.round((to - from) / step)));
    return new Sampling(steps + 1, from, (to - from) / steps);
  }

  /** Negated elevations, as close as the closest samples. */
  private static Sampling depthsOf(Layer layer) {
    VerticalAxis axis = axisOf(layer);
    int count = axis.sampling().count();
    IntToDoubleFunction depth = index -> -layer.hanging().elevationAt(axis, index);
    double top = depth.applyAsDouble(0);
    double base = depth.applyAsDouble(Math.max(1, count - 1));
    double finest =
        IntStream.range(0, count)
            .mapToDouble(k -> depth.applyAsDouble(k + 1) - depth.applyAsDouble(k))
            .min()
            .orElseThrow();
    return evenly(top, base, Math.max(finest, (base - top) / count / MOST_REFINEMENT));
  }

  private static VerticalAxis axisOf(Layer layer) {
    return layer.data() instanceof Volume volume ? volume.axis() : ((Traces) layer.data()).axis();
  }

  private static Quantity quantityOf(Layer layer) {
    return layer.data() instanceof Volume volume
        ? volume.quantity()
        : ((Traces) layer.data()).quantity();
  }
}
