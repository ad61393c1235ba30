package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.talik.devices.demo.EarthColumn.Stratum;
import org.talik.devices.demo.LandslideFigures.Hole;
import org.talik.devices.demo.LandslideFigures.Lithology;
import org.talik.model.data.WellSet;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** The boreholes, logged through the earth model. */
final class LandslideWells {
  private static final double LOG_STEP = 0.1;

  private final LandslideEarth earth;
  private final Hole hole;
  private final EarthColumn column;

  private LandslideWells(LandslideEarth earth, Hole hole) {
    this.earth = earth;
    this.hole = hole;
    column = earth.columnAt(hole.distance(), 0);
  }

  static WellSet of(LandslideEarth earth) {
    return new WellSet(
        earth.figures().holes().stream()
            .map(hole -> new LandslideWells(earth, hole).well())
            .toList());
  }

  private Well well() {
    List<Interval> lithology = lithology();
    List<IntervalLog> logs =
        new ArrayList<>(List.of(new IntervalLog("Lithology", "", false, lithology)));
    List<Interval> defects = defects();
    if (hole.logged()) {
      logs.add(new IntervalLog("Defects", "", false, defects));
      logs.add(core());
    }
    return new Well(
        hole.name(),
        earth.figures().onMap(hole.distance(), 0).at(hole.ground()),
        true,
        Trajectory.VERTICAL,
        hole.depth(),
        hole.logged() ? curves(defects) : List.of(),
        List.of(
            new Top("Lake clay", hole.ground() - earth.figures().lakeClay().top()),
            new Top("Shale", hole.ground() - column.shaleTop())),
        logs,
        null);
  }

  private List<Interval> lithology() {
    List<Interval> intervals = new ArrayList<>();
    List<Stratum> strata = column.strata();
    for (int i = 0; i + 1 < strata.size() && depthOf(strata.get(i)) < hole.depth(); i++) {
      double base = Math.min(hole.depth(), depthOf(strata.get(i + 1)));
      intervals.add(
          new Interval(depthOf(strata.get(i)), base, strata.get(i).rock().name(), Double.NaN));
    }
    return intervals;
  }

  private double depthOf(Stratum stratum) {
    return column.ground() - stratum.top();
  }

  private Stratum stratumAt(double depth) {
    return column.at(column.ground() - depth);
  }

  /** Shear planes in the lake clay, and fewer joints in the till. */
  private List<Interval> defects() {
    SplittableRandom random = new SplittableRandom(earth.figures().seed() + hole.name().hashCode());
    List<Interval> defects = new ArrayList<>();
    for (double top = 4; top < hole.depth() - 2; top += random.nextDouble(2.5, 8)) {
      double base = top + random.nextDouble(0.3, 1.2);
      Lithology lithology = stratumAt(top).lithology();
      if (lithology == Lithology.LAKE_CLAY && stratumAt(base).lithology() == lithology) {
        defects.add(new Interval(top, base, "Shear plane", Double.NaN));
      } else if (lithology == Lithology.TILL && random.nextInt(4) == 0) {
        defects.add(new Interval(top, base, "Joint", Double.NaN));
      }
    }
    return defects;
  }

  /** Bulk densities of core samples 0.2 m long. */
  private IntervalLog core() {
    List<Interval> samples =
        DoubleStream.iterate(6, top -> top < hole.depth() - 1, top -> top + 9)
            .mapToObj(
                top ->
                    new Interval(
                        top,
                        top + 0.2,
                        "",
                        stratumAt(top + 0.1).rock().density()
                            + 0.035 * wander(63, top + 0.1)
                            + 0.03 * wander(64, top)))
            .toList();
    return new IntervalLog("Core density", "g/cm3", true, samples);
  }

  private List<LogCurve> curves(List<Interval> defects) {
    DoubleUnaryOperator broken =
        depth -> defects.stream().anyMatch(d -> depth >= d.top() && depth <= d.base()) ? 1 : 0;
    DoubleUnaryOperator gamma =
        depth -> stratumAt(depth).rock().gamma() * (1 + 0.085 * wander(60, depth));
    return List.of(
        curve("GR", "API", gamma),
        curve(
            "SP",
            "mV",
            depth -> 0.55 * stratumAt(depth).rock().gamma() - 70 + 2 * wander(61, depth / 4)),
        curve(
            "CALI",
            "mm",
            depth -> 152 + 3 * Math.abs(wander(62, depth)) + 22 * broken.applyAsDouble(depth)),
        curve(
            "RHOB",
            "g/cm3",
            depth ->
                stratumAt(depth).rock().density()
                    + 0.035 * wander(63, depth)
                    - 0.12 * broken.applyAsDouble(depth)),
        curve(
            "RES",
            "ohm.m",
            depth -> stratumAt(depth).rock().resistivity() * Math.exp(-0.13 * wander(60, depth))));
  }

  private double wander(int field, double depth) {
    return earth.noise().rough(field, depth / 2.4, hole.distance() / 97);
  }

  private LogCurve curve(String name, String unit, DoubleUnaryOperator reading) {
    double[] depths = new double[(int) Math.round(hole.depth() / LOG_STEP) + 1];
    float[] values = new float[depths.length];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = Math.min(hole.depth(), i * LOG_STEP);
      values[i] = (float) reading.applyAsDouble(depths[i]);
    }
    return new LogCurve(name, unit, depths, values);
  }
}
