package org.talik.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.eikonal.TimeField;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.TerrainGrid;
import org.talik.processing.tomography.PlannedInversion;
import org.talik.processing.tomography.TomographyResult;

/** Inverts a synthetic line of 39,554 picks from 181 shots on 19,865 cells, on a slope. */
public final class TomographyBenchmark {
  private static final int STATIONS = 686;
  private static final int SHOTS = 181;
  private static final int PICKS = 39_554;
  private static final double SPACING = 8.9;
  private static final double DEPTH = 450;
  private static final double NOISE = 0.002;

  private TomographyBenchmark() {}

  public static void main(String[] arguments) {
    TravelTimes times = simulated();
    Stopwatch watch = new Stopwatch();
    TomographyResult result =
        new PlannedInversion(
                TomographyPlan.of("")
                    .withError(NOISE)
                    .withCells(new TomographyPlan.Cells(SPACING, DEPTH)))
            .invert(
                times, Constraints.NONE, now -> System.err.println(now.message()), Progress.NONE);
    watch.report(times.summary(), result.section().cells().length);
  }

  /** Through other cells than the inversion's, so that it cannot share their errors. */
  private static TravelTimes simulated() {
    TerrainGrid grid =
        TerrainGrid.under(
            IntStream.range(0, STATIONS).mapToDouble(i -> SPACING * i).toArray(),
            x -> 560 - 0.035 * x + 6 * Math.sin(x / 70),
            TerrainGrid.depths(2.5, 1.05, DEPTH));
    double[] slowness = new double[grid.cellCount()];
    Arrays.setAll(slowness, cell -> 1 / velocity(grid.distanceOf(cell), grid.depthOf(cell)));
    Mesh mesh = Mesh.of(grid);
    Random random = new Random(1);
    List<TimePick> picks = new ArrayList<>();
    for (int k = 0; k < SHOTS; k++) {
      int shot = k * (STATIONS - 1) / (SHOTS - 1);
      TimeField field = new TimeField(mesh, slowness, grid.edges()[shot], grid.ground()[shot]);
      IntStream.range(0, STATIONS)
          .boxed()
          .sorted(Comparator.comparingInt(station -> Math.abs(station - shot)))
          .skip(1)
          .limit((k + 1) * PICKS / SHOTS - picks.size())
          .forEach(
              station -> {
                double time = field.timeAt(grid.edges()[station], grid.ground()[station]);
                picks.add(TimePick.of(shot, station, time + NOISE * random.nextGaussian(), NOISE));
              });
    }
    return TravelTimes.of(
        IntStream.range(0, STATIONS)
            .mapToObj(i -> new Point3(grid.edges()[i], 0, grid.ground()[i]))
            .toList(),
        picks);
  }

  /** Patchy dry ground, on clay, on shale. */
  private static double velocity(double distance, double depth) {
    if (depth < 9 + 5 * Math.sin(distance / 45)) {
      return 600;
    }
    return depth < 80 + 35 * Math.sin(distance / 300) ? 1600 + 3 * depth : 2500 + 2 * depth;
  }
}
