package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtReadings;
import org.talik.model.space.MapPath;

/**
 * Matches surveyed points to the electrodes of a line.
 *
 * @param survey the readings, with another spacing if the points showed theirs to be wrong
 * @param path whose distance at each point is what a tape from the first electrode reads
 * @param exact whether each electrode was surveyed, well enough to take the place of the tape
 */
record ElectrodeFit(
    ErtReadings survey, MapPath path, boolean exact, String note, List<String> warnings) {
  /** A GPS and a slack tape explain this much of a difference in length. */
  private static final double SLACK = 0.15;

  private static final double[] USUAL_SPACINGS = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10};

  static ElectrodeFit of(
      ErtReadings survey, List<Station> stations, @Nullable Double firstDistance) {
    ElectrodeLine line = survey.line();
    double[] tape = line.overGround();
    double[] surveyed = overGround(stations);
    int last = surveyed.length - 1;
    boolean each = stations.size() == tape.length && firstDistance == null;
    boolean numbered =
        firstDistance == null
            && stations.stream()
                .allMatch(
                    at -> at.number() >= 1 && at.number() <= tape.length && at.number() % 1 == 0)
            && stations.stream().map(Station::number).distinct().count() == stations.size();
    boolean measured = stations.stream().allMatch(at -> Double.isFinite(at.distance()));
    double[] along = new double[surveyed.length];
    if (each) {
      along = tape;
    } else if (numbered && !measured && countsElectrodes(stations, surveyed, tape)) {
      Arrays.setAll(along, i -> tape[(int) stations.get(i).number() - 1]);
    } else {
      return byLength(survey, stations, surveyed, measured, firstDistance);
    }
    double ratio = surveyed[last] / (along[last] - along[0]);
    boolean exact =
        each
            && IntStream.range(0, last)
                .allMatch(
                    i ->
                        Math.abs(
                                (surveyed[i + 1] - surveyed[i]) / (tape[i + 1] - tape[i]) / ratio
                                    - 1)
                            < SLACK);
    List<String> warnings = new ArrayList<>();
    double factor = 1;
    if (Math.abs(ratio - 1) > SLACK) {
      double spacing = usual(ratio * line.spacing());
      factor = spacing / line.spacing();
      warnings.add(
          LineFit.text(
              "The surveyed electrodes stand %.3g m apart, not the %.3g m of the readings, so the spacing and the apparent resistivities are multiplied by %.3g.",
              spacing, line.spacing(), factor));
    }
    double stretch = factor;
    return new ElectrodeFit(
        factor == 1 ? survey : ErtGeometry.withSpacing(survey, factor * line.spacing(), true),
        path(stations, Arrays.stream(along).map(at -> at * stretch).toArray()),
        exact,
        (exact
                ? "each electrode is where it was surveyed."
                : "electrodes keep their spacing over the ground.")
            + warnings.stream().map(warning -> " " + warning).collect(Collectors.joining()),
        warnings);
  }

  /** Numbers 1, 2, 3 may only count the corners of a line, which then has about its full length. */
  private static boolean countsElectrodes(
      List<Station> stations, double[] surveyed, double[] tape) {
    double span = stations.get(stations.size() - 1).number() - stations.get(0).number();
    return span >= stations.size()
        || (stations.size() > tape.length / 2)
        || surveyed[surveyed.length - 1] < 0.5 * tape[tape.length - 1];
  }

  private static ElectrodeFit byLength(
      ErtReadings survey,
      List<Station> stations,
      double[] surveyed,
      boolean measured,
      @Nullable Double firstDistance) {
    ElectrodeLine line = survey.line();
    double start = line.distance()[0];
    double length = line.overGround()[line.order().length - 1];
    int last = surveyed.length - 1;
    double[] given =
        measured ? stations.stream().mapToDouble(at -> at.distance() - start).toArray() : surveyed;
    double misfit = Math.abs((given[last] - given[0]) / length - 1);
    double stretch =
        !measured && firstDistance == null && misfit < SLACK ? length / given[last] : 1;
    double shift = firstDistance == null ? 0 : firstDistance - start - given[0];
    return new ElectrodeFit(
        survey,
        path(stations, Arrays.stream(given).map(at -> at * stretch + shift).toArray()),
        false,
        measured
            ? "matched by the table's distances."
            : "electrodes keep their spacing over the ground.",
        misfit < SLACK || firstDistance != null
            ? List.of()
            : List.of(
                LineFit.text(
                    "The line is %.1f m long but the electrodes span %.1f m, and keep that length. Check the points and the electrode spacing.",
                    given[last] - given[0], length)));
  }

  /** The spacing of a cable, if there is one near a measured spacing. */
  private static double usual(double measured) {
    double decade = Math.pow(10, Math.floor(Math.log10(measured)));
    return Arrays.stream(USUAL_SPACINGS)
        .map(spacing -> spacing * decade)
        .filter(spacing -> Math.abs(spacing / measured - 1) < 0.04)
        .findFirst()
        .orElse(measured);
  }

  private static double[] overGround(List<Station> stations) {
    double[] along = new double[stations.size()];
    for (int i = 1; i < along.length; i++) {
      double rise = stations.get(i).elevation() - stations.get(i - 1).elevation();
      along[i] =
          along[i - 1]
              + Math.hypot(
                  stations.get(i).onMap().distanceTo(stations.get(i - 1).onMap()),
                  Double.isNaN(rise) ? 0 : rise);
    }
    return along;
  }

  private static MapPath path(List<Station> stations, double[] along) {
    return new MapPath(
        along,
        stations.stream().mapToDouble(Station::x).toArray(),
        stations.stream().mapToDouble(Station::y).toArray());
  }
}
