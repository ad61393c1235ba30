package org.talik.app.survey;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.talik.model.space.Point2;
import org.talik.model.survey.Survey;

/**
 * A point of a survey that can be dragged on the map.
 *
 * @param changes the survey's figures, by path, with the point at another place
 */
record Grip(Point2 place, Function<Point2, Map<String, Object>> changes) {
  /**
   * The survey with this point elsewhere, or an {@link IllegalArgumentException} with the reason.
   */
  Survey moved(Survey survey, Point2 to) {
    Map<String, Optional<Object>> all = new HashMap<>();
    changes.apply(to).forEach((path, value) -> all.put(path, Optional.of(value)));
    return RecordPaths.changed(Survey.class, survey, all);
  }
}
