package org.talik.processing.cdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.signal.SincInterpolation;

/**
 * The VSP-CDP transform in three dimensions: each sample goes to the point from which a plane of
 * the chosen strike and dip would have reflected it. Depths count down from the highest source, and
 * distances from the first gather's top receiver.
 */
public final class CdpTransform {
  private static final int MOST_SAMPLES = 4000;
  private static final int MOST_COLUMNS = 5000;

  /**
   * One gather's image, projected along strike on to a vertical section down dip.
   *
   * @param image its traces run down in metres
   * @param across each trace's distance in the direction of dip
   * @param along the section's place along strike, which is the mean of its reflection points'
   */
  public record Profile(GroundMotion gather, Gather image, double[] across, double along) {}

  private final List<GroundMotion> gathers;
  private final CdpSettings settings;
  private final Point3 origin;
  private final Vector3D alongStrike;
  private final Vector3D towardDip;
  private final Sampling depths;

  /** It reaches to twice the depth of the deepest receiver. */
  public CdpTransform(List<GroundMotion> gathers, CdpSettings settings) {
    this.gathers = List.copyOf(gathers);
    this.settings = settings;
    origin =
        gathers
            .get(0)
            .receivers()
            .get(0)
            .onMap()
            .at(gathers.stream().mapToDouble(gather -> gather.source().z()).max().orElseThrow());
    alongStrike = ToolFrame.level(settings.strike());
    towardDip = ToolFrame.level(settings.strike() + 90);
    double reach =
        2
            * (origin.z()
                - gathers.stream()
                    .flatMap(gather -> gather.receivers().stream())
                    .mapToDouble(Point3::z)
                    .min()
                    .orElseThrow());
    if (!(reach > 0)) {
      throw new IllegalArgumentException(
          "The transform needs receivers below their sources, as in a hole.");
    }
    double period =
        gathers.stream()
            .mapToDouble(GroundMotion::period)
            .filter(Double::isFinite)
            .min()
            .orElse(8 * gathers.get(0).sampling().step());
    double wanted =
        Math.max(
            reach / MOST_SAMPLES,
            period
                / (1 / settings.vp() + 1 / (settings.converted() ? settings.vs() : settings.vp()))
                / 6);
    double step = Math.pow(2, Math.rint(Math.log(wanted) / Math.log(2)));
    depths = new Sampling((int) (reach / step) + 1, 0, step);
  }

  /** The elevation of depth zero. */
  public double datum() {
    return origin.z();
  }

  public Sampling depths() {
    return depths;
  }

  public CdpSettings settings() {
    return settings;
  }

  /** A point's distance along strike. */
  public double along(Point3 point) {
    return point.vector().subtract(origin.vector()).dotProduct(alongStrike);
  }

  /** A point's level distance in the direction of dip. */
  public double across(Point3 point) {
    return point.vector().subtract(origin.vector()).dotProduct(towardDip);
  }

  public Point3 pointAt(double along, double across, double depth) {
    return Point3.of(
        new Vector3D(
            1, origin.vector(), along, alongStrike, across, towardDip, depth, Vector3D.MINUS_K));
  }

  /**
   * Where a gather's levels see the plane through a point, leaving out what is above ground or
   * after the record's end.
   */
  public List<Point3> reflectionPoints(GroundMotion gather, Point3 onPlane) {
    double under = settings.through(onPlane).heightOf(gather.source());
    return gather.receivers().stream()
        .flatMap(
            receiver -> new Bounce.Pair(settings, gather.source(), receiver).from(under).stream())
        .filter(
            bounce -> bounce.time() <= gather.sampling().last() && bounce.point().z() <= datum())
        .map(Bounce::point)
        .toList();
  }

  /** A profile for each gather that holds any such reflection. */
  public List<Profile> profiles(Progress progress) {
    List<Profile> profiles = new ArrayList<>();
    for (int k = 0; k < gathers.size(); k++) {
      progress.report((double) k / gathers.size());
      GroundMotion gather = gathers.get(k);
      Bins bins = new Bins(depths.count());
      DoubleSummaryStatistics along = spread(gather, bins, false);
      if (along.getCount() > 0) {
        IntSummaryStatistics range = bins.range(Bins.Cell::across);
        int[] columns = IntStream.range(range.getMin(), range.getMin() + counted(range)).toArray();
        profiles.add(
            new Profile(
                gather,
                new Gather(
                    gather.name(),
                    depths,
                    TraceTable.empty(columns.length),
                    Arrays.stream(columns)
                        .mapToObj(column -> bins.trace(new Bins.Cell(0, column)))
                        .toArray(float[][]::new)),
                Arrays.stream(columns).mapToDouble(column -> column * settings.bin()).toArray(),
                along.getAverage()));
      }
    }
    if (profiles.isEmpty()) {
      throw nothing();
    }
    return profiles;
  }

  /** A profile as a section in its place. */
  public Traces section(Profile profile) {
    List<Point3> places =
        Arrays.stream(profile.across())
            .mapToObj(across -> pointAt(profile.along(), across, 0))
            .toList();
    return new Traces(
        new TraceGeometry(
            places.stream().mapToDouble(Point3::x).toArray(),
            places.stream().mapToDouble(Point3::y).toArray(),
            new int[] {0},
            List.of(profile.image().name())),
        new VerticalAxis(Domain.DEPTH, depths),
        Quantity.AMPLITUDE,
        SpreadSample.samples(places.size(), trace -> profile.image().traces()[trace].clone()));
  }

  /** All gathers binned together. Its inlines run down dip. */
  public Volume volume(Progress progress) {
    Bins bins = new Bins(depths.count());
    for (int k = 0; k < gathers.size(); k++) {
      progress.report((double) k / gathers.size());
      spread(gathers.get(k), bins, true);
    }
    IntSummaryStatistics along = bins.range(Bins.Cell::along);
    IntSummaryStatistics across = bins.range(Bins.Cell::across);
    if (along.getCount() == 0) {
      throw nothing();
    }
    double bin = settings.bin();
    Point3 corner = pointAt(along.getMin() * bin, across.getMin() * bin, 0);
    return new Volume(
        new BinGrid(
            new LineRange(1, 1, counted(along)),
            new LineRange(1, 1, counted(across)),
            new Lattice(
                corner.x(),
                corner.y(),
                bin * alongStrike.getX(),
                bin * alongStrike.getY(),
                bin * towardDip.getX(),
                bin * towardDip.getY())),
        new VerticalAxis(Domain.DEPTH, depths),
        Quantity.AMPLITUDE,
        bins.volume(
            new Bins.Cell(along.getMin(), across.getMin()), counted(along), counted(across)));
  }

  private static int counted(IntSummaryStatistics range) {
    if ((long) range.getMax() - range.getMin() >= MOST_COLUMNS) {
      throw new IllegalArgumentException("There would be too many bins. Make them wider.");
    }
    return range.getMax() - range.getMin() + 1;
  }

  private static IllegalArgumentException nothing() {
    return new IllegalArgumentException(
        "No plane of this strike and dip reflects into these records. Check the velocities.");
  }

  /** Bins a gather, and tells where along strike its samples fell. */
  private DoubleSummaryStatistics spread(GroundMotion gather, Bins bins, boolean alongToo) {
    DoubleSummaryStatistics places = new DoubleSummaryStatistics();
    // Moving a sample along its plane to its bin's centre keeps dipping events sharp, but for very
    // steep ones.
    double slope = settings.dip() < 70 ? Math.tan(Math.toRadians(settings.dip())) : 0;
    double step = depths.step() * Math.max(0.35, Math.cos(Math.toRadians(settings.dip()))) * 0.8;
    int planes =
        (int) (Math.min(settings.vp() * gather.sampling().last(), 3 * depths.last()) / step);
    for (int level = 0; level < gather.levels(); level++) {
      Point3 receiver = gather.receivers().get(level);
      Bounce.Pair pair = new Bounce.Pair(settings, gather.source(), receiver);
      double earliest = gather.source().distanceTo(receiver) / settings.vp() + gather.period();
      for (int side = -1; side <= 1; side += 2) {
        for (int plane = 1; plane <= planes; plane++) {
          Bounce bounce = pair.from(side * plane * step).orElse(null);
          if (bounce == null || bounce.time() < earliest) {
            continue;
          }
          if (bounce.time() > gather.sampling().last()) {
            break;
          }
          double across = across(bounce.point());
          long column = Math.round(across / settings.bin());
          long sample =
              Math.round(
                  depths.indexOf(
                      datum() - bounce.point().z() + slope * (column * settings.bin() - across)));
          if (sample >= 0 && sample < depths.count()) {
            double along = along(bounce.point());
            places.accept(along);
            bins.add(
                new Bins.Cell(
                    alongToo ? (int) Math.round(along / settings.bin()) : 0, (int) column),
                (int) sample,
                amplitude(gather, level, bounce));
          }
        }
      }
    }
    return places;
  }

  private static float amplitude(GroundMotion gather, int level, Bounce bounce) {
    double index = gather.sampling().indexOf(bounce.time());
    double[] weights = gather.hasThreeComponents() ? bounce.motion().toArray() : new double[] {1};
    double sum = 0;
    for (int part = 0; part < weights.length; part++) {
      sum += weights[part] * SincInterpolation.at(gather.traces()[level][part], index);
    }
    return (float) sum;
  }
}
