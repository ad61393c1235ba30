package org.talik.render.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.talik.model.data.Horizon;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Extent;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.Slice;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;

/** All that the map shows of one state of the project, in one frame. */
record MapContent(Project project, Extent extent, Backdrop backdrop, Strokes strokes) {
  private static final double REACH_PIXELS = 5;

  Optional<Stroke> strokeAt(MapFrame frame, Point2D point) {
    return strokes.all().stream()
        .filter(stroke -> stroke.distanceTo(frame, point) <= REACH_PIXELS)
        .reduce((lower, upper) -> upper);
  }

  /** Uppermost first. */
  Map<Legend, List<String>> legends() {
    Map<Legend, List<String>> legends = new LinkedHashMap<>();
    List<Sheet> sheets = backdrop.sheets();
    for (int k = sheets.size() - 1; k >= 0; k--) {
      Sheet sheet = sheets.get(k);
      if (sheet.coloured()) {
        legends
            .computeIfAbsent(
                new Legend.Bar(sheet.quantity().label(), sheet.scale()), key -> new ArrayList<>())
            .add(nameOf(sheet));
      }
      sheet
          .otherLegends()
          .forEach((legend, name) -> legends.putIfAbsent(legend, new ArrayList<>(List.of(name))));
    }
    strokes.legends().forEach(legends::putIfAbsent);
    return legends;
  }

  /** What a reader must be told to take the map rightly. */
  List<String> cautions() {
    List<Layer> shown = project.layers().stream().filter(Layer::visible).toList();
    String unplaced =
        shown.stream()
            .filter(layer -> !layer.positioned() && !(layer.data() instanceof WellSet))
            .map(Layer::name)
            .collect(Collectors.joining(", "));
    return Stream.concat(
            Stream.of(
                shown.stream().anyMatch(Layer::synthetic) ? "Synthetic data" : "",
                unplaced.isEmpty() ? "" : "Position unknown: " + unplaced),
            shown.stream().flatMap(MapContent::velocitiesBehind))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** Elevations that are really times are only as good as their velocity. */
  private static Stream<String> velocitiesBehind(Layer layer) {
    if (!(layer.data() instanceof Horizon horizon
        && layer.style() instanceof HorizonStyle style
        && style.property().equals(HorizonStyle.ELEVATION))) {
      return Stream.empty();
    }
    return horizon.pickSets().stream()
        .map(PickSet::carrier)
        .filter(carrier -> carrier.domain() == Domain.TIME)
        .map(
            carrier ->
                layer.name()
                    + ": elevation from time; velocity: "
                    + carrier.hanging().velocity().name());
  }

  private static String nameOf(Sheet sheet) {
    Slice slice = sheet.slice();
    if (slice != null && sheet.layer().data() instanceof Volume volume) {
      return sheet.layer().name()
          + ", "
          + Figures.brief(volume.axis().displayValueAt(slice.index()))
          + " "
          + volume.axis().displayUnit();
    }
    return sheet.layer().name()
        + (sheet.contourInterval() > 0
            ? ", contours " + Figures.brief(sheet.contourInterval())
            : "");
  }
}
