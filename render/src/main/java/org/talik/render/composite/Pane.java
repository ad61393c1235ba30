package org.talik.render.composite;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Scale;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;

/**
 * One strip of a composite section.
 *
 * @param frame distance against elevation; for the terrain, against the distance left of the line
 */
record Pane(Kind kind, String title, List<Part> parts, Frame frame) {
  /** The room above each pane for its title. */
  static final double HEADING = 19;

  private static final double TERRAIN_SHARE = 0.75;
  private static final double TOPOGRAPHY_SHARE = 0.5;

  enum Kind {
    TERRAIN,
    TOPOGRAPHY,
    DATA
  }

  /**
   * Divides an area among the panes of an assembly, from the top down.
   *
   * @param up the elevations in view; a fixed exaggeration keeps only their top
   */
  static List<Pane> divide(Assembly assembly, Rectangle2D area, Scale along, Scale up) {
    if (!assembly.setup().stacked()) {
      return List.of(
          ofData(
              assembly,
              "Along " + assembly.line().title(),
              assembly.parts(),
              row(area, area.getMinY(), area.getHeight() - HEADING),
              along,
              up));
    }
    Ground ground = assembly.ground();
    boolean shaded = ground != null && ground.terrain() != null;
    int count = assembly.parts().size() + (ground == null ? 0 : 1) + (shaded ? 1 : 0);
    // The strips above the data stay strips, however few methods there are.
    double room = area.getHeight() - count * HEADING;
    double strips = (ground == null ? 0 : TOPOGRAPHY_SHARE) + (shaded ? TERRAIN_SHARE : 0);
    double unit = room / (Math.max(2, assembly.parts().size()) + strips);
    List<Pane> panes = new ArrayList<>();
    double top = area.getMinY();
    if (ground != null && shaded) {
      Rectangle2D box = row(area, top, TERRAIN_SHARE * unit);
      double half = (along.high() - along.low()) / box.getWidth() * box.getHeight() / 2;
      panes.add(
          new Pane(
              Kind.TERRAIN,
              ground.source()
                  + " from above, "
                  + assembly.line().leftSide(along.low(), along.high())
                  + " side up, lit from the NW",
              List.of(),
              new Frame(box, along, Scale.linear("Off line (m)", -half, half))));
      top = box.getMaxY();
    }
    if (ground != null) {
      Rectangle2D box = row(area, top, TOPOGRAPHY_SHARE * unit);
      panes.add(
          new Pane(
              Kind.TOPOGRAPHY,
              "Topography: " + ground.source(),
              List.of(),
              new Frame(box, along, heightsInView(ground, along))));
      top = box.getMaxY();
    }
    for (int k = assembly.parts().size() - 1; k >= 0; k--) {
      Part part = assembly.parts().get(k);
      Part solid = new Part(part.member().withOpacity(1), part.layer(), part.data(), part.remark());
      Rectangle2D box = row(area, top, (room - strips * unit) / assembly.parts().size());
      panes.add(ofData(assembly, part.layer().name(), List.of(solid), box, along, up));
      top = box.getMaxY();
    }
    return panes;
  }

  /** As many pixels as it covers on a screen of some density. */
  PixelGrid grid(double density) {
    return new PixelGrid(
        new Patch(frame.x().low(), frame.x().high(), frame.y().high(), frame.y().low()),
        (int) Math.round(frame.area().getWidth() * density),
        (int) Math.round(frame.area().getHeight() * density));
  }

  double exaggeration() {
    Patch seen = grid(1).patch();
    return seen.length() / frame.area().getWidth() * frame.area().getHeight() / seen.height();
  }

  private static Pane ofData(
      Assembly assembly, String title, List<Part> parts, Rectangle2D box, Scale along, Scale up) {
    double fixed = assembly.setup().exaggeration();
    double span = (along.high() - along.low()) / box.getWidth() * box.getHeight() / fixed;
    Scale shown = fixed == 0 ? up : Scale.linear(up.label(), up.high() - span, up.high());
    return new Pane(Kind.DATA, title, parts, new Frame(box, along, shown));
  }

  private static Scale heightsInView(Ground ground, Scale along) {
    DoubleSummaryStatistics range =
        IntStream.rangeClosed(0, 400)
            .mapToDouble(k -> ground.elevationAt(along.valueAt(k / 400.0)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = Math.max(0.25, 0.12 * (range.getMax() - range.getMin()));
    return Scale.linear("Elev. (m)", range.getMin() - margin, range.getMax() + margin);
  }

  private static Rectangle2D row(Rectangle2D area, double top, double height) {
    return new Rectangle2D(
        area.getMinX(), top + HEADING, area.getWidth(), Math.max(4, Math.floor(height)));
  }
}
