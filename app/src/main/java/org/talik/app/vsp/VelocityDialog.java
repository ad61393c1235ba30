package org.talik.app.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.paint.Color;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Notice;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Wells;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.vsp.IntervalVelocities;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Shows the interval velocities of a gather's first breaks, and gives them to a well. */
final class VelocityDialog {
  private static final double STEEP_ENOUGH = 30;

  private record Choice(Layer layer, int gather) {
    Traces traces() {
      return ((Traces) layer.data()).only(gather);
    }

    String name() {
      return layer.name() + ": " + ((Traces) layer.data()).geometry().gatherNames().get(gather);
    }
  }

  private final Services services;
  private final ComboBox<Choice> gather;
  private final ComboBox<WellRef> well;
  private final ComboBox<String> wave = Form.choice(List.of("P", "S"), name -> name);
  private final ComboBox<Integer> picks =
      Form.choice(List.of(3, 5, 7, 11, 15, 21, 31, 51), count -> count + " picks");
  private final CheckBox checkshots = new CheckBox("Also use the times as its checkshots");
  private final Notice doubt = new Notice(Notice.Level.WARNING, "");
  private final Chart chart;

  private VelocityDialog(Services services, List<Choice> choices) {
    this.services = services;
    gather = Form.choice(choices, Choice::name);
    well = Form.choice(Wells.all(services.workspace().project()), WellRef::name);
    chart = new Chart(services.workspace().darkProperty());
  }

  static void show(Services services) {
    // The shot nearest to its hole comes first, since its rays are the most nearly vertical.
    List<Choice> choices =
        VspCommands.records(services).stream()
            .filter(layer -> ((Traces) layer.data()).headers().has(TraceField.FIRST_BREAK))
            .flatMap(
                layer ->
                    IntStream.range(0, ((Traces) layer.data()).geometry().gatherCount())
                        .mapToObj(k -> new Choice(layer, k))
                        .sorted(
                            Comparator.comparingDouble(
                                choice ->
                                    ((Traces) layer.data())
                                        .headers()
                                        .offset(
                                            ((Traces) layer.data())
                                                .geometry()
                                                .gatherStarts()[choice.gather()]))))
            .toList();
    if (choices.isEmpty()) {
      services
          .messages()
          .warn(
              "Interval velocities need first breaks. Run a flow with 'vsp-first-breaks' on records from a hole first.");
    } else {
      new VelocityDialog(services, choices).open();
    }
  }

  private void open() {
    Form form = new Form();
    form.setPrefWidth(480);
    gather.setPrefWidth(300);
    form.row("Gather", gather);
    form.row("Slope through", picks);
    form.row("Picked wave", wave);
    form.row("Well", well);
    wave.setId("picked-wave");
    form.wide(checkshots);
    chart.setPrefSize(460, 360);
    form.wide(chart);
    form.wide(doubt);
    picks.setValue(5);
    wave.setValue("P");
    checkshots.setSelected(true);
    checkshots.disableProperty().bind(wave.valueProperty().isEqualTo("S"));
    wave.setOnAction(event -> checkshots.setSelected(!checkshots.isDisabled()));
    gather
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              well.getItems().stream()
                  .min(Comparator.comparingDouble(this::metresFrom))
                  .ifPresent(well::setValue);
              preview();
            });
    gather.setValue(gather.getItems().get(0));
    Stream.of(picks, well).forEach(box -> box.setOnAction(event -> preview()));
    FormDialog dialog = new FormDialog(services.window(), "Interval velocities", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Add to the well",
        this::change,
        change -> {
          services
              .workspace()
              .edit(
                  "Add VSP velocities",
                  project -> Wells.changing(project, well.getValue(), change));
          services
              .messages()
              .inform(
                  well.getValue().name()
                      + " has the log "
                      + curveName()
                      + (checkshots.isSelected() ? " and new checkshots." : "."));
        });
    dialog.show();
  }

  /** How far the gather's first sensor is from a well, on the map; zero where that is not known. */
  private double metresFrom(WellRef ref) {
    TraceTable headers = gather.getValue().traces().headers();
    return Wells.find(services.workspace().project(), ref)
        .flatMap(
            hole ->
                headers
                    .receiver(0)
                    .map(
                        at ->
                            at.onMap()
                                .distanceTo(
                                    hole.pointAt(
                                            headers.get(
                                                TraceField.MEASURED_DEPTH,
                                                0,
                                                hole.head().z() - at.z()))
                                        .onMap())))
        .orElse(0.0);
  }

  private IntervalVelocities measured() {
    return IntervalVelocities.of(gather.getValue().traces().headers(), picks.getValue());
  }

  private String curveName() {
    return "V" + wave.getValue() + "_VSP";
  }

  private void preview() {
    doubt.setText("");
    IntervalVelocities found;
    try {
      found = measured();
    } catch (IllegalArgumentException lacking) {
      chart.showMessage(String.valueOf(lacking.getMessage()));
      return;
    }
    List<String> doubts = new ArrayList<>();
    if (Double.isNaN(found.angle())) {
      doubts.add(
          "The source has no position and is taken to be at the collar. If it was not, these velocities are too high.");
    } else if (found.angle() > STEEP_ENOUGH) {
      doubts.add(
          "The rays are "
              + Figures.fixed(found.angle(), 0)
              + "° from vertical, so the velocities depend on their being straight.");
    }
    if (well.getValue() != null && metresFrom(well.getValue()) > 20) {
      doubts.add(
          "The sensors are "
              + Figures.fixed(metresFrom(well.getValue()), 0)
              + " m from this well.");
    }
    TraceTable headers = gather.getValue().traces().headers();
    double moved =
        headers.get(TraceField.STATIC, 0, 0)
            - headers.get(TraceField.TWO_WAY_SHIFT, 0, 0)
            - headers.get(TraceField.CLOCK_SHIFT, 0, 0);
    if (Math.abs(moved) > 0.001) {
      doubts.add(
          "The times include a static of "
              + Figures.fixed(1000 * moved, 0)
              + " ms, and so will the checkshots.");
    }
    doubt.setText(String.join(" ", doubts));
    double[] sorted = Arrays.stream(found.velocities()).filter(Double::isFinite).sorted().toArray();
    double top = sorted.length == 0 ? 1000 : 1.3 * sorted[sorted.length * 9 / 10];
    chart.show(
        Plot.of(
                Scale.linear("Interval velocity (m/s), with its standard error", 0, top),
                Scale.around("Depth along the hole (m)", Arrays.stream(found.depths()), false)
                    .flipped(),
                (ink, frame, theme) -> {
                  Color colour = Key.series(0, theme);
                  for (int k = 0; k < found.depths().length; k++) {
                    frame.curve(
                        ink,
                        new double[] {
                          found.velocities()[k] - found.errors()[k],
                          found.velocities()[k] + found.errors()[k]
                        },
                        new double[] {found.depths()[k], found.depths()[k]},
                        Nib.solid(colour.deriveColor(0, 1, 1, 0.35), 1));
                  }
                  frame.curve(ink, found.velocities(), found.depths(), Nib.solid(colour, 1.5));
                })
            .titled(gather.getValue().layer().synthetic() ? "Synthetic data" : ""));
  }

  private UnaryOperator<Well> change() {
    if (well.getValue() == null) {
      throw new IllegalArgumentException(
          "The project has no well to add them to. Import one first.");
    }
    IntervalVelocities found = measured();
    float[] values = new float[found.velocities().length];
    IntStream.range(0, values.length).forEach(k -> values[k] = (float) found.velocities()[k]);
    LogCurve curve =
        new LogCurve(curveName(), "m/s", found.depths(), values)
            .derivedBy(
                "The slope through "
                    + picks.getValue()
                    + " first breaks of "
                    + (gather.getValue().layer().synthetic() ? "the synthetic " : "")
                    + gather.getValue().name()
                    + ", along straight rays");
    boolean timed = checkshots.isSelected();
    return hole ->
        timed ? hole.withCurve(curve).withCheckshots(found.checkshots()) : hole.withCurve(curve);
  }
}
