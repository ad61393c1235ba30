package org.talik.app.hodogram;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Controls;
import org.talik.model.seismic.Component;
import org.talik.render.text.Figures;

/** The controls and readout of the hodogram tool. */
final class HodogramForm {
  private final Desk desk;
  private final Form form = new Form();
  private final ComboBox<Guide> guide = Form.choice(List.of(), Guide::label);
  private final ComboBox<Integer> component = Form.choice(List.of(0, 1, 2), this::nameOf);
  private final Label place = new Label();
  private final Slider level = new Slider(0, 1, 0);
  private final NumberField start = new NumberField(Double.NaN);
  private final NumberField length = new NumberField(Double.NaN);
  private final NumberField dial = new NumberField(0);
  private final NumberField tilt = new NumberField(0);
  private final NumberField h1 = new NumberField(Double.NaN);
  private final Button automatic;
  private final List<Label> values = Stream.generate(Label::new).limit(5).toList();
  private final Label sense;
  private final Notice doubts = new Notice(Notice.Level.WARNING, "");
  private List<Component> named = List.of();
  private boolean filling;

  HodogramForm(
      Desk desk, Supply supply, Profile profile, DoubleConsumer overrule, Runnable export) {
    this.desk = desk;
    addGather(supply);
    form.section("Window");
    form.row("Follows", identified(guide, "guide"));
    guide.setPrefWidth(100);
    guide
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling && now != null) {
                desk.follow(now);
              }
            });
    start.setTooltip(new Tooltip("After what the window follows"));
    start.setOnCommit(
        ms ->
            desk.window.set(
                new TimeWindow(desk.window.get().guide(), ms / 1000, desk.window.get().length())));
    length.setOnCommit(
        ms -> {
          desk.station()
              .ifPresent(
                  station -> desk.placeWindow(desk.window.get().startAt(station), ms / 1000));
          length.show(1000 * desk.window.get().length(), 5);
        });
    form.row("Start, length (ms)", identified(start, "start"), identified(length, "length"));
    form.section("Rotation");
    dial.setOnCommit(desk::turnDial);
    tilt.setOnCommit(degrees -> desk.tilt.set(Math.max(-90, Math.min(90, degrees))));
    form.row("Dial, tilt (°)", identified(dial, "angle"), identified(tilt, "tilt"));
    form.wide(
        new HBox(
            6,
            Controls.button("Turn to the motion", () -> aim(false)),
            Controls.button("And tilt", () -> aim(true))));
    h1.setOnCommit(overrule);
    automatic = Controls.button("Reset", () -> overrule.accept(Double.NaN));
    automatic.setTooltip(new Tooltip("Go back to what the shots say"));
    form.row("H1 azimuth (°)", identified(h1, "h1"), identified(automatic, "automatic"));
    form.wide(toggle("Weight the histogram by energy", desk.byEnergy));
    form.section("Polarization");
    List<String> names =
        List.of("Azimuth", "Inclination", "Rectilinearity", "Planarity", "Over the noise");
    for (int k = 0; k < names.size(); k++) {
      form.row(names.get(k), identified(values.get(k), "value-" + k));
    }
    form.wide(Controls.button("Export all levels…", export));
    // Last, so that no control moves under the mouse as these come and go.
    sense = form.note("");
    form.wide(identified(doubts, "doubts"));
    identified(form.note(""), "summary").textProperty().bind(profile.summary);
  }

  Node node() {
    return form;
  }

  void offer(List<Guide> guides) {
    filling = true;
    if (!guide.getItems().equals(guides)) {
      guide.getItems().setAll(guides);
    }
    guide.setValue(desk.window.get().guide());
    filling = false;
  }

  void clear() {
    Stream.concat(values.stream(), Stream.of(sense, place)).forEach(label -> label.setText(""));
    doubts.setText("");
  }

  void show(Spread spread, Reading reading) {
    filling = true;
    Station station = reading.station();
    if (!named.equals(spread.components())) {
      named = spread.components();
      component.setValue(null);
      component.getItems().setAll(0, 1, 2);
      component.setValue(desk.component.get());
    }
    level.setMax(Math.max(1, spread.stations().size() - 1));
    level.setValue(desk.level.get());
    place.setText(spread.placeOf(station));
    guide.setValue(reading.window().guide());
    start.show(1000 * reading.window().lead(), 5);
    length.show(1000 * reading.window().length(), 5);
    dial.show(desk.dial.get(), 4);
    tilt.show(desk.tilt.get(), 3);
    h1.show(station.recorded().isUnrotated() ? station.h1Azimuth() : Double.NaN, 4);
    h1.setDisable(!station.recorded().isUnrotated());
    automatic.setDisable(h1.isDisable() || !station.isSetByHand());
    List<String> texts =
        reading
            .motion()
            .map(
                motion ->
                    List.of(
                        Wording.measure(motion.azimuth(), 1, "° from " + station.axis(0)),
                        Wording.measure(motion.inclination(), 1, "° from " + station.axis(2)),
                        Wording.measure(motion.rectilinearity(), 3, ""),
                        Wording.measure(motion.planarity(), 3, ""),
                        Double.isNaN(motion.overNoise())
                            ? "No noise to measure"
                            : Figures.rough(motion.overNoise()) + " times"))
            .orElse(Collections.nCopies(values.size(), "–"));
    IntStream.range(0, values.size()).forEach(k -> values.get(k).setText(texts.get(k)));
    sense.setText(Wording.sense(reading));
    doubts.setText(Wording.doubts(reading));
    filling = false;
  }

  private void addGather(Supply supply) {
    ComboBox<Shot> shots = identified(Form.choice(List.of(), Shot::name), "shot");
    shots.setPrefWidth(80);
    Runnable follow =
        () -> {
          filling = true;
          shots.getItems().setAll(supply.shots);
          shots.setValue(supply.shot.get());
          filling = false;
        };
    supply.shots.addListener((InvalidationListener) list -> follow.run());
    supply.shot.addListener((property, before, now) -> shots.setValue(now));
    shots
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling && now != null) {
                supply.shot.set(now);
              }
            });
    form.wide(stepping("gather", "Page Up", "Page Down", shots, supply::step));
    level.setPrefWidth(60);
    level.setBlockIncrement(1);
    level
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling) {
                desk.spread()
                    .ifPresent(
                        spread ->
                            desk.level.set(
                                spread.liveLevelNear(
                                    spread
                                        .positions()[
                                        (int)
                                            Math.min(
                                                spread.stations().size() - 1,
                                                Math.round(now.doubleValue()))])));
              }
            });
    HBox levels = stepping("level", "Left", "Right", level, desk::step);
    place.setMinWidth(62);
    levels.getChildren().add(identified(place, "place"));
    form.wide(levels);
    ComboBox<Station.Frame> frame =
        identified(Form.choice(List.of(Station.Frame.values()), Station.Frame::label), "frame");
    frame.valueProperty().bindBidirectional(desk.frame);
    frame.setPrefWidth(100);
    frame.setTooltip(new Tooltip("A level whose orientation is not known stays as recorded"));
    form.row("Axes", frame);
    component
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null) {
                desk.component.set(now);
              }
            });
    form.row("Gather shows", component);
    form.wide(toggle("Subtract mains hum", desk.withoutHum));
  }

  private void aim(boolean tilted) {
    desk.reading()
        .flatMap(Reading::motion)
        .ifPresent(
            motion -> {
              desk.turnDial(motion.azimuth().value());
              desk.tilt.set(tilted ? Math.rint(10 * (90 - motion.inclination().value())) / 10 : 0);
            });
  }

  private String nameOf(int part) {
    return named.isEmpty() ? "" : named.get(part).label();
  }

  private static HBox stepping(
      String what, String back, String on, Region middle, IntConsumer step) {
    middle.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(middle, Priority.ALWAYS);
    HBox box =
        new HBox(
            2,
            stepper(
                "previous-" + what,
                MaterialDesignC.CHEVRON_LEFT,
                "Previous " + what + " (" + back + ")",
                () -> step.accept(-1)),
            middle,
            stepper(
                "next-" + what,
                MaterialDesignC.CHEVRON_RIGHT,
                "Next " + what + " (" + on + ")",
                () -> step.accept(1)));
    box.setAlignment(Pos.CENTER_LEFT);
    return box;
  }

  private static Button stepper(String id, Ikon icon, String tip, Runnable action) {
    Button button = identified(new Button("", new FontIcon(icon)), id);
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "compact");
    button.setTooltip(new Tooltip(tip));
    button.setOnAction(event -> action.run());
    return button;
  }

  private static CheckBox toggle(String text, BooleanProperty value) {
    CheckBox box = new CheckBox(text);
    box.selectedProperty().bindBidirectional(value);
    return box;
  }

  private static <N extends Node> N identified(N node, String id) {
    node.setId("hodogram-" + id);
    return node;
  }
}
