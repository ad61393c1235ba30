package org.talik.render.section;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.ColourScale;
import org.talik.model.style.Slice;
import org.talik.render.layer.SlicePlane;

/**
 * A layer's data as it lies under a line. The layer that its methods take is the same one in its
 * present style, so that a new colour reads nothing again.
 */
public abstract sealed class Projected permits ProjectedCells, ProjectedTraces {
  private final Patch patch;
  private final @Nullable Alignment alignment;

  /**
   * What came of laying a layer on a line.
   *
   * @param data null if none of it can be shown
   * @param remark how far off it lies, or why it is not shown; empty if it lies on the line
   */
  public record Outcome(@Nullable Projected data, String remark) {}

  Projected(Patch patch, @Nullable Alignment alignment) {
    this.patch = patch;
    this.alignment = alignment;
  }

  /** Whether a layer is a volume, a 2D line or a section of cells. Gathers are not sections. */
  public static boolean suits(Layer layer) {
    return layer.data() instanceof Volume
        || (layer.data() instanceof CellSection section && section.cells().length > 0)
        || (layer.data() instanceof Traces traces
            && traces.geometry().gatherCount() == 1
            && traces.geometry().traceCount() > 1);
  }

  /** Reads no traces yet. The layer must {@linkplain #suits suit}. */
  public static Outcome of(Layer layer, SectionLine line, double reach) {
    boolean own = layer.id().equals(line.layer().id());
    boolean placed = layer.positioned() && line.layer().positioned();
    Traverse source = traverseOf(layer).orElse(null);
    // What lies at a stand-in place meets other data only by chance.
    if (!own && !placed && (source == null || layer.positioned() || line.layer().positioned())) {
      return new Outcome(
          null,
          (layer.positioned() ? "the line's" : "its") + " position is unknown; place it first");
    }
    if (source == null) {
      return ProjectedTraces.ofVolume(layer, line);
    }
    Alignment alignment =
        own || !placed
            ? Alignment.byDistance(source, line.traverse())
            : Alignment.within(source, line.traverse(), reach);
    DoubleSummaryStatistics span =
        alignment.shown().mapToDouble(alignment::distanceOf).summaryStatistics();
    if (!(span.getMax() > span.getMin())) {
      return new Outcome(null, alignment.absence(reach));
    }
    return new Outcome(
        layer.data() instanceof CellSection section
            ? new ProjectedCells(section, alignment, span)
            : ProjectedTraces.ofLine(layer, alignment, span),
        own || placed ? alignment.whereabouts() : "position unknown; laid by its own distances");
  }

  /** Empty for a volume, unless it is only one line wide. */
  static Optional<Traverse> traverseOf(Layer layer) {
    if (layer.data() instanceof Volume volume) {
      return Stream.of(SliceDirection.INLINE, SliceDirection.CROSSLINE)
          .filter(direction -> volume.sliceCount(direction) == 1)
          .findFirst()
          .map(only -> SlicePlane.of(volume, layer.hanging(), new Slice(only, 0, true)))
          .map(Cut::traverseOf);
    }
    return Optional.of(
        Cut.traverseOf(
            layer.data() instanceof Traces
                ? new Subject.OfTraces(layer)
                : new Subject.OfCells(layer)));
  }

  /** The box around the data. */
  public Patch patch() {
    return patch;
  }

  /** ARGB, row after row, and clear where there is no data. May read the disk. */
  public abstract int[] paint(Layer layer, ColourScale scale, PixelGrid grid);

  /** Such as "Resistivity 120 Ω·m"; empty off the data. It does not read the disk. */
  public abstract Optional<String> reading(Layer layer, double distance, double elevation);

  /** Null for a cut through a volume. */
  @Nullable Alignment alignment() {
    return alignment;
  }
}
