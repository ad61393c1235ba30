package org.talik.model.survey;

import java.util.List;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/** A layout of shots and receivers. */
public sealed interface SeismicLayout extends Layout
    permits LineLayout, SwathLayout, VspLayout, ExplicitLayout {
  /** The shots in order. Those fired into one spread share its list. */
  @Override
  List<SurveyStep.Shot> steps(Relief ground);

  /** Every place that a sensor occupies, once each. */
  List<Point3> receiverPoints(Relief ground);

  /** Every place where a shot is fired, once each. */
  default List<Point3> shotPoints(Relief ground) {
    return steps(ground).stream()
        .filter(shot -> !shot.voided())
        .map(SurveyStep.Shot::source)
        .distinct()
        .toList();
  }

  @Override
  default List<Symbol> symbols(Relief ground) {
    return List.of(
        SurveySymbols.sensors(receiverPoints(ground)), SurveySymbols.sources(shotPoints(ground)));
  }
}
