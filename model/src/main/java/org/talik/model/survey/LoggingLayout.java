package org.talik.model.survey;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/** Probes pulled up a hole, with a reading at every step of measured depth. */
public record LoggingLayout(Borehole hole, double top, double bottom, double step)
    implements Layout {
  /** Metres a second, which sets how long a density probe counts. */
  public static final double SPEED = 0.1;

  public LoggingLayout {
    hole.requireRoom("reading", top, bottom);
    Require.positive("the step", step);
    Require.within("the number of readings", (bottom - top) / step + 1, 1, MOST_STEPS);
  }

  @Override
  public List<SurveyStep.Stop> steps(Relief ground) {
    DoubleFunction<Point3> course = hole.course(ground);
    return IntStream.rangeClosed(0, (int) Math.floor((bottom - top) / step + 1e-9))
        .mapToObj(
            i ->
                new SurveyStep.Stop(
                    i * step / SPEED, bottom - i * step, course.apply(bottom - i * step)))
        .toList();
  }

  @Override
  public List<Symbol> symbols(Relief ground) {
    return hole.symbols(ground);
  }

  @Override
  public String summary() {
    return Require.words("Logs of {} from {} to {} m", hole.name(), top, bottom);
  }
}
