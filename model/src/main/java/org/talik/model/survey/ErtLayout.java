package org.talik.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.Quadrupole;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * A resistivity line. When it is rolled along, each position takes only the readings that the ones
 * before could not.
 *
 * @param spacing between electrodes on the map
 * @param levels the largest spacing factor (Wenner) or separation factor (the others)
 * @param live how many electrodes are on the switch box at once; zero for all
 * @param rollBy how many electrodes are moved to the front at a time
 */
public record ErtLayout(
    Baseline line,
    int electrodes,
    double spacing,
    ElectrodeArray array,
    int levels,
    @Omissible int live,
    @Omissible int rollBy)
    implements Layout {
  private static final double SECONDS_A_READING = 12;

  public ErtLayout {
    Require.within("the number of electrodes", electrodes, 4, 10_000);
    Require.positive("the electrode spacing", spacing);
    Require.within("the number of levels", levels, 1, 100);
    if (live != 0) {
      Require.within("the number of live electrodes", live, 4, electrodes);
      Require.within("the roll in electrodes", rollBy, live < electrodes ? 1 : 0, live - 1);
    }
    int needed = span(array, levels) + 1;
    int connected = live == 0 ? electrodes : live;
    Require.that(
        needed <= connected,
        "level {} spans {} electrodes, but only {} are connected at once; use fewer levels",
        levels,
        needed,
        connected);
  }

  private static int span(ElectrodeArray array, int level) {
    return array.at(0, level).electrodes().max().orElseThrow();
  }

  public int connected() {
    return live == 0 ? electrodes : live;
  }

  public List<Point3> positions(Relief ground) {
    return IntStream.range(0, electrodes)
        .mapToObj(i -> ground.on(line.at(i * spacing, 0)))
        .toList();
  }

  @Override
  public List<SurveyStep.Reading> steps(Relief ground) {
    List<SurveyStep.Reading> steps = new ArrayList<>();
    int reached = -1;
    for (int start = 0; reached < electrodes - 1; start += rollBy) {
      int from = Math.min(start, electrodes - connected());
      int to = from + connected() - 1;
      for (int level = 1; level <= levels; level++) {
        int span = span(array, level);
        for (int first = Math.max(from, reached + 1 - span); first + span <= to; first++) {
          Quadrupole four = array.at(first, level);
          steps.add(
              new SurveyStep.Reading(
                  steps.size() * SECONDS_A_READING,
                  four.a(),
                  four.b(),
                  four.m(),
                  four.n(),
                  level,
                  from,
                  to));
        }
      }
      reached = to;
    }
    return steps;
  }

  @Override
  public List<Symbol> symbols(Relief ground) {
    return List.of(
        new Symbol.Markers(
            positions(ground), Symbol.Glyph.DOT, electrodes > 200 ? 3 : 6, SurveySymbols.SENSOR));
  }

  @Override
  public String summary() {
    return Require.words("{} readings on {} electrodes", steps(Relief.flat(0)).size(), electrodes);
  }
}
