package org.talik.render.section;

import java.util.Optional;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Spot;

/**
 * A time or depth slice as seen from above, with the grid turned to bring north as near to the top
 * as it can come.
 *
 * @param inlinesAcross whether u counts inlines and v crosslines, or the other way about
 */
record LevelPlane(
    Carrier carrier,
    BinGrid grid,
    double level,
    boolean inlinesAcross,
    boolean backwardsU,
    boolean backwardsV)
    implements Plane {
  static LevelPlane of(Carrier carrier, BinGrid grid, double level) {
    Lattice lattice = grid.lattice();
    boolean inlinesAcross =
        Math.abs(lattice.xPerI()) / lattice.stepI() > Math.abs(lattice.xPerJ()) / lattice.stepJ();
    return new LevelPlane(
        carrier,
        grid,
        level,
        inlinesAcross,
        (inlinesAcross ? lattice.xPerI() : lattice.xPerJ()) < 0,
        (inlinesAcross ? lattice.yPerJ() : lattice.yPerI()) > 0);
  }

  LineRange across() {
    return inlinesAcross ? grid.inlines() : grid.crosslines();
  }

  LineRange down() {
    return inlinesAcross ? grid.crosslines() : grid.inlines();
  }

  /** The fractional inline index as x, and the crossline index as y. */
  Point2 binAt(double u, double v) {
    double column = backwardsU ? across().count() - 1 - u : u;
    double row = backwardsV ? down().count() - 1 - v : v;
    return inlinesAcross ? new Point2(column, row) : new Point2(row, column);
  }

  @Override
  public Point3 pointAt(double u, double v) {
    Point2 bin = binAt(u, v);
    return grid.lattice().toMap(bin.x(), bin.y()).at(carrier.elevationOf(level));
  }

  @Override
  public Place placeOf(Point3 point) {
    Point2 bin = grid.lattice().toIndices(point.x(), point.y());
    double column = inlinesAcross ? bin.x() : bin.y();
    double row = inlinesAcross ? bin.y() : bin.x();
    return new Place(
        backwardsU ? across().count() - 1 - column : column,
        backwardsV ? down().count() - 1 - row : row,
        Double.isNaN(point.z()) ? 0 : Math.abs(point.z() - carrier.elevationOf(level)));
  }

  @Override
  public boolean holds(Point3 point) {
    return Math.abs(carrier.levelOf(point.z()) - level) <= 1e-6 * Math.abs(level) + 1e-12;
  }

  @Override
  public Optional<Point2> piercing(Point3 from, Point3 to) {
    double elevation = carrier.elevationOf(level);
    return (from.z() < elevation) == (to.z() < elevation)
        ? Optional.empty()
        : Optional.of(flat(Plane.between(from, to, (elevation - from.z()) / (to.z() - from.z()))));
  }

  @Override
  public Spot.OnSection onSection(double u, double v) {
    int station = new GridStations(grid).nearest(pointAt(u, v).onMap()).orElse(-1);
    return new Spot.OnSection(carrier.layerId(), new int[] {station}, 0, level);
  }

  @Override
  public double metresPerU() {
    return inlinesAcross ? grid.lattice().stepI() : grid.lattice().stepJ();
  }

  @Override
  public double metresPerV(double v) {
    return inlinesAcross ? grid.lattice().stepJ() : grid.lattice().stepI();
  }
}
