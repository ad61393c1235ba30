package org.talik.model.survey;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.talik.model.symbol.Symbol;

/** Where a survey's sources and sensors go, and in what order. Lengths are metres. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = LineLayout.class, name = "line"),
  @JsonSubTypes.Type(value = SwathLayout.class, name = "swaths"),
  @JsonSubTypes.Type(value = VspLayout.class, name = "vsp"),
  @JsonSubTypes.Type(value = ExplicitLayout.class, name = "explicit"),
  @JsonSubTypes.Type(value = ErtLayout.class, name = "ert"),
  @JsonSubTypes.Type(value = RadarLayout.class, name = "radar"),
  @JsonSubTypes.Type(value = LoggingLayout.class, name = "logging"),
  @JsonSubTypes.Type(value = FlightLayout.class, name = "flight")
})
public sealed interface Layout
    permits SeismicLayout, ErtLayout, RadarLayout, LoggingLayout, FlightLayout {
  int MOST_STATIONS = 100_000;
  int MOST_STEPS = 1_000_000;

  /** Everything that is done, in order. */
  List<? extends SurveyStep> steps(Relief ground);

  List<Symbol> symbols(Relief ground);

  /** What it holds in a few words. */
  String summary();
}
