package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.talik.model.data.WellSet;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Well;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;

/** Draws wells. They are symbols, which keep about the same width on the screen at any zoom. */
final class WellDrawer implements LayerDrawer {
  private static final int NAMES_IN_A_NOTE = 3;

  private final Memo<WellColours> palettes = new Memo<>();
  private final Memo<List<Piece>> bodies = new Memo<>();
  private final Memo<Piece> curves = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    WellSet set = (WellSet) request.layer().data();
    WellStyle style = (WellStyle) request.layer().style();
    Viewing viewing = request.viewing();
    Set<String> hidden = Set.copyOf(style.hiddenWells());
    List<Well> wells = set.wells().stream().filter(well -> !hidden.contains(well.name())).toList();
    WellColours colours =
        palettes.get(
            () -> new WellColours(set, style),
            set,
            style.scale(),
            style.curve(),
            style.intervalLog());
    Extent extent = new WellSet(wells).extent(Hanging.DEFAULT);
    List<Piece> pieces = new ArrayList<>();
    if (viewing.hasScale()) {
      double radius = radius(wells.size(), extent, viewing.pixelSize()) * style.width();
      pieces.addAll(
          bodies.get(
              () -> new WellBodies(style, colours, radius, viewing.exaggeration()).of(wells),
              colours,
              hidden,
              style.tops(),
              radius,
              viewing.exaggeration()));
      pieces.add(
          curves.get(
              () -> new WellCurves(style, colours, radius, viewing).of(wells),
              colours,
              hidden,
              radius,
              viewing));
    }
    return new Drawing(extent, pieces, colours.legends(), markings(wells, style), notes(wells));
  }

  /** Crowded holes are drawn thinner, until a closer look gives them room. */
  private static double radius(int count, Extent extent, double pixel) {
    double room =
        count > 12 ? extent.mapDiagonal() / Math.sqrt(count) / 22 : Double.POSITIVE_INFINITY;
    return Math.max(2.6 * pixel, Math.min(5.5 * pixel, room));
  }

  private static List<Drawing.Marking> markings(List<Well> wells, WellStyle style) {
    List<Drawing.Marking> markings = new ArrayList<>();
    for (Well well : wells) {
      if (style.names()) {
        markings.add(
            new Drawing.Marking(
                well.head(),
                well.name() + (well.positioned() ? "" : " (position unknown)"),
                well.name(),
                true));
      }
      if (style.tops()) {
        well.tops()
            .forEach(
                top ->
                    markings.add(
                        new Drawing.Marking(
                            well.pointAt(top.measuredDepth()), top.name(), well.name(), false)));
      }
    }
    return markings;
  }

  private static List<Drawing.Note> notes(List<Well> wells) {
    List<String> unplaced =
        wells.stream().filter(well -> !well.positioned()).map(Well::name).toList();
    if (unplaced.isEmpty()) {
      return List.of();
    }
    String which =
        unplaced.size() > NAMES_IN_A_NOTE
            ? unplaced.size() + " wells"
            : String.join(", ", unplaced);
    return List.of(
        new Drawing.Note(
            Drawing.Note.UNPLACED + " for " + which + "; drawn at a stand-in place", true));
  }
}
