package org.talik.app.hodogram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.text.Figures;

/** The hodogram tool: particle motion in a window, level by level. */
final class HodogramView implements ToolView {

  /** In fewer pixels, as beside the scene, only the level in hand is shown. */
  private static final double ROOM_FOR_OVERVIEW = 760;

  private final Desk desk;
  private final Supply supply;
  private final Profile profile;
  private final TraceLanes recorded;
  private final TraceLanes rotated;
  private final List<MotionBoard> motions;
  private final Dial dial;
  private final Compass compass;
  private final Chart histogram;
  private final Chart message;
  private final HodogramForm form;
  private final GridPane plots;
  private final StackPane content;
  private boolean synthetic;
  private boolean inFront;

  HodogramView(Services services) {
    desk = new Desk(services);
    supply = new Supply(desk);
    profile = new Profile(desk);
    recorded = new TraceLanes(desk, "hodogram-traces");
    rotated = new TraceLanes(desk, "hodogram-rotated");
    motions =
        List.of(
            new MotionBoard(desk, 0, 90, false),
            new MotionBoard(desk, -90, 0, false),
            new MotionBoard(desk, 0, 0, false),
            new MotionBoard(desk, -30, 25, true));
    dial = new Dial(desk);
    compass = new Compass(desk, supply, this::overrule);
    histogram =
        desk.chart(
            "hodogram-histogram",
            "The dashed line is the main axis and the solid one is the dial · click to turn the dial there");
    histogram.setTool(
        new ChartTool() {
          @Override
          public void click(Pointer pointer) {
            desk.turnDial(Math.rint(pointer.x()));
          }
        });
    message = desk.chart("hodogram-message", "");
    form =
        new HodogramForm(
            desk, supply, profile, this::overrule, () -> ProfileTable.export(desk, synthetic));
    GridPane overview = split(false, profile.charts(), 50, 27, 23);
    plots =
        split(
            true,
            List.of(
                overview,
                split(
                    false,
                    List.of(
                        recorded.chart(),
                        split(true, motions, 25, 25, 25, 25),
                        split(true, List.of(dial, rotated.chart()), 27, 73),
                        split(true, List.of(histogram, compass), 47, 53)),
                    27,
                    25,
                    24,
                    24)),
            35,
            65);
    content = new StackPane(plots, message);
    content
        .widthProperty()
        .addListener(
            (property, before, width) -> {
              boolean roomy = width.doubleValue() >= ROOM_FOR_OVERVIEW;
              overview.setVisible(roomy);
              plots.getColumnConstraints().get(0).setPercentWidth(roomy ? 35 : 0);
              plots.getColumnConstraints().get(1).setPercentWidth(roomy ? 65 : 100);
            });
    content.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> content.requestFocus());
    content.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    Stream.of(
            desk.level,
            desk.component,
            desk.dial,
            desk.tilt,
            desk.byEnergy,
            supply.problem,
            supply.unestimated)
        .forEach(value -> value.addListener((property, before, now) -> refresh()));
    Stream.of(desk.spread, desk.window)
        .forEach(
            value ->
                value.addListener(
                    (property, before, now) -> {
                      profile.measure();
                      refresh();
                    }));
    desk.spread.addListener((property, before, now) -> offerGuides());
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form.node();
  }

  @Override
  public void show(Project project, Layer layer) {
    inFront = true;
    synthetic = layer.synthetic();
    supply.follow(project, layer);
    offerGuides();
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
  }

  /** A diffractor that has moved is found again by its name; a guide that has gone lets go. */
  private void offerGuides() {
    desk.spread()
        .ifPresent(
            spread -> {
              List<Guide> guides = Guide.allFor(spread, desk.services.workspace().project());
              TimeWindow window = desk.window.get();
              if (!guides.contains(window.guide())) {
                guides.stream()
                    .filter(guide -> guide.label().equals(window.guide().label()))
                    .findFirst()
                    .ifPresentOrElse(
                        guide ->
                            desk.window.set(new TimeWindow(guide, window.lead(), window.length())),
                        () -> desk.follow(guides.get(0)));
              }
              form.offer(guides);
            });
  }

  private void refresh() {
    if (!inFront) {
      return;
    }
    Optional<Reading> reading = desk.reading();
    plots.setVisible(reading.isPresent());
    message.setVisible(reading.isEmpty());
    message.showMessage(supply.problem.get());
    message.setAccessibleText(supply.problem.get());
    motions.forEach(board -> board.show(reading));
    dial.show(reading);
    compass.setAccessibleText(
        desk.station()
            .map(
                station ->
                    Wording.orientation(station)
                        + (station.estimate().isEmpty() ? ". " + supply.unestimated.get() : ""))
            .orElse(""));
    compass.redraw();
    profile.draw();
    desk.services
        .workspace()
        .symbolsProperty()
        .set(
            reading.map(shown -> Scenery.of(desk.spread().orElseThrow(), shown)).orElse(List.of()));
    reading.ifPresentOrElse(this::draw, form::clear);
  }

  private void draw(Reading reading) {
    Spread spread = desk.spread().orElseThrow();
    Station station = reading.station();
    recorded.show(
        reading,
        spread.name() + " at " + spread.placeOf(station) + (synthetic ? " (synthetic data)" : ""),
        List.of(station.axis(0), station.axis(1), station.axis(2)),
        station.shown().samples());
    double tilt = desk.tilt.get();
    rotated.show(
        reading,
        "Turned "
            + Figures.brief(desk.dial.get())
            + "° from "
            + station.axis(0)
            + (tilt == 0 ? "" : " and tilted " + Figures.brief(tilt) + "°"),
        List.of("Along", "Across", tilt == 0 ? station.axis(2) : "Normal"),
        Dial.turned(station.shown(), desk.dial.get(), tilt));
    if (reading.motion().isPresent()) {
      histogram.show(MotionPlots.histogram(reading, desk.byEnergy.get(), desk.dial.get()));
    } else {
      histogram.showMessage(reading.lack());
    }
    form.show(spread, reading);
  }

  private void overrule(double azimuth) {
    Shot shot = supply.shot.get();
    if (shot != null) {
      desk.station()
          .ifPresent(
              station ->
                  desk.services
                      .workspace()
                      .edit(
                          Double.isNaN(azimuth) ? "Reset H1" : "Set H1 by hand",
                          project -> Orientations.set(project, shot, station.recorded(), azimuth)));
    }
  }

  private void press(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> desk.step(-1);
      case RIGHT -> desk.step(1);
      case PAGE_UP -> supply.step(-1);
      case PAGE_DOWN -> supply.step(1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  /** Lays nodes side by side, or one above the other, in fixed percentages. */
  private static GridPane split(boolean across, List<? extends Node> nodes, double... percents) {
    GridPane grid = new GridPane();
    grid.setMinSize(0, 0);
    for (double percent : across ? percents : new double[] {100}) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
    for (double percent : across ? new double[] {100} : percents) {
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(percent);
      grid.getRowConstraints().add(row);
    }
    IntStream.range(0, nodes.size())
        .forEach(k -> grid.add(nodes.get(k), across ? k : 0, across ? 0 : k));
    return grid;
  }
}
