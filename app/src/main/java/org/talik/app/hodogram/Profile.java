package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.paint.Color;
import org.talik.app.form.Numbers;
import org.talik.app.task.Latest;
import org.talik.model.task.Progress;
import org.talik.processing.polarization.Hodogram;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** The whole gather under the window, and what the window measures at every level. */
final class Profile {
  final StringProperty summary = new SimpleStringProperty("");

  private final Desk desk;
  private final Chart gather;
  private final Chart angles;
  private final Chart shapes;
  private final Latest measuring;
  private List<Reading> readings = List.of();

  private record Series(String name, Function<Hodogram, Hodogram.Measure> measure) {}

  Profile(Desk desk) {
    this.desk = desk;
    measuring = new Latest(desk.services.tasks());
    gather =
        desk.chart(
            "hodogram-gather",
            "Click to put the window on a level and time, or drag the window · " + Chart.HINT);
    angles =
        desk.chart(
            "hodogram-angles",
            "Click to go to a level · bars span one error each way · " + Chart.HINT);
    shapes =
        desk.chart(
            "hodogram-shapes",
            "Click to go to a level · bars span one error each way · " + Chart.HINT);
    gather.setTool(new Placing());
    for (Chart chart : List.of(angles, shapes)) {
      chart.zoomXProperty().bindBidirectional(gather.zoomXProperty());
      chart.setTool(
          new ChartTool() {
            @Override
            public void click(Pointer pointer) {
              goTo(pointer);
            }
          });
    }
  }

  List<Chart> charts() {
    return List.of(gather, angles, shapes);
  }

  /** Measures every level again, in the background. */
  void measure() {
    TimeWindow window = desk.window.get();
    if (desk.spread().isEmpty()) {
      measuring.cancel();
      summary.set("");
    }
    desk.spread()
        .ifPresent(
            spread ->
                measuring.ask(
                    progress -> readings(spread, window, progress),
                    found -> {
                      readings = found;
                      draw();
                    },
                    angles::showMessage));
  }

  /** One for each level that shows any motion. */
  static List<Reading> readings(Spread spread, TimeWindow window, Progress progress) {
    List<Reading> found = new ArrayList<>();
    for (Station station : spread.stations()) {
      progress.report(0);
      found.add(Reading.of(station, window));
    }
    return found.stream().filter(reading -> reading.motion().isPresent()).toList();
  }

  void draw() {
    desk.spread()
        .ifPresent(
            spread -> {
              int part = desk.component.get();
              Plot picture = spread.pictures().get(part).plot(spread.axisLabel());
              double here = desk.station().orElseThrow().position();
              Plot.Content marker =
                  (ink, frame, theme) -> frame.ruleAtX(ink, here, Nib.solid(theme.warning(), 1.5));
              gather.show(
                  picture
                      .adding(band(spread))
                      .adding(marker)
                      .titled(spread.name() + ": " + spread.components().get(part).label()));
              List<Reading> comparable =
                  readings.stream()
                      .filter(reading -> spread.isComparable(reading.station()))
                      .toList();
              angles.show(
                  plot(
                          picture.x(),
                          Scale.around(
                              "Degrees",
                              DoubleStream.concat(
                                  DoubleStream.of(0, 90), valuesOf(comparable, Hodogram::azimuth)),
                              false),
                          comparable,
                          new Series(
                              "Azimuth from " + spread.components().get(0).label(),
                              Hodogram::azimuth),
                          new Series(
                              "Inclination from " + spread.components().get(2).label(),
                              Hodogram::inclination))
                      .adding(marker));
              shapes.show(
                  plot(
                          picture.x(),
                          Scale.around(
                              "Ratio",
                              Stream.of(
                                      DoubleStream.of(0.8, 1),
                                      valuesOf(readings, Hodogram::rectilinearity),
                                      valuesOf(readings, Hodogram::planarity))
                                  .flatMapToDouble(values -> values),
                              false),
                          readings,
                          new Series("Rectilinearity", Hodogram::rectilinearity),
                          new Series("Planarity", Hodogram::planarity))
                      .adding(marker));
              summary.set(summaryOf(spread));
            });
  }

  private String summaryOf(Spread spread) {
    double[] values = valuesOf(readings, Hodogram::rectilinearity).sorted().toArray();
    long dead = spread.stations().stream().filter(station -> !station.live()).count();
    long others =
        readings.stream().filter(reading -> !spread.isComparable(reading.station())).count();
    return (values.length == 0
            ? "No level moves in this window."
            : "Median rectilinearity "
                + Figures.fixed(
                    (values[(values.length - 1) / 2] + values[values.length / 2]) / 2, 2)
                + " over "
                + Numbers.count(values.length, "level")
                + ".")
        + (dead == 0 ? "" : " Skipped: " + Numbers.count(dead, "dead level") + ".")
        + (others == 0
            ? ""
            : " Left out of the angles, being on other axes: "
                + Numbers.count(others, "level")
                + ".");
  }

  private static DoubleStream valuesOf(
      List<Reading> readings, Function<Hodogram, Hodogram.Measure> measure) {
    return readings.stream()
        .mapToDouble(reading -> measure.apply(reading.motion().orElseThrow()).value());
  }

  private Plot.Content band(Spread spread) {
    TimeWindow window = desk.window.get();
    List<Station> live = spread.stations().stream().filter(Station::live).toList();
    double[] positions = live.stream().mapToDouble(Station::position).toArray();
    double[] starts =
        live.stream().mapToDouble(station -> 1000 * window.startAt(station)).toArray();
    double[] ends = Arrays.stream(starts).map(start -> start + 1000 * window.length()).toArray();
    // Bright on grey traces in either theme.
    Nib nib = Nib.solid(Color.web("#19a3ff"), 1.2);
    return (ink, frame, theme) ->
        Stream.of(starts, ends).forEach(times -> frame.curve(ink, positions, times, nib));
  }

  private static Plot plot(Scale x, Scale y, List<Reading> readings, Series... all) {
    return Plot.of(
            x,
            y,
            (ink, frame, theme) -> {
              for (int k = all.length - 1; k >= 0; k--) {
                Color colour = Key.series(2 * k, theme);
                Nib bar = Nib.solid(colour.deriveColor(0, 1, 1, 0.4), 1);
                for (Reading reading : readings) {
                  Hodogram.Measure measure = all[k].measure().apply(reading.motion().orElseThrow());
                  double column = frame.pixelX(reading.station().position());
                  ink.line(
                      column,
                      frame.pixelY(measure.value() - measure.error()),
                      column,
                      frame.pixelY(measure.value() + measure.error()),
                      bar);
                  ink.disc(column, frame.pixelY(measure.value()), 1.7, colour);
                }
              }
            })
        .withKeys(
            theme ->
                IntStream.range(0, all.length)
                    .mapToObj(k -> new Key(all[k].name(), Key.series(2 * k, theme)))
                    .toList());
  }

  private void goTo(ChartTool.Pointer pointer) {
    desk.spread().ifPresent(spread -> desk.level.set(spread.liveLevelNear(pointer.x())));
  }

  /** Moves the window and the level with the mouse on the gather. */
  private final class Placing implements ChartTool {
    private static final double GRIP = 6;
    private double behind;

    @Override
    public void click(Pointer pointer) {
      if (!grab(pointer)) {
        behind = desk.window.get().length() / 2;
        drag(pointer);
      }
    }

    @Override
    public boolean grab(Pointer pointer) {
      TimeWindow window = desk.window.get();
      double start =
          desk.spread()
              .map(
                  spread ->
                      window.startAt(spread.stations().get(spread.liveLevelNear(pointer.x()))))
              .orElse(Double.NaN);
      double mouse = pointer.event().getY();
      behind = pointer.y() / 1000 - start;
      boolean onWindow =
          mouse > pointer.frame().pixelY(1000 * start) - GRIP
              && mouse < pointer.frame().pixelY(1000 * (start + window.length())) + GRIP;
      if (onWindow) {
        goTo(pointer);
      }
      return onWindow;
    }

    @Override
    public void drag(Pointer pointer) {
      goTo(pointer);
      desk.placeWindow(pointer.y() / 1000 - behind, desk.window.get().length());
    }
  }
}
