package org.talik.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * Level flight lines, flown to and fro, each left of the one before.
 *
 * @param altitude the aircraft's elevation
 * @param speed m/s
 */
public record FlightLayout(
    Baseline line,
    double length,
    double altitude,
    double speed,
    int lines,
    @Omissible double lineSpacing)
    implements Layout {
  private static final double SECONDS_A_TURN = 120;

  public FlightLayout {
    Require.within("the line length", length, 1, 200_000);
    Require.finite("the altitude", altitude);
    Require.within("the speed in m/s", speed, 1, 300);
    Require.within("the number of lines", lines, 1, 1000);
    Require.within("the line spacing", lineSpacing, lines > 1 ? 0.1 : 0, 1e5);
    Require.within("the flying time in seconds", lines * length / speed, 0, MOST_STEPS);
  }

  /** A step for about every second of flight. */
  @Override
  public List<SurveyStep.Pass> steps(Relief ground) {
    int count = (int) Math.ceil(length / speed);
    double duration = length / speed / count;
    List<SurveyStep.Pass> steps = new ArrayList<>();
    for (int k = 0; k < lines; k++) {
      for (int i = 0; i < count; i++) {
        steps.add(
            new SurveyStep.Pass(
                steps.size() * duration + k * SECONDS_A_TURN,
                k,
                place(k, (double) i / count),
                line.azimuth() + 180 * (k % 2),
                speed,
                duration));
      }
    }
    return steps;
  }

  private Point3 place(int index, double flown) {
    return line.at(length * (index % 2 == 0 ? flown : 1 - flown), index * lineSpacing).at(altitude);
  }

  @Override
  public List<Symbol> symbols(Relief ground) {
    return IntStream.range(0, lines)
        .mapToObj(k -> SurveySymbols.path(List.of(place(k, 0), place(k, 1)), true))
        .toList();
  }

  @Override
  public String summary() {
    return Require.words("{} flight lines of {} m", lines, length);
  }
}
