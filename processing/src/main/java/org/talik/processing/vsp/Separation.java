package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;

/** Takes waves out of a VSP by the median across levels on which they have been lined up. */
final class Separation {
  static final Operation<Median> MEDIAN =
      Operation.onGathers(
          "median-separation",
          "Remove downgoing waves",
          "Lines the levels up on the direct P or S wave, balances them, and subtracts the median of their neighbours: first among the levels of each chain channel, which ring alike, then by depth. Shifts and balancing are undone, and are the same for a sensor's three components.",
          Median.class,
          Separation::median);
  static final Operation<Tube> TUBE =
      Operation.onGathers(
          "tube-waves",
          "Remove tube waves",
          "Subtracts the median of neighbouring levels along the times of a wave that runs down the hole, and then of one that runs up. Unlike an f-k filter, it does not mind that they are aliased.",
          Tube.class,
          Separation::tube);

  private static final int FEWEST = 5;

  /** The window opens this many periods before the wave, and fades over one at each end. */
  private static final int LEAD = 4;

  enum Wave {
    P,
    S
  }

  enum Kept {
    REST,
    WAVE
  }

  record Median(
      @Param(
              about =
                  "P follows the first breaks. S follows them times Vp/Vs, with the delay that fits best.",
              usual = "p")
          Wave wave,
      @Param(
              about = "The levels in each median.",
              usual = "13",
              unit = Unit.TRACES,
              min = 3,
              max = 101)
          int levels,
      @Param(
              about = "How long after the wave to go on; auto is to the end of the trace.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble length,
      @Param(
              about = "Vp/Vs, for S; auto looks between 1.5 and 2.1.",
              usual = "auto",
              min = 1.01,
              max = 20)
          OptionalDouble ratio,
      @Param(about = "Make the first pass, by chain channel.", usual = "true") boolean byChannel,
      @Param(about = "Keep what is left, or the wave itself.", usual = "rest") Kept keep) {}

  record Tube(
      @Param(
              about = "The tube wave's speed along the hole.",
              usual = "1450",
              unit = Unit.VELOCITY,
              min = 100)
          double velocity,
      @Param(
              about = "The levels in each median.",
              usual = "11",
              unit = Unit.TRACES,
              min = 3,
              max = 101)
          int levels) {}

  private Separation() {}

  private static GatherWork median(GatherInput in, Median given) {
    in.requireTime();
    in.requireFirstBreaks();
    if (given.byChannel() && !in.headers().has(TraceField.CHAIN_LEVEL)) {
      in.note("the levels have no chain numbers, so there is one pass, by depth");
    }
    return GatherWork.eachGather(
        (gather, job) -> {
          float[][] out =
              given.keep() == Kept.REST
                  ? gather.traces().clone()
                  : new float[gather.count()][gather.sampling().count()];
          for (Levels all : Levels.of(gather)) {
            job.stopIfCancelled();
            Levels levels = all.picked();
            if (levels.count() < FEWEST) {
              in.warn(
                  "a gather with under "
                      + FEWEST
                      + " picked levels is not separated; sort by hole first");
              continue;
            }
            if (levels.count() < all.count()) {
              in.warn("levels without a first break are not separated");
            }
            double period = levels.period();
            double[] times =
                given.wave() == Wave.P
                    ? Arrays.stream(levels.column(TraceField.FIRST_BREAK))
                        .map(gather.sampling()::indexOf)
                        .toArray()
                    : Alignment.shear(levels, given.ratio(), period);
            int length =
                (int)
                    ((LEAD + 1) * period
                        + Math.min(
                            gather.sampling().count(),
                            in.samples(given.length().orElse(Double.POSITIVE_INFINITY))));
            subtract(
                levels,
                Alignment.refined(levels, times, period, given.levels()),
                period,
                length,
                given,
                out);
          }
          return out;
        });
  }

  private static void subtract(
      Levels levels, double[] times, double period, int length, Median given, float[][] out) {
    double[] sizes = Alignment.sizes(levels, times, period);
    double[] starts = Arrays.stream(times).map(time -> time - LEAD * period).toArray();
    float[][][] flat = Alignment.flattened(levels, starts, length, sizes);
    float[][][] rest = flat.clone();
    Collection<List<Integer>> channels =
        IntStream.range(0, levels.count())
            .boxed()
            .collect(Collectors.groupingBy(level -> levels.header(TraceField.CHAIN_LEVEL, level)))
            .values();
    if (given.byChannel()
        && channels.size() > 1
        && channels.stream().allMatch(channel -> channel.size() >= FEWEST)) {
      for (List<Integer> channel : channels) {
        // Its levels lie far apart, so near the ends a wide window would reach to unlike waves.
        lessMedian(rest, channel, given.levels(), FEWEST);
      }
    }
    lessMedian(
        rest, IntStream.range(0, levels.count()).boxed().toList(), given.levels(), given.levels());
    IntStream.range(0, levels.count())
        .parallel()
        .forEach(
            level -> {
              for (int part = 0; part < flat[level].length; part++) {
                float[] wave =
                    Turning.mixed(
                        new float[][] {flat[level][part], rest[level][part]},
                        sizes[level],
                        -sizes[level]);
                for (int k = 0; k < period && k < length; k++) {
                  wave[k] *= (float) (k / period);
                  wave[length - 1 - k] *= (float) (k / period);
                }
                int trace = levels.sensors().get(level)[part];
                if (levels.gather().isLive(trace)) {
                  out[trace] =
                      Turning.mixed(
                          new float[][] {
                            out[trace],
                            SincInterpolation.window(wave, -starts[level], out[trace].length)
                          },
                          1,
                          given.keep() == Kept.REST ? -1 : 1);
                }
              }
            });
  }

  private static void lessMedian(float[][][] traces, List<Integer> members, int width, int atEnds) {
    float[][][] chosen = members.stream().map(level -> traces[level]).toArray(float[][][]::new);
    float[][][] medians = RunningMedian.of(chosen, width);
    float[][][] narrow = atEnds < width ? RunningMedian.of(chosen, atEnds) : medians;
    for (int k = 0; k < medians.length; k++) {
      medians[k] = Math.min(k, medians.length - 1 - k) < width / 2 ? narrow[k] : medians[k];
      for (int part = 0; part < medians[k].length; part++) {
        medians[k][part] =
            Turning.mixed(new float[][] {traces[members.get(k)][part], medians[k][part]}, 1, -1);
      }
      traces[members.get(k)] = medians[k];
    }
  }

  private static GatherWork tube(GatherInput in, Tube given) {
    in.requireTime();
    in.require(Abscissa.DEPTH);
    double slowness = 1 / given.velocity() / in.sampling().step();
    return GatherWork.eachGather(
        (gather, job) -> {
          Gather less = along(gather, slowness, given.levels());
          job.stopIfCancelled();
          return along(less, -slowness, given.levels()).traces();
        });
  }

  /** The gather less what runs down it at so many samples a metre. */
  private static Gather along(Gather gather, double slowness, int width) {
    float[][] out = gather.traces().clone();
    int count = gather.sampling().count();
    for (Levels levels : Levels.of(gather)) {
      double[] depths = levels.depths();
      double span = slowness * (depths[depths.length - 1] - depths[0]);
      // Levels so far apart that no sample overlaps have nothing in common.
      if (levels.count() < FEWEST || Math.abs(span) > (double) count * levels.count() / width) {
        continue;
      }
      double[] starts =
          Arrays.stream(depths)
              .map(depth -> slowness * (depth - depths[0]) - Math.max(0, span))
              .toArray();
      float[][][] waves =
          RunningMedian.of(
              Alignment.flattened(
                  levels,
                  starts,
                  count + (int) Math.abs(span) + 1,
                  DoubleStream.generate(() -> 1).limit(depths.length).toArray()),
              width);
      IntStream.range(0, depths.length)
          .parallel()
          .forEach(
              level -> {
                for (int part = 0; part < waves[level].length; part++) {
                  int trace = levels.sensors().get(level)[part];
                  if (gather.isLive(trace)) {
                    out[trace] =
                        Turning.mixed(
                            new float[][] {
                              out[trace],
                              SincInterpolation.window(waves[level][part], -starts[level], count)
                            },
                            1,
                            -1);
                  }
                }
              });
    }
    return gather.withTraces(out);
  }
}
