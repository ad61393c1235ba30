package org.talik.render.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.talik.model.data.CellSection;
import org.talik.model.project.Layer;
import org.talik.model.section.CellLookup;
import org.talik.model.space.Sampling;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.render.layer.CellColours;

/** A section of cells under a line. */
public final class ProjectedCells extends Projected {
  private final CellSection section;
  private final Alignment alignment;
  private final CellLookup lookup;
  private final Shelf<CellColours> colours = new Shelf<>();

  ProjectedCells(CellSection section, Alignment alignment, DoubleSummaryStatistics span) {

    super(patchOf(section, span), alignment);
    this.section = section;
    this.alignment = alignment;
    lookup = new CellLookup(section);
  }

  private static Patch patchOf(CellSection section, DoubleSummaryStatistics span) {
    DoubleSummaryStatistics heights =
        Arrays.stream(section.elevation()).filter(Double::isFinite).summaryStatistics();
    return new Patch(span.getMin(), span.getMax(), heights.getMax(), heights.getMin());
  }

  @Override
  public int[] paint(Layer layer, ColourScale scale, PixelGrid grid) {
    CellStyle style = (CellStyle) layer.style();
    return CellRaster.paint(
        lookup,
        new CellColours(section, style.withScale(scale)),
        style.edges(),
        ownDistances(
            new Sampling(grid.width(), grid.distanceAt(0), grid.patch().length() / grid.width())),
        grid.height(),
        (x, elevation) -> grid.rowOf(elevation));
  }

  @Override
  public Optional<String> reading(Layer layer, double distance, double elevation) {
    int cell = lookup.cellAt(ownDistances(new Sampling(1, distance, 1))[0], elevation);
    CellStyle style = (CellStyle) layer.style();
    return cell < 0
        ? Optional.empty()
        : Optional.of(
            colours.get("read", () -> new CellColours(section, style), style).reading(cell));
  }

  /** The top of the cells at some distances along the line; NaN where there are none. */
  public double[] tops(Sampling along) {
    return Arrays.stream(ownDistances(along))
        .map(
            distance ->
                lookup.spansAt(distance).stream()
                    .mapToDouble(CellLookup.Span::top)
                    .max()
                    .orElse(Double.NaN))
        .toArray();
  }

  private double[] ownDistances(Sampling along) {
    return Arrays.stream(alignment.columnsAt(along)).map(alignment.source()::distanceAt).toArray();
  }
}
