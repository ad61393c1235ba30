package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

/**
 * A well as flat layers from the surface down. Their vertical times are the well's own where it has
 * any, and the sonic's elsewhere.
 */
record Layering(List<Bed> beds) {
  private static final int MOST_BEDS = 1500;
  private static final int OVERBURDEN_BEDS = 20;

  /**
   * One layer.
   *
   * @param vp the velocity that rays see, which may differ a little from the logged one
   * @param rock the mean of the logs; null above them
   * @param seamed whether the logs change their source in it
   */
  record Bed(double thickness, double vp, double vs, @Nullable Medium rock, boolean seamed) {}

  /**
   * Blocks the logs.
   *
   * @param interval the two-way seconds that a block should span
   */
  static Layering of(
      Well well, ElasticLogs logs, DoubleUnaryOperator vpVs, double vpVsAbove, double interval) {
    double[] depths = logs.depths();
    float[] velocity = logs.velocity().values();
    TimeDepth times = fromSurface(well);
    List<Bed> beds = new ArrayList<>();
    for (int k = 0; k < OVERBURDEN_BEDS; k++) {
      double top = depths[0] * k / OVERBURDEN_BEDS;
      double base = depths[0] * (k + 1) / OVERBURDEN_BEDS;
      double drop = well.pointAt(top).z() - well.pointAt(base).z();
      double time = times.timeAt(base) - times.timeAt(top);
      double vp = Double.isNaN(time) ? velocity[0] : 2 * drop / time;
      // What lies above the datum takes no time, and is no bed.
      if (drop > 0 && vp > 0 && Double.isFinite(vp)) {
        beds.add(new Bed(drop, vp, vp / vpVsAbove, null, false));
      }
    }
    double step = depths[1] - depths[0];
    double span =
        Math.max(
            interval,
            IntStream.range(0, depths.length).mapToDouble(i -> 2 * step / velocity[i]).sum()
                / MOST_BEDS);
    for (int first = 0, end; first < depths.length - 1; first = end) {
      end = endOfBlock(logs, first, span);
      Medium rock = mean(logs, vpVs, first, end);
      double drop = well.pointAt(depths[first]).z() - well.pointAt(depths[end]).z();
      double surveyed = times.timeAt(depths[end]) - times.timeAt(depths[first]);
      double vp = surveyed > 0 ? 2 * drop / surveyed : rock.vp();
      if (drop > 0) {
        beds.add(
            new Bed(
                drop,
                vp,
                vp * rock.vs() / rock.vp(),
                rock,
                !logs.seams().get(first, end + 1).isEmpty()));
      }
    }
    return new Layering(beds);
  }

  /**
   * The sharpest contrast about a span of time below a sample, so that no block smears a contact.
   */
  private static int endOfBlock(ElasticLogs logs, int first, double span) {
    double[] depths = logs.depths();
    int end = first + 1;
    double sharpest = -1;
    double time = 0;
    for (int i = first + 1; i < depths.length && time < 1.5 * span; i++) {
      time += 2 * (depths[i] - depths[i - 1]) / logs.velocity().values()[i - 1];
      double contrast =
          time < span / 2 ? -1 : Math.abs(Math.log(logs.impedanceAt(i) / logs.impedanceAt(i - 1)));
      if (contrast >= sharpest) {
        sharpest = contrast;
        end = i;
      }
    }
    return end;
  }

  /** Slownesses and density are averaged over the samples from the first to one before the end. */
  static Medium mean(ElasticLogs logs, DoubleUnaryOperator vpVs, int first, int end) {
    double slowness = 0;
    double shearSlowness = 0;
    double density = 0;
    for (int i = first; i < end; i++) {
      slowness += 1.0 / logs.velocity().values()[i];
      shearSlowness += vpVs.applyAsDouble(logs.depths()[i]) / logs.velocity().values()[i];
      density += logs.density().values()[i];
    }
    int count = end - first;
    return new Medium(count / slowness, count / shearSlowness, density / count);
  }

  private static TimeDepth fromSurface(Well well) {
    TimeDepth known = well.timeDepth();
    if (known == null) {
      return new TimeDepth(new double[0], new double[0]);
    }
    return known.measuredDepth()[0] <= 0
        ? known
        : new TimeDepth(
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(known.measuredDepth())).toArray(),
            DoubleStream.concat(
                    DoubleStream.of(Math.min(0, known.twoWaySeconds()[0])),
                    Arrays.stream(known.twoWaySeconds()))
                .toArray());
  }

  /**
   * The ray parameter that reaches an offset by way of the base of so many beds, by Newton's
   * method.
   *
   * @param converted whether the ray comes up as S
   */
  double rayTo(double offset, int count, boolean converted, double guess) {
    double limit = 1 / beds.subList(0, count).stream().mapToDouble(Bed::vp).max().orElseThrow();
    double p = Math.min(guess, 0.999 * limit);
    for (int round = 0; round < 60; round++) {
      double reach = 0;
      double rate = 0;
      for (int leg = 0; leg < 2 * count; leg++) {
        Bed bed = beds.get(leg / 2);
        double v = converted && leg % 2 == 1 ? bed.vs() : bed.vp();
        double secant = 1 / Math.sqrt(1 - p * p * v * v);
        reach += bed.thickness() * p * v * secant;
        rate += bed.thickness() * v * secant * secant * secant;
      }
      if (Math.abs(reach - offset) <= 1e-6 * offset) {
        break;
      }
      p = Math.max(0, Math.min(p + (offset - reach) / rate, (p + 3 * limit) / 4));
    }
    return p;
  }

  /** The seconds that a ray takes down to the base of so many beds and up again. */
  double timeOf(double p, int count, boolean converted) {
    double time = 0;
    for (Bed bed : beds.subList(0, count)) {
      double up = converted ? bed.vs() : bed.vp();
      time +=
          bed.thickness()
              * (1 / (bed.vp() * Math.sqrt(1 - p * p * bed.vp() * bed.vp()))
                  + 1 / (up * Math.sqrt(1 - p * p * up * up)));
    }
    return time;
  }
}
