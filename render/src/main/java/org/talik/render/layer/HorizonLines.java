package org.talik.render.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** The lines of a net: picks that make no surface, and where its surface meets sections. */
final class HorizonLines {
  private final PickNet net;
  private final List<List<Point3>> lines = new ArrayList<>();
  private List<Point3> run = new ArrayList<>();

  private HorizonLines(PickNet net) {
    this.net = net;
  }

  /** The picks that are in no whole cell, joined where they are linked and otherwise as dots. */
  static List<List<Point3>> loose(PickNet net) {
    HorizonLines found = new HorizonLines(net);
    BitSet loose = new BitSet();
    for (int i = 0; i < net.countI(); i++) {
      for (int j = 0; j < net.countJ(); j++) {
        if (!Float.isNaN(net.elevation(i, j))
            && !(net.isWhole(i, j)
                || net.isWhole(i - 1, j)
                || net.isWhole(i, j - 1)
                || net.isWhole(i - 1, j - 1))) {
          loose.set(net.station(i, j));
        }
      }
    }
    loose.stream()
        .forEach(station -> found.addFrom(station / net.countJ(), station % net.countJ(), loose));
    return found.lines;
  }

  /** Where the surface of a grid meets slices, 2D lines and the arbitrary line. */
  static List<List<Point3>> onSections(PickNet net, Lattice lattice, Surroundings around) {
    HorizonLines found = new HorizonLines(net);
    for (SlicePlane plane : around.slices()) {
      if (plane.direction() == SliceDirection.HORIZONTAL) {
        found.addContour(plane);
      } else {
        found.addAlong(
            lattice,
            plane.corners().subList(0, 2).stream().map(Point3::onMap).toList(),
            plane.hung(),
            point -> true);
      }
    }
    for (Layer layer : around.lines()) {
      TraceGeometry traces = ((Traces) layer.data()).geometry();
      if (traces.gatherCount() == 1) {
        found.addAlong(
            lattice,
            IntStream.range(0, traces.traceCount())
                .mapToObj(k -> new Point2(traces.x()[k], traces.y()[k]))
                .toList(),
            new HungAxis(((Traces) layer.data()).axis(), layer.hanging()),
            point -> true);
      }
    }
    Surroundings.Cut cut = around.cut();
    if (cut != null) {
      GridStations bins = new GridStations(cut.volume().grid());
      found.addAlong(
          lattice,
          LineDrawer.course(cut.line()),
          new HungAxis(cut.volume().axis(), cut.hanging()),
          point -> bins.nearest(point).isPresent());
    }
    return found.lines;
  }

  private void addFrom(int i, int j, BitSet loose) {
    boolean inRow = addRun(i, j, 0, 1, loose);
    boolean joined = addRun(i, j, 1, 0, loose) || inRow;
    // A line picked askew to the grid steps from corner to corner.
    for (int stepI = -1; stepI <= 1; stepI += 2) {
      for (int stepJ = -1; stepJ <= 1; stepJ += 2) {
        if (!Float.isNaN(net.elevation(i + stepI, j + stepJ))
            && Float.isNaN(net.elevation(i + stepI, j))
            && Float.isNaN(net.elevation(i, j + stepJ))) {
          Point3 here = net.point(i, j);
          Point3 there = net.point(i + stepI, j + stepJ);
          if (Math.abs(here.z() - there.z()) < 0.5 * here.onMap().distanceTo(there.onMap())) {
            joined = true;
            if (stepI > 0) {
              lines.add(List.of(here, there));
            }
          }
        }
      }
    }
    if (!joined) {
      lines.add(List.of(net.point(i, j)));
    }
  }

  /** Adds the run that starts at a loose pick, if one does. True if the pick is in a run. */
  private boolean addRun(int i, int j, int stepI, int stepJ, BitSet loose) {
    int way = stepI == 1 ? PickNet.ALONG_I : PickNet.ALONG_J;
    if (net.isLinked(i - stepI, j - stepJ, way)) {
      if (loose.get(net.station(i - stepI, j - stepJ))) {
        return true;
      }
      run.add(net.point(i - stepI, j - stepJ));
    }
    for (int atI = i, atJ = j; ; atI += stepI, atJ += stepJ) {
      run.add(net.point(atI, atJ));
      if (!loose.get(net.station(atI, atJ)) || !net.isLinked(atI, atJ, way)) {
        return endRun();
      }
    }
  }

  private boolean endRun() {
    boolean line = run.size() > 1;
    if (line) {
      lines.add(run);
      run = new ArrayList<>();
    }
    run.clear();
    return line;
  }

  /** Half a cell at a time, so that no step is passed over. */
  private void addAlong(
      Lattice lattice, List<Point2> path, HungAxis hung, Predicate<Point2> onSection) {
    double top = hung.elevationAt(0);
    double base = hung.elevationAt(hung.last());
    for (int leg = 1; leg < path.size(); leg++) {
      Point2 from = lattice.toIndices(path.get(leg - 1).x(), path.get(leg - 1).y());
      Point2 to = lattice.toIndices(path.get(leg).x(), path.get(leg).y());
      double cells = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
      int steps = (int) Math.max(1, Math.min(100_000, Math.round(2 * cells)));
      for (int step = leg == 1 ? 0 : 1; step <= steps; step++) {
        double i = from.x() + (to.x() - from.x()) * step / steps;
        double j = from.y() + (to.y() - from.y()) * step / steps;
        double elevation = net.elevationAt(i, j);
        if (elevation >= base && elevation <= top && onSection.test(lattice.toMap(i, j))) {
          run.add(lattice.toMap(i, j).at(elevation));
        } else {
          endRun();
        }
      }
    }
    endRun();
  }

  /** Marching squares. */
  private void addContour(SlicePlane plane) {
    double level = plane.corners().get(0).z();
    GridStations bins = new GridStations(plane.volume().grid());
    for (int i = 0; i < net.countI() - 1; i++) {
      for (int j = 0; j < net.countJ() - 1; j++) {
        boolean above = net.elevation(i, j) > level;
        if ((above != (net.elevation(i + 1, j) > level)
                || above != (net.elevation(i, j + 1) > level)
                || above != (net.elevation(i + 1, j + 1) > level))
            && net.isWhole(i, j)
            && bins.nearest(net.point(i, j).onMap()).isPresent()) {
          addCrossings(
              List.of(
                  net.point(i, j),
                  net.point(i + 1, j),
                  net.point(i + 1, j + 1),
                  net.point(i, j + 1)),
              level);
        }
      }
    }
  }

  private void addCrossings(List<Point3> corners, double level) {
    for (int side = 0; side < corners.size(); side++) {
      Point3 from = corners.get(side);
      Point3 to = corners.get((side + 1) % corners.size());
      if ((from.z() > level) != (to.z() > level)) {
        double part = (level - from.z()) / (to.z() - from.z());
        run.add(
            new Point3(
                from.x() + part * (to.x() - from.x()),
                from.y() + part * (to.y() - from.y()),
                level));
        if (run.size() == 2) {
          endRun();
        }
      }
    }
  }
}
