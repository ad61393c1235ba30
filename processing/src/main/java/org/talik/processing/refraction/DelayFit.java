package org.talik.processing.refraction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.talik.model.space.Interpolation;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * Fits slownesses and smooth thicknesses to first breaks by Levenberg-Marquardt steps. The model
 * holds the logarithm of each slowness, then each layer's thickness at every station.
 */
final class DelayFit {
  private static final int MOST_STEPS = 60;
  private static final double SMOOTHING = 0.35;

  /** Residuals beyond this share of the median time count by their size and not its square. */
  private static final double OUTLIER = 0.12;

  private final List<TimePick> picks;
  private final int layers;
  private final int stations;
  private final double[] separation;
  private final double[] weight;

  /** By sensor: its fractional station, and its depth below the ground. */
  private final double[] station;

  private final double[] buried;
  private final double[][] stiffness;
  private final double outlier;
  private double[] model;

  DelayFit(TravelTimes times, List<TimePick> picks, double[] at, Branch level) {
    this.picks = picks;
    layers = level.layers();
    stations = at.length;
    separation = picks.stream().mapToDouble(times::separation).toArray();
    double usualError =
        ShotCurve.median(picks.stream().mapToDouble(TimePick::error).filter(error -> error > 0));
    weight =
        picks.stream()
            .mapToDouble(
                pick -> pick.error() > usualError ? Math.pow(usualError / pick.error(), 2) : 1)
            .toArray();
    outlier = OUTLIER * ShotCurve.median(picks.stream().mapToDouble(TimePick::time));
    double[] numbers = IntStream.range(0, stations).asDoubleStream().toArray();
    station =
        Arrays.stream(times.distance())
            .map(along -> Interpolation.clamped(at, numbers, along))
            .toArray();
    SensorLine line = times.line();
    buried =
        IntStream.range(0, station.length)
            .mapToDouble(i -> line.groundAt(times.along(i)) - times.sensors().get(i).z())
            .toArray();
    model = new double[layers + (layers - 1) * stations];
    stiffness = new double[layers - 1][stations];
    double step =
        ShotCurve.median(IntStream.range(1, stations).mapToDouble(i -> at[i] - at[i - 1]));
    double[] thickness = level.thicknesses();
    // A step in thickness costs as much as the delay that it makes on some of a station's picks.
    double strength =
        SMOOTHING
            * Math.pow(times.settings().smoothing(), 2)
            * Arrays.stream(weight).sum()
            / stations;
    for (int k = 0; k < layers; k++) {
      model[k] = Math.log(level.slowness(k));
    }
    double slowest =
        ShotCurve.median(
            IntStream.range(0, picks.size()).mapToDouble(i -> picks.get(i).time() / separation[i]));
    for (int k = 0; k < layers - 1; k++) {
      for (int i = 0; i < stations; i++) {
        model[index(k, i)] = Math.max(0, thickness[k]);
        stiffness[k][i] = i == 0 ? 0 : strength * slowest * slowest * step / (at[i] - at[i - 1]);
      }
    }
  }

  private int index(int layer, int at) {
    return layers + layer * stations + at;
  }

  int stationOf(int sensor) {
    return (int) Math.round(station[sensor]);
  }

  double[] velocities() {
    return Arrays.stream(model, 0, layers).map(log -> Math.exp(-log)).toArray();
  }

  double[][] thicknesses() {
    return IntStream.range(0, layers - 1)
        .mapToObj(k -> Arrays.copyOfRange(model, index(k, 0), index(k, stations)))
        .toArray(double[][]::new);
  }

  /** From zero. */
  int layerOf(int pick) {
    return new Trial(model).layerOf(pick);
  }

  double timeOf(int pick) {
    Trial trial = new Trial(model);
    return trial.time(pick, trial.layerOf(pick));
  }

  double cost() {
    return new Trial(model).cost();
  }

  void solve(Progress progress) {
    double damping = 1e-2;
    double cost = cost();
    for (int step = 0; step < MOST_STEPS; step++) {
      progress.report(step / (double) MOST_STEPS);
      DMatrixRMaj normal = new DMatrixRMaj(model.length, model.length);
      DMatrixRMaj right = new DMatrixRMaj(model.length, 1);
      new Trial(model).linearise(normal, right);
      double before = cost;
      while (cost == before && damping < 1e5) {
        double[] moved = stepped(normal, right, damping);
        double tried = new Trial(moved).cost();
        if (tried < cost) {
          model = moved;
          cost = tried;
          damping /= 5;
        } else {
          damping *= 6;
        }
      }
      if (before - cost <= 1e-5 * before) {
        return;
      }
    }
  }

  private double[] stepped(DMatrixRMaj normal, DMatrixRMaj right, double damping) {
    DMatrixRMaj damped = normal.copy();
    DMatrixRMaj pull = right.copy();
    for (int i = 0; i < model.length; i++) {
      // A layer that has pinched out stays so until the picks pull it open.
      boolean pinned = i >= layers && model[i] == 0 && right.get(i) < 0;
      damped.add(i, i, normal.get(i, i) * (pinned ? 1e9 : damping) + 1e-18);
    }
    DMatrixRMaj change = new DMatrixRMaj(model.length, 1);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(model.length);
    if (!solver.setA(damped)) {
      return model;
    }
    solver.solve(pull, change);
    double[] moved = new double[model.length];
    for (int i = 0; i < moved.length; i++) {
      double value = model[i] + change.get(i);
      moved[i] =
          i >= layers
              ? Math.max(0, value)
              : i == 0
                  ? value
                  : Math.min(value, moved[i - 1] - Math.log(LayeredModel.LEAST_CONTRAST));
    }
    return moved;
  }

  /** The times of one model. */
  private final class Trial {
    private final double[] values;
    private final double[] slowness;

    Trial(double[] values) {
      this.values = values;
      slowness = Arrays.stream(values, 0, layers).map(Math::exp).toArray();
    }

    private int before(int sensor) {
      return Math.min(stations - 2, (int) station[sensor]);
    }

    private double under(int layer, int sensor) {
      int at = index(layer, before(sensor));
      return values[at]
          + (station[sensor] - before(sensor)) * (values[at + 1] - values[at])
          - (layer == 0 ? buried[sensor] : 0);
    }

    private double crossed(int pick, int layer) {
      return under(layer, picks.get(pick).shot()) + under(layer, picks.get(pick).receiver());
    }

    double time(int pick, int refractor) {
      double time = separation[pick] * slowness[refractor];
      for (int k = 0; k < refractor; k++) {
        time += crossed(pick, k) * Branch.verticalSlowness(slowness[k], slowness[refractor]);
      }
      return time;
    }

    int layerOf(int pick) {
      if (picks.get(pick).layer() > 0) {
        return Math.min(layers, picks.get(pick).layer()) - 1;
      }
      int first = 0;
      for (int k = 1; k < layers; k++) {
        first = time(pick, k) < time(pick, first) ? k : first;
      }
      return first;
    }

    double cost() {
      double cost = 0;
      for (int i = 0; i < weight.length; i++) {
        double miss = Math.abs(picks.get(i).time() - time(i, layerOf(i)));
        cost += weight[i] * (miss < outlier ? miss * miss : outlier * (2 * miss - outlier));
      }
      for (int k = 0; k < layers - 1; k++) {
        for (int i = 1; i < stations; i++) {
          cost += stiffness[k][i] * Math.pow(values[index(k, i)] - values[index(k, i - 1)], 2);
        }
      }
      return cost;
    }

    void linearise(DMatrixRMaj normal, DMatrixRMaj right) {
      for (int i = 0; i < weight.length; i++) {
        int refractor = layerOf(i);
        int[] columns = new int[1 + 5 * refractor];
        double[] slopes = new double[columns.length];
        columns[0] = refractor;
        slopes[0] = separation[i] * slowness[refractor];
        int next = 1;
        for (int k = 0; k < refractor; k++) {
          double vertical = Branch.verticalSlowness(slowness[k], slowness[refractor]);
          slopes[0] -= crossed(i, k) * slowness[refractor] * slowness[refractor] / vertical;
          columns[next] = k;
          slopes[next++] = crossed(i, k) * slowness[k] * slowness[k] / vertical;
          for (int sensor : new int[] {picks.get(i).shot(), picks.get(i).receiver()}) {
            double share = station[sensor] - before(sensor);
            columns[next] = index(k, before(sensor));
            slopes[next++] = (1 - share) * vertical;
            columns[next] = index(k, before(sensor) + 1);
            slopes[next++] = share * vertical;
          }
        }
        double miss = picks.get(i).time() - time(i, refractor);
        add(
            normal,
            right,
            columns,
            slopes,
            miss,
            weight[i] * Math.min(1, outlier / Math.abs(miss)));
      }
      for (int k = 0; k < layers - 1; k++) {
        for (int i = 1; i < stations; i++) {
          int at = index(k, i);
          add(
              normal,
              right,
              new int[] {at - 1, at},
              new double[] {-1, 1},
              values[at - 1] - values[at],
              stiffness[k][i]);
        }
      }
    }
  }

  private static void add(
      DMatrixRMaj normal,
      DMatrixRMaj right,
      int[] columns,
      double[] slopes,
      double miss,
      double weight) {
    for (int a = 0; a < columns.length; a++) {
      right.add(columns[a], 0, weight * slopes[a] * miss);
      for (int b = 0; b < columns.length; b++) {
        normal.add(columns[a], columns[b], weight * slopes[a] * slopes[b]);
      }
    }
  }
}
