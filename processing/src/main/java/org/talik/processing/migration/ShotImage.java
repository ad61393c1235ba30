package org.talik.processing.migration;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.ZeroPhaseFilter;

/**
 * Migrates one shot: its wave and its record go down together, and reflectors are where they meet.
 */
final class ShotImage {
  /** Columns at each end in which waves die away. */
  private static final int MARGIN = 16;

  /**
   * Of a depth's greatest illumination, which is added so that the dark flanks are not blown up.
   */
  private static final double STABILISER = 0.05;

  /**
   * The earth on the image's grid.
   *
   * @param slowness in s/m, by column and then by the slab below each depth
   */
  record Ground(float[][] slowness, Sampling along, Sampling depths) {}

  /** A source or receiver, by its distance along the line and depth below the datum. */
  record Station(double distance, double depth) {}

  private final Ground ground;
  private final int first;
  private final int width;
  private final Slab[] slabs;
  private final Station source;
  private final int top;
  private final Map<Integer, List<Integer>> byLevel;
  private final List<Station> receivers;

  ShotImage(Ground ground, Station source, List<Station> receivers, double aperture) {
    this.ground = ground;
    this.source = source;
    this.receivers = receivers;
    DoubleSummaryStatistics spread =
        Stream.concat(Stream.of(source), receivers.stream())
            .mapToDouble(station -> ground.along().indexOf(station.distance()))
            .summaryStatistics();
    width =
        Fft.atLeast(
                (int)
                        (spread.getMax()
                            - spread.getMin()
                            + 2
                                * Math.min(
                                    ground.along().count(), aperture / ground.along().step()))
                    + 2 * MARGIN
                    + 4)
            .length();
    first = (int) ((spread.getMin() + spread.getMax() - width) / 2);
    slabs = new Slab[ground.depths().count()];
    byLevel =
        IntStream.range(0, receivers.size())
            .boxed()
            .collect(Collectors.groupingBy(r -> levelOf(receivers.get(r))));
    top = Math.min(levelOf(source), Collections.min(byLevel.keySet()));
    Arrays.setAll(
        slabs,
        level -> {
          float[] slowness = new float[width];
          for (int i = 0; i < width; i++) {
            slowness[i] = slownessAt(i, level);
          }
          return new Slab(slowness, ground.along().step(), ground.depths().step());
        });
  }

  private float slownessAt(int column, int level) {
    return ground
        .slowness()[Math.max(0, Math.min(ground.along().count() - 1, first + column))][level];
  }

  /**
   * Adds the shot's image, from the frequencies between two in Hz, to one that is held by column.
   */
  void addTo(
      float[][] image,
      float[][] traces,
      Sampling time,
      double lowest,
      double highest,
      Runnable check) {
    Fft fft = Fft.atLeast((int) (1.25 * (time.count() + Math.max(0, -time.indexOf(0)))));
    float[][] spectra = Arrays.stream(traces).map(fft::forward).toArray(float[][]::new);
    int[] bins =
        IntStream.range(1, fft.bins() - 1)
            .filter(
                bin ->
                    fft.frequency(bin) >= lowest * time.step()
                        && fft.frequency(bin) <= highest * time.step())
            .toArray();
    int shares = Runtime.getRuntime().availableProcessors();
    float[][][] met = new float[shares][slabs.length][width];
    float[][][] lit = new float[shares][slabs.length][width];
    IntStream.range(0, shares)
        .parallel()
        .forEach(
            share -> {
              for (int n = share; n < bins.length; n += shares) {
                check.run();
                int bin = bins[n];
                double frequency = fft.frequency(bin) / time.step();
                float[] values = new float[2 * spectra.length];
                for (int r = 0; r < spectra.length; r++) {
                  System.arraycopy(spectra[r], 2 * bin, values, 2 * r, 2);
                  Phases.turn(
                      values,
                      r,
                      -frequency * time.first(),
                      (float) ZeroPhaseFilter.ramp(-frequency, -highest, -0.85 * highest));
                }
                descend(values, frequency, met[share], lit[share]);
              }
            });
    for (int level = 0; level < slabs.length; level++) {
      float brightest = Float.MIN_NORMAL;
      for (int i = 0; i < width; i++) {
        for (int share = 1; share < shares; share++) {
          met[0][level][i] += met[share][level][i];
          lit[0][level][i] += lit[share][level][i];
        }
        brightest = Math.max(brightest, lit[0][level][i]);
      }
      for (int i = Math.max(MARGIN, -first);
          i < Math.min(width - MARGIN, image.length - first);
          i++) {
        image[first + i][level] +=
            (float) (met[0][level][i] / (lit[0][level][i] + STABILISER * brightest));
      }
    }
  }

  private void descend(float[] recorded, double frequency, float[][] met, float[][] lit) {
    float[] down = new float[2 * width];
    float[] up = new float[2 * width];
    // A spike that spreads in two dimensions gains a half derivative, which this takes off again.
    float[] pulse = {1, 0};
    Phases.turn(pulse, 0, -0.125, (float) (1 / Math.sqrt(frequency)));
    for (int level = top; level < slabs.length; level++) {
      if (level == levelOf(source)) {
        inject(down, source, pulse[0], pulse[1], -frequency);
      }
      inject(up, recorded, level, frequency);
      for (int i = 0; i < width; i++) {
        met[level][i] += down[2 * i] * up[2 * i] + down[2 * i + 1] * up[2 * i + 1];
        lit[level][i] += down[2 * i] * down[2 * i] + down[2 * i + 1] * down[2 * i + 1];
      }
      slabs[level].cross(down, -frequency);
      slabs[level].cross(up, frequency);
      for (int i = 0; i < MARGIN; i++) {
        double inside = 1 - (double) i / MARGIN;
        float kept =
            (float)
                (1
                    - 0.6
                        * Math.min(1, ground.depths().step() / ground.along().step())
                        * inside
                        * inside);
        for (float[] field : List.of(down, up)) {
          Phases.multiply(field, i, kept, 0);
          Phases.multiply(field, width - 1 - i, kept, 0);
        }
      }
    }
  }

  private int levelOf(Station station) {
    return Math.max(
        0, Math.min(slabs.length - 1, (int) Math.round(ground.depths().indexOf(station.depth()))));
  }

  private void inject(float[] field, float[] recorded, int level, double frequency) {
    for (int r : byLevel.getOrDefault(level, List.of())) {
      inject(field, receivers.get(r), recorded[2 * r], recorded[2 * r + 1], frequency);
    }
  }

  /**
   * Shares a value between the two nearest columns, with the time from the station to the nearest
   * level.
   */
  private void inject(
      float[] field, Station station, float real, float imaginary, double frequency) {
    double at = ground.along().indexOf(station.distance()) - first;
    int left = (int) at;
    int level = levelOf(station);
    float[] value = {real, imaginary};
    Phases.turn(
        value,
        0,
        frequency * slownessAt(left, level) * (ground.depths().valueAt(level) - station.depth()),
        1);
    for (int part = 0; part < 2; part++) {
      field[2 * left + part] += (float) ((left + 1 - at) * value[part]);
      field[2 * left + 2 + part] += (float) ((at - left) * value[part]);
    }
  }
}
