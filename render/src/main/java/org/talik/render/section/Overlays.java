package org.talik.render.section;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.style.CellStyle;
import org.talik.model.style.WellStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.layer.CellColours;
import org.talik.render.layer.WellColours;
import org.talik.render.workspace.Highlight;

/** Gathers what a project's visible layers put on a sheet, each made anew only when it changes. */
final class Overlays {
  private final Shelf<Overlay> parts = new Shelf<>();
  private final Shelf<WellColours> palettes = new Shelf<>();

  Overlay on(Sheet sheet, Project project, double wellDistance, Highlight highlight) {
    Layer shown = sheet.subject().layer();
    List<Overlay> all = new ArrayList<>();
    if (shown.data() instanceof CellSection section && shown.style() instanceof CellStyle style) {
      all.add(
          parts.get(
              "faded",
              () ->
                  new Overlay(List.of(), List.of(), new CellColours(section, style).untitledKey()),
              section,
              style));
    }
    for (Layer layer : project.layers()) {
      if (layer.visible()) {
        WellColours colours =
            layer.data() instanceof WellSet set && layer.style() instanceof WellStyle style
                ? palettes.get(layer.id(), () -> new WellColours(set, style), set, style)
                : null;
        Overlay part =
            parts.get(
                layer.id(),
                () -> marksOf(layer, sheet, colours, wellDistance),
                layer,
                sheet.plane(),
                sheet.subject().selection(),
                shown.positioned(),
                wellDistance);
        all.add(part);
        if (layer.synthetic() && !shown.synthetic() && !part.marks().isEmpty()) {
          all.add(
              new Overlay(
                  List.of(),
                  List.of(new Drawing.Note("Synthetic data: " + layer.name(), true)),
                  List.of()));
        }
      }
    }
    all.add(
        parts.get(
            "highlight",
            () ->
                HighlightMarks.of(
                    highlight, sheet.plane(), shown, highlightReach(sheet, wellDistance)),
            highlight,
            sheet.plane(),
            shown.positioned(),
            wellDistance));
    parts.dropUnused();
    palettes.dropUnused();
    return Overlay.joined(all);
  }

  /** As far as wells are projected from, or half a sample above and below a horizontal slice. */
  static double highlightReach(Sheet sheet, double wellDistance) {
    if (sheet.plane() instanceof UprightPlane upright) {
      return WellMarks.reach(upright.traverse(), wellDistance);
    }
    Layer shown = sheet.subject().layer();
    VerticalAxis axis = ((Volume) shown.data()).axis();
    int index = sheet.subject().index();
    return shown.hanging().elevationAt(axis, index)
        - shown.hanging().elevationAt(axis, index + 0.5);
  }

  private static Overlay marksOf(
      Layer layer, Sheet sheet, @Nullable WellColours colours, double wellDistance) {
    Layer shown = sheet.subject().layer();
    Plane plane = sheet.plane();
    if (layer.data() instanceof Horizon) {
      return plane instanceof UprightPlane upright
          ? HorizonMarks.of(layer, shown, upright)
          : LevelMarks.horizon(layer, shown, (LevelPlane) plane);
    }
    if (layer.data() instanceof Fault) {
      return FaultMarks.of(layer, shown, plane);
    }
    if (layer.data() instanceof MapLine && shown.data() instanceof Volume) {
      return Landmarks.mapLine(layer, sheet);
    }
    // What lies at a stand-in place meets other data only by chance.
    if (!layer.id().equals(shown.id())
        && !(shown.positioned() && (colours != null || layer.positioned()))) {
      return Overlay.NOTHING;
    }
    if (colours != null) {
      return plane instanceof UprightPlane upright
          ? WellMarks.of(layer, colours, upright, sheet.cut().bounds(), wellDistance)
          : LevelMarks.wells(layer, (LevelPlane) plane);
    }
    if (layer.data() instanceof MapLine) {
      return Landmarks.mapLine(layer, sheet);
    }
    return layer.data() instanceof Surface && plane instanceof UprightPlane upright
        ? Landmarks.ground(layer, upright)
        : Landmarks.crossings(layer, sheet);
  }
}
