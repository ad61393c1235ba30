package org.talik.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.format.seismic.SegyWriter;
import org.talik.model.format.seismic.TraceLabel;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;

/** A synthetic cube whose one strong peak dips east and is thrown down by a fault. */
public final class SteppedCube {
  public static final int INLINES = 15;
  public static final int CROSSLINES = 41;
  public static final int FIRST_THROWN = 25;

  /** The dead trace's crossline index, on the middle inline. */
  public static final int DEAD = 35;

  private SteppedCube() {}

  public static double peakMs(int crossline) {
    return 180 + 0.7 * crossline + (crossline >= FIRST_THROWN ? 36 : 0);
  }

  /** Inlines from 100 step north and crosslines from 300 east; unless placed, all lie at 0, 0. */
  public static Path write(Path file, int inlines, boolean placed) throws IOException {
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(101, 0, 0.004));
    try (SegyWriter writer = new SegyWriter(file, List.of("SYNTHETIC CUBE", "EPSG:32633"), axis)) {
      for (int inline = 0; inline < inlines; inline++) {
        for (int crossline = 0; crossline < CROSSLINES; crossline++) {
          boolean dead = inline == inlines / 2 && crossline == DEAD;
          writer.write(
              new TraceLabel(
                  100 + inline,
                  300 + crossline,
                  placed ? SampleSite.EAST + SampleSite.BIN * crossline : 0,
                  placed ? SampleSite.NORTH + SampleSite.BIN * inline : 0),
              dead ? new float[101] : trace(peakMs(crossline)));
        }
      }
    }
    return file;
  }

  private static float[] trace(double peakMs) {
    float[] samples = new float[101];
    for (int k = 0; k < samples.length; k++) {
      double ms = 4 * k - peakMs;
      samples[k] = (float) (ricker(ms) + 0.6 * ricker(ms + 36) - 0.7 * ricker(ms - 90));
    }
    return samples;
  }

  private static double ricker(double ms) {
    double a = Math.pow(Math.PI * 0.03 * ms, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }
}
