package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talik.devices.demo.EarthColumn.Stratum;
import org.talik.devices.demo.LandslideFigures.Seismic;
import org.talik.model.format.seismic.SegyWriter;
import org.talik.model.format.seismic.TraceLabel;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.signal.Convolution;
import org.talik.processing.signal.Ricker;

/**
 * A convolutional volume: normal-incidence reflectivity in two-way time, convolved with a Ricker
 * wavelet and converted to depth with the model's own velocities. A rise in impedance is a peak.
 */
final class LandslideSeismic {
  private static final double INTERVAL = 0.001;
  private static final int TIME_SAMPLES = 450;
  private static final double NOISE = 0.0075;
  private static final double RUPTURE_COEFFICIENT = 0.06;

  /** A thin bed, at its elevation where it lies undisturbed. */
  private record Bed(int field, double elevation, double coefficient) {}

  private final LandslideEarth earth;
  private final Seismic survey;
  private final Noise noise;
  private final Convolution wavelet;
  private final List<Bed> drift;
  private final List<Bed> bedrock;

  LandslideSeismic(LandslideEarth earth) {
    this.earth = earth;
    survey = earth.figures().seismic();
    noise = earth.noise();
    float[] ricker = Ricker.sampled(survey.frequency(), INTERVAL);
    wavelet = new Convolution(ricker, ricker.length / 2, TIME_SAMPLES);
    SplittableRandom random = new SplittableRandom(earth.figures().seed());
    drift = beds(random, 100, 570, 290, 0.05);
    bedrock = beds(random, 300, 400, 100, 0.075);
  }

  private static List<Bed> beds(
      SplittableRandom random, int firstField, double top, double base, double strength) {
    List<Bed> beds = new ArrayList<>();
    for (double elevation = top; elevation > base; elevation -= random.nextDouble(5, 13)) {
      double sign = beds.size() % 2 == 0 ? 1 : -1;
      beds.add(
          new Bed(
              firstField + 2 * beds.size(),
              elevation,
              sign * strength * random.nextDouble(0.15, 1.2)));
    }
    return beds;
  }

  /** Writes SEG-Y. Inlines run east and are numbered northward. */
  void write(Path file, Progress progress) throws IOException {
    LandslideFigures figures = earth.figures();
    List<String> text =
        List.of(
            "SYNTHETIC DATA, MADE FROM AN EARTH MODEL AND NOT MEASURED",
            figures.source().replaceFirst("\\. .*", ""),
            "EPSG:" + figures.epsg(),
            "DATUM ELEVATION " + survey.datum() + " M",
            "SAMPLES ABOVE THE GROUND ARE NAN");
    try (SegyWriter writer =
        new SegyWriter(file, text, new VerticalAxis(Domain.DEPTH, survey.depths()))) {
      for (int inline = 0; inline < survey.offsets().count(); inline++) {
        progress.report((double) inline / survey.offsets().count());
        int line = inline;
        List<float[]> traces =
            IntStream.range(0, survey.distances().count())
                .parallel()
                .mapToObj(crossline -> trace(line, crossline))
                .toList();
        for (int crossline = 0; crossline < traces.size(); crossline++) {
          Point2 bin =
              figures.onMap(
                  survey.distances().valueAt(crossline), survey.offsets().valueAt(inline));
          writer.write(
              new TraceLabel(101 + inline, 1001 + crossline, bin.x(), bin.y()),
              traces.get(crossline));
        }
      }
    }
  }

  /** One trace by inline and crossline index; NaN above the ground. */
  private float[] trace(int inline, int crossline) {
    double distance = survey.distances().valueAt(crossline);
    double offset = survey.offsets().valueAt(inline);
    EarthColumn column = earth.columnAt(distance, offset);
    float[] series = new float[TIME_SAMPLES];
    addContacts(series, column);
    addDrift(series, column, distance, offset);
    addBedrock(series, column, distance, offset);
    SplittableRandom random =
        new SplittableRandom(earth.figures().seed() + 100_003L * inline + crossline);
    for (int i = 0; i < series.length; i++) {
      series[i] += (float) (NOISE * random.nextDouble(-1, 1));
    }
    float[] inTime = wavelet.apply(series);
    float[] inDepth = new float[survey.depths().count()];
    for (int i = 0; i < inDepth.length; i++) {
      double elevation = survey.datum() - survey.depths().valueAt(i);
      double index = Math.min(TIME_SAMPLES - 2, column.twoWayTimeTo(elevation) / INTERVAL);
      int before = (int) index;
      inDepth[i] =
          elevation > column.ground()
              ? Float.NaN
              : (float) (inTime[before] + (inTime[before + 1] - inTime[before]) * (index - before));
    }
    return inDepth;
  }

  private static void addContacts(float[] series, EarthColumn column) {
    for (int i = 1; i < column.strata().size(); i++) {
      Stratum below = column.strata().get(i);
      double above = column.strata().get(i - 1).impedance();
      add(series, column, below.top(), (below.impedance() - above) / (below.impedance() + above));
    }
    add(series, column, column.rupture(), RUPTURE_COEFFICIENT * column.disturbance());
  }

  /** Beds sag into the buried channel, and above the rupture they are rotated and broken up. */
  private void addDrift(float[] series, EarthColumn column, double distance, double offset) {
    double base = column.shaleTop() + earth.figures().thickness().sand() + 4;
    double swell = 4 * noise.at(40, distance / 900, offset / 900) - 0.004 * distance;
    for (Bed bed : drift) {
      double sag =
          0.3 * Math.min(0, column.shaleTop() - 340) * Noise.step(bed.elevation(), 420, 320);
      double elevation =
          bed.elevation() + swell + sag + 1.2 * noise.at(bed.field(), distance / 260, offset / 260);
      double coefficient =
          bed.coefficient() * (1 + 0.5 * noise.at(bed.field() + 1, distance / 500, offset / 500));
      double broken = column.disturbance() * Noise.step(elevation - column.rupture(), 0, 10);
      if (broken > 0) {
        elevation +=
            broken * (7 * noise.at(bed.field(), distance / 75, offset / 110) - column.subsidence());
        coefficient *=
            1 + broken * (1.5 * noise.at(bed.field() + 1, distance / 55, offset / 90) - 0.1);
      }
      add(series, column, elevation, coefficient * Noise.step(elevation, base, base + 8));
    }
  }

  /** Gently folded beds, which the buried valley cuts off. */
  private void addBedrock(float[] series, EarthColumn column, double distance, double offset) {
    double top = column.shaleTop() - 22;
    double fold =
        9 * noise.at(41, distance / 1500, offset / 1100) - 0.009 * distance + 0.012 * offset + 15;
    for (Bed bed : bedrock) {
      double elevation =
          bed.elevation() + fold + 1.3 * noise.at(bed.field(), distance / 480, offset / 480);
      double coefficient =
          bed.coefficient() * (1 + 0.45 * noise.at(bed.field() + 1, distance / 800, offset / 800));
      add(series, column, elevation, coefficient * Noise.step(elevation, top, top - 10));
    }
  }

  /** Shares a reflection between the two nearest samples. */
  private static void add(
      float[] series, EarthColumn column, double elevation, double coefficient) {
    if (coefficient == 0 || elevation >= column.ground()) {
      return;
    }
    double index = column.twoWayTimeTo(elevation) / INTERVAL;
    int before = (int) index;
    if (before + 1 < series.length) {
      series[before] += (float) (coefficient * (before + 1 - index));
      series[before + 1] += (float) (coefficient * (index - before));
    }
  }
}
