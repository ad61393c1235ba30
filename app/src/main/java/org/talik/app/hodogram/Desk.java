package org.talik.app.hodogram;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.model.space.Sampling;
import org.talik.render.plot.Chart;

/** What all parts of the hodogram tool share: the gather in hand and the person's choices. */
final class Desk {
  static final int FEWEST_SAMPLES = 4;

  final Services services;
  final ObjectProperty<@Nullable Spread> spread = new SimpleObjectProperty<>();
  final IntegerProperty level = new SimpleIntegerProperty();
  final ObjectProperty<TimeWindow> window =
      new SimpleObjectProperty<>(new TimeWindow(Guide.FIXED, 0, 0.01));
  final ObjectProperty<Station.Frame> frame = new SimpleObjectProperty<>(Station.Frame.MAP);
  final BooleanProperty withoutHum = new SimpleBooleanProperty();
  final BooleanProperty byEnergy = new SimpleBooleanProperty(true);
  final IntegerProperty component = new SimpleIntegerProperty(2);

  /** Degrees from the first component towards the second. */
  final DoubleProperty dial = new SimpleDoubleProperty();

  /** Degrees from the plane of the first two components towards the third. */
  final DoubleProperty tilt = new SimpleDoubleProperty();

  Desk(Services services) {
    this.services = services;
  }

  Optional<Spread> spread() {
    return Optional.ofNullable(spread.get());
  }

  Optional<Station> station() {
    return spread()
        .map(shown -> shown.stations().get(Math.min(level.get(), shown.stations().size() - 1)));
  }

  Optional<Reading> reading() {
    return station().map(station -> Reading.of(station, window.get()));
  }

  /** Goes to the next live level in a direction, if there is one. */
  void step(int direction) {
    spread()
        .ifPresent(
            shown ->
                IntStream.iterate(
                        level.get() + direction,
                        k -> k >= 0 && k < shown.stations().size(),
                        k -> k + direction)
                    .filter(k -> shown.stations().get(k).live())
                    .findFirst()
                    .ifPresent(level::set));
  }

  /** Puts the window between two times at this level, keeping it within the record. */
  void placeWindow(double start, double length) {
    station()
        .ifPresent(
            station -> {
              Sampling time = station.time();
              double anchor = window.get().guide().timeAt(station);
              double kept =
                  Math.min(
                      time.last() - time.first(),
                      Math.max(FEWEST_SAMPLES, Math.rint(length / time.step())) * time.step());
              double begin = Math.max(time.first(), Math.min(time.last() - kept, start));
              if (Double.isFinite(anchor)) {
                window.set(
                    new TimeWindow(
                        window.get().guide(),
                        Math.rint((begin - anchor) / time.step()) * time.step(),
                        kept));
              }
            });
  }

  /** A fixed window stays where it is; any other goes to the event that it follows. */
  void follow(Guide guide) {
    TimeWindow old = window.get();
    double here = station().map(old::startAt).filter(Double::isFinite).orElse(0.0);
    window.set(
        new TimeWindow(
            guide,
            guide.equals(Guide.FIXED)
                ? here
                : guide.equals(Guide.FIRST_BREAKS) ? 0 : -old.length() / 2,
            old.length()));
  }

  void turnDial(double degrees) {
    dial.set((Math.rint(10 * degrees) / 10 % 360 + 360) % 360);
  }

  void hint(Node node, String hint) {
    node.addEventHandler(
        MouseEvent.MOUSE_ENTERED, event -> services.workspace().hintProperty().set(hint));
  }

  Chart chart(String id, String hint) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.setId(id);
    hint(chart, hint);
    return chart;
  }
}
