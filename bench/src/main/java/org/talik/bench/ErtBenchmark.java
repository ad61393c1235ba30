package org.talik.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.ert.ErtForward;
import org.talik.processing.ert.ErtInversion;
import org.talik.processing.ert.ErtResult;
import org.talik.processing.ert.ErtSettings;
import org.talik.processing.inversion.Constraints;

/** Inverts a synthetic rolled-along Wenner line of 3099 readings on 461 electrodes, on a slope. */
public final class ErtBenchmark {
  private static final int ELECTRODES = 461;
  private static final int READINGS = 3099;
  private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 12, 16};

  private ErtBenchmark() {}

  public static void main(String[] arguments) {
    ErtReadings survey =
        ErtForward.simulate(planned(), ErtBenchmark::resistivity, 0.03, 1, Progress.NONE);
    Stopwatch watch = new Stopwatch();
    ErtResult result =
        ErtInversion.invert(
            survey,
            ErtSettings.DEFAULT,
            Constraints.NONE,
            now -> System.err.println(now.message()),
            Progress.NONE);
    watch.report(survey.summary(), result.section().cells().length);
  }

  private static ErtReadings planned() {
    List<Point3> electrodes =
        IntStream.range(0, ELECTRODES)
            .mapToObj(i -> new Point3(10.0 * i, 0, 560 - 0.45 * i + 6 * Math.sin(i / 7.0)))
            .toList();
    List<Quadrupole> all =
        IntStream.of(LEVELS)
            .boxed()
            .flatMap(
                level ->
                    IntStream.range(0, ELECTRODES - 3 * level)
                        .mapToObj(first -> ElectrodeArray.WENNER.at(first, level)))
            .toList();
    return ErtReadings.planned(
        electrodes,
        IntStream.range(0, READINGS).mapToObj(i -> all.get(i * all.size() / READINGS)).toList());
  }

  /** Clay with a patchy dry crust, on sand, on shale. */
  private static double resistivity(double distance, double elevation, double depth) {
    double sand = 35 + 20 * Math.sin(distance / 300);
    if (depth < 6 && Math.sin(distance / 45) > 0.3) {
      return 90;
    }
    return depth < sand ? 10 : depth < sand + 25 ? 300 : 20;
  }
}
