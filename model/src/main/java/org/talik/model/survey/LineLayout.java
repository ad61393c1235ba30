package org.talik.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;

/**
 * A 2D seismic line. Stations and shot points count from 1.
 *
 * @param receivers distances along the line
 * @param shots distances along the line, in the order fired
 * @param shotOffset how far left of the line the shots lie
 * @param roll null for a fixed spread, in which every receiver is live
 */
public record LineLayout(
    Baseline line,
    Series receivers,
    Series shots,
    @Omissible double shotOffset,
    @Omissible double shotDepth,
    @Omissible @Nullable Roll roll)
    implements SeismicLayout {
  private static final double SECONDS_A_SHOT = 180;

  public LineLayout {
    Require.positive("the receiver spacing", receivers.step());
    Require.finite("the shot offset", shotOffset);
    Require.notNegative("the shot depth", shotDepth);
    if (roll != null) {
      Require.that(
          roll.live() <= receivers.count(),
          "{} receivers cannot be live on a line of {}",
          roll.live(),
          receivers.count());
    }
  }

  /**
   * A spread that follows the shots, and stops at the ends of the line.
   *
   * @param behind how many live receivers lie before the shot: half for a split spread, 0 for
   *     end-on
   * @param by how many stations it moves at a time
   */
  public record Roll(int live, int behind, int by) {
    public Roll {
      Require.positive("the number of live receivers", live);
      Require.within("the number behind the shot", behind, 0, live);
      Require.within("the roll in stations", by, 1, live);
    }
  }

  @Override
  public List<Point3> receiverPoints(Relief ground) {
    return IntStream.range(0, receivers.count())
        .mapToObj(i -> ground.on(line.at(receivers.at(i), 0)))
        .toList();
  }

  @Override
  public List<Point3> shotPoints(Relief ground) {
    return IntStream.range(0, shots.count()).mapToObj(i -> source(i, ground)).distinct().toList();
  }

  @Override
  public List<SurveyStep.Shot> steps(Relief ground) {
    List<Point3> points = receiverPoints(ground);
    int live = roll == null ? points.size() : roll.live();
    List<SurveyStep.Shot> steps = new ArrayList<>();
    List<Receiver> spread = List.of();
    int move = -1;
    for (int i = 0; i < shots.count(); i++) {
      int first = firstLive(shots.at(i));
      if (spread.isEmpty() || spread.get(0).station() != first + 1) {
        spread =
            new Spread(
                live,
                k ->
                    new Receiver(
                        k + 1, first + k + 1, points.get(first + k), line.azimuth(), null));
        move++;
      }
      steps.add(
          new SurveyStep.Shot(
              i * SECONDS_A_SHOT,
              i + 1,
              i + 1,
              source(i, ground),
              line.azimuth() + 90,
              0,
              move,
              spread,
              false));
    }
    return steps;
  }

  private Point3 source(int index, Relief ground) {
    Point3 top = ground.on(line.at(shots.at(index), shotOffset));
    return top.onMap().at(top.z() - shotDepth);
  }

  private int firstLive(double shot) {
    if (roll == null) {
      return 0;
    }
    double passed = Math.floor((shot - receivers.first()) / receivers.step() + 1e-9) + 1;
    double first = Math.rint((passed - roll.behind()) / roll.by()) * roll.by();
    return (int) Math.max(0, Math.min(receivers.count() - roll.live(), first));
  }

  @Override
  public String summary() {
    return Require.words("{} shots into {} stations", shots.count(), receivers.count());
  }
}
