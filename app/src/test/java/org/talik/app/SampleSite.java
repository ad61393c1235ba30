package org.talik.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.talik.model.format.seismic.SegyWriter;
import org.talik.model.format.seismic.TraceLabel;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;

/** A tiny synthetic site, written as the files a person would bring. */
public final class SampleSite {
  public static final double EAST = 500_000;
  public static final double NORTH = 6_200_000;
  public static final double BIN = 25;
  public static final int LINES = 21;

  private SampleSite() {}

  /** Inlines 100-120 step north, crosslines 300-320 step east; 0-400 ms. */
  public static Path cube(Path folder) throws IOException {
    Path file = folder.resolve("cube.sgy");
    try (SegyWriter writer =
        new SegyWriter(
            file,
            List.of("SYNTHETIC CUBE", "EPSG:32633"),
            new VerticalAxis(Domain.TIME, new Sampling(101, 0, 0.004)))) {
      for (int inline = 0; inline < LINES; inline++) {
        for (int crossline = 0; crossline < LINES; crossline++) {
          float[] samples = new float[101];
          for (int k = 0; k < samples.length; k++) {
            samples[k] = (float) Math.sin(0.4 * k + 0.1 * inline + 0.05 * crossline);
          }
          writer.write(
              new TraceLabel(
                  100 + inline, 300 + crossline, EAST + BIN * crossline, NORTH + BIN * inline),
              samples);
        }
      }
    }
    return file;
  }

  /** Three by three cells of 100 m east of the cube, rising northward from 10 to 30 m. */
  public static Path terrain(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("ground.asc"),
        """
        ncols 3
        nrows 3
        xllcorner 500600
        yllcorner 6200000
        cellsize 100
        NODATA_value -9999
        30 30 30
        20 20 20
        10 10 10
        """);
  }

  /** A log of well W-1 that gives no position. */
  public static Path log(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("w1.las"),
        """
        ~Version
        VERS. 2.0 :
        WRAP. NO :
        ~Well
        STRT.M 100 :
        STOP.M 300 :
        STEP.M 100 :
        NULL. -999.25 :
        WELL. W-1 :
        ~Curve
        DEPT.M :
        GR.API :
        ~A
        100 40
        200 80
        300 60
        """);
  }

  public static Path noise(Path folder) throws IOException {
    byte[] bytes = new byte[5000];
    new Random(7).nextBytes(bytes);
    return Files.write(folder.resolve("noise.dat"), bytes);
  }

  /** A file of the public field data; the test is skipped where that is absent. */
  public static Path fieldData(String name) {
    Path folder = Path.of(System.getProperty("talik.shared", "../../shared"), "data");
    Assumptions.assumeTrue(Files.isDirectory(folder), "Skipped: no field data at " + folder);
    return folder.resolve(name).toAbsolutePath().normalize();
  }
}
