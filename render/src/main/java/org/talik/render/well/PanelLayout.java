package org.talik.render.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.WellColumn;
import org.talik.model.panel.WellLog;
import org.talik.model.well.WellRef;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/**
 * Where the wells of a panel stand on its page.
 *
 * @param body the area of the tracks, between the headings and the legend
 * @param overflow how many pixels wider the wells are than the page
 */
record PanelLayout(Rectangle2D body, Scale levels, List<Placed> wells, double overflow) {
  static final double DEPTH_TRACK = 40;
  static final double TITLE = 40;
  private static final double MARGIN = 8;
  private static final double GAP = 46;
  private static final double NARROWEST_WELL = 104;
  private static final double LEAST_ZOOM = 0.54;
  private static final double MOST_ZOOM = 1.8;
  private static final double SCROLLED_ZOOM = 0.8;
  private static final double DIGIT = 6.7;

  /** A well with the left edge of each track, and then the right edge of the last. */
  record Placed(WellColumn column, double left, double[] edges) {
    double right() {
      return Math.max(left + NARROWEST_WELL, edges[edges.length - 1]);
    }
  }

  static PanelLayout of(List<WellColumn> columns, Rectangle2D page, Scale levels, double scroll) {
    double fixed = 2 * MARGIN + columns.size() * (DEPTH_TRACK + GAP) - GAP;
    double tracks =
        columns.stream()
            .mapToDouble(
                column ->
                    Math.max(
                        NARROWEST_WELL - DEPTH_TRACK,
                        column.tracks().stream().mapToDouble(WellColumn.Filled::width).sum()))
            .sum();
    double fitting = Math.min(MOST_ZOOM, (page.getWidth() - fixed) / tracks);
    double zoom = fitting >= LEAST_ZOOM ? fitting : SCROLLED_ZOOM;
    List<Placed> unscrolled = placed(columns, MARGIN, zoom);
    double overflow =
        Math.max(0, unscrolled.get(columns.size() - 1).right() + MARGIN - page.getWidth());
    int headings =
        columns.stream()
            .flatMap(column -> column.tracks().stream())
            .mapToInt(track -> track.logs().size())
            .max()
            .orElse(1);
    double top = TITLE + headings * TrackPainter.HEADING + 4;
    return new PanelLayout(
        new Rectangle2D(0, top, page.getWidth(), Math.max(1, Math.floor(page.getHeight() - top))),
        levels,
        placed(columns, MARGIN - Math.rint(Math.min(scroll, overflow)), zoom),
        overflow);
  }

  private static List<Placed> placed(List<WellColumn> columns, double start, double zoom) {
    List<Placed> wells = new ArrayList<>();
    double left = start;
    for (WellColumn column : columns) {
      double[] edges = new double[column.tracks().size() + 1];
      edges[0] = left + DEPTH_TRACK;
      for (int k = 1; k < edges.length; k++) {
        edges[k] = edges[k - 1] + widthOf(column.tracks().get(k - 1), zoom);
      }
      edges[edges.length - 1] =
          Math.max(edges[edges.length - 1], edges.length > 1 ? left + NARROWEST_WELL : 0);
      Placed well = new Placed(column, left, edges);
      wells.add(well);
      left = well.right() + GAP;
    }
    return wells;
  }

  /** A track is never too narrow for the ends of its scales. */
  private static double widthOf(WellColumn.Filled track, double zoom) {
    return Math.floor(
        track.logs().stream()
            .map(WellLog::log)
            .filter(
                log -> log.source().kind() != LogSource.Kind.CLASSES && log.left() != -log.right())
            .mapToDouble(
                log ->
                    10 + DIGIT * (Figures.brief(log.left()) + Figures.brief(log.right())).length())
            .reduce(track.width() * zoom, Math::max));
  }

  double rowOf(double level) {
    return body.getMaxY() - levels.fractionOf(level) * body.getHeight();
  }

  double rowOf(Placed well, double depth) {
    return rowOf(well.column().axis().levelAt(depth));
  }

  double levelAt(double row) {
    return levels.valueAt((body.getMaxY() - row) / body.getHeight());
  }

  Optional<Placed> wellAt(double x) {
    return wells.stream().filter(well -> x >= well.left() && x <= well.right()).findFirst();
  }

  Optional<Placed> well(WellRef ref) {
    return wells.stream().filter(well -> well.column().ref().equals(ref)).findFirst();
  }

  boolean shows(Placed well) {
    return well.right() >= 0 && well.left() <= body.getMaxX();
  }
}
