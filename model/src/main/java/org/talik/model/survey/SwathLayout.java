package org.talik.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;

/**
 * A 3D survey on a square grid, shot in swaths that each repeat one pattern further left. The
 * series count grid cells from the origin. A station is numbered aabb: aa cells along and bb to the
 * left, with more digits for bb if it needs them.
 *
 * @param roll cells from one swath to the next
 * @param snake whether the cable starts at the far end of the first receiver line and turns at each
 *     end
 */
public record SwathLayout(
    Baseline grid,
    double cell,
    int swaths,
    int roll,
    Cells receivers,
    Cells receiverLines,
    Cells shots,
    Cells shotLines,
    @Omissible double shotDepth,
    @Omissible boolean snake)
    implements SeismicLayout {
  private static final double SECONDS_A_SHOT = 60;

  public SwathLayout {
    Require.positive("the cell size", cell);
    Require.within("the number of swaths", swaths, 1, 1000);
    Require.within("the roll in cells", roll, swaths > 1 ? 1 : 0, 9999);
    Require.notNegative("the shot depth", shotDepth);
    Require.within(
        "the number of shots",
        (double) swaths * shots.count() * shotLines.count(),
        1,
        MOST_STATIONS);
    Require.within(
        "the number of receivers",
        (double) swaths * receivers.count() * receiverLines.count(),
        1,
        MOST_STATIONS);
    Require.within(
        "the width in cells",
        Math.max(shotLines.last(), receiverLines.last()) + (swaths - 1.0) * roll,
        0,
        9999);
  }

  /** Evenly spaced cell numbers. */
  public record Cells(int first, int step, int count) {
    public Cells {
      Require.notNegative("the first cell", first);
      Require.positive("the step in cells", step);
      Require.positive("the count", count);
      Require.within("the last cell", first + (count - 1.0) * step, 0, 9999);
    }

    public int at(int index) {
      return first + index * step;
    }

    int last() {
      return at(count - 1);
    }
  }

  @Override
  public List<SurveyStep.Shot> steps(Relief ground) {
    List<SurveyStep.Shot> steps = new ArrayList<>();
    for (int swath = 0; swath < swaths; swath++) {
      List<Receiver> spread = spread(swath, ground);
      for (int k = 0; k < shotLines.count() * shots.count(); k++) {
        int along = shots.at(k % shots.count());
        int left = shotLines.at(k / shots.count()) + swath * roll;
        Point3 top = ground.on(grid.at(along * cell, left * cell));
        steps.add(
            new SurveyStep.Shot(
                steps.size() * SECONDS_A_SHOT,
                steps.size() + 1,
                station(along, left),
                top.onMap().at(top.z() - shotDepth),
                grid.azimuth() + 90,
                0,
                swath,
                spread,
                false));
      }
    }
    return steps;
  }

  @Override
  public List<Point3> receiverPoints(Relief ground) {
    return IntStream.range(0, swaths)
        .boxed()
        .flatMap(swath -> spread(swath, ground).stream())
        .map(Receiver::position)
        .distinct()
        .toList();
  }

  private List<Receiver> spread(int swath, Relief ground) {
    return new Spread(
        receivers.count() * receiverLines.count(),
        k -> {
          int line = k / receivers.count();
          int place = k % receivers.count();
          int along = receivers.at(snake && line % 2 == 0 ? receivers.count() - 1 - place : place);
          int left = receiverLines.at(line) + swath * roll;
          return new Receiver(
              k + 1,
              station(along, left),
              ground.on(grid.at(along * cell, left * cell)),
              grid.azimuth(),
              null);
        });
  }

  private int station(int along, int left) {
    int widest = Math.max(shotLines.last(), receiverLines.last()) + (swaths - 1) * roll;
    return along * (widest < 100 ? 100 : widest < 1000 ? 1000 : 10_000) + left;
  }

  @Override
  public String summary() {
    return Require.words(
        "{} shots in {} swaths of {} receivers",
        swaths * shots.count() * shotLines.count(),
        swaths,
        receivers.count() * receiverLines.count());
  }
}
