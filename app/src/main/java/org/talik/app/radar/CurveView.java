package org.talik.app.radar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.radar.Curve;
import org.talik.model.radar.CurveStudy;
import org.talik.model.radar.Setup;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Plot;

/**
 * Measures velocities on a profile's hyperbolas, a gather's moveout and targets at known depths.
 */
final class CurveView implements ToolView {
  private final Desk desk;
  private final Chart traces;
  private final Chart spectrum;
  private final Latest reading;
  private final ComboBox<String> line = new ComboBox<>();
  private final CheckBox background = new CheckBox("Remove background");
  private final Label caution = Form.wrapped("");
  private final VBox root;
  private final Node controls;
  private Optional<Plot> semblance = Optional.empty();
  private List<?> asked = List.of();
  private boolean inFront;

  CurveView(Services services, String layerId) {
    desk = new Desk(services, layerId);
    reading = new Latest(services.tasks());
    traces = new Chart(services.workspace().darkProperty());
    traces.setId("curve-traces");
    traces.setTool(new CurveHand(desk));
    traces.showMessage("Reading the traces…");
    spectrum = new Chart(services.workspace().darkProperty());
    spectrum.setId("curve-spectrum");
    spectrum.zoomYProperty().bindBidirectional(traces.zoomYProperty());
    spectrum.setTool(
        new ChartTool() {
          @Override
          public void click(Pointer pointer) {
            desk.sheet
                .get()
                .filter(sheet -> pointer.x() > 0)
                .ifPresent(
                    sheet ->
                        desk.put(
                            "Add curve",
                            desk.next(),
                            new Curve(
                                desk.scanned.get(),
                                sheet.profile().index(),
                                0,
                                sheet.travelTime(pointer.y()),
                                pointer.x() * sheet.scale().metresPerSecond(),
                                List.of())));
          }
        });
    HBox charts = new HBox(traces, spectrum);
    HBox.setHgrow(traces, Priority.ALWAYS);
    spectrum.prefWidthProperty().bind(charts.widthProperty().multiply(0.42));
    spectrum.minWidthProperty().bind(spectrum.prefWidthProperty());
    VBox.setVgrow(charts, Priority.ALWAYS);
    caution.getStyleClass().add("warning");
    caution.setPadding(new Insets(4, 10, 4, 10));
    caution.visibleProperty().bind(caution.textProperty().isNotEmpty());
    root = new VBox(bar(), caution, charts);
    Stream.of(spectrum, caution)
        .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    controls = CurveForm.create(desk);
    Stream.of(
            line.getSelectionModel().selectedIndexProperty(),
            background.selectedProperty(),
            desk.scanned)
        .forEach(value -> value.addListener((property, before, now) -> read()));
    Stream.of(desk.selected, desk.byHand)
        .forEach(value -> value.addListener((property, before, now) -> refresh()));
  }

  private Node bar() {
    desk.source()
        .ifPresent(
            layer -> line.getItems().setAll(((Traces) layer.data()).geometry().gatherNames()));
    line.getSelectionModel().selectFirst();
    line.setVisible(line.getItems().size() > 1);
    ToggleButton byHand = new ToggleButton("Pick by hand");
    byHand.setId("curve-by-hand");
    byHand.selectedProperty().bindBidirectional(desk.byHand);
    // Picking starts a new curve, unless one is then chosen in the list.
    byHand.setOnAction(event -> desk.selected.set(byHand.isSelected() ? -1 : desk.selected.get()));
    background.setSelected(desk.scale() == TimeScale.RADAR);
    background.visibleProperty().bind(spectrum.visibleProperty().not());
    ComboBox<Curve.Kind> scanned =
        Form.choice(
            List.of(Curve.Kind.DIRECT, Curve.Kind.REFLECTION),
            kind -> kind == Curve.Kind.DIRECT ? "Direct waves" : "Reflections");
    scanned.setId("curve-scanned");
    scanned.valueProperty().bindBidirectional(desk.scanned);
    scanned.visibleProperty().bind(spectrum.visibleProperty());
    Button direct = Controls.button("Find air and ground waves", desk::findDirectWaves);
    direct.setId("curve-direct");
    direct.visibleProperty().bind(spectrum.visibleProperty());
    Stream.of(line, background, scanned, direct)
        .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    HBox bar = new HBox(10, line, byHand, background, scanned, direct);
    bar.setAlignment(Pos.CENTER_LEFT);
    bar.setPadding(new Insets(6, 10, 6, 10));
    return bar;
  }

  @Override
  public Node content() {
    return root;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    inFront = true;
    read();
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
  }

  private void read() {
    Optional<Traces> data = desk.source().map(layer -> (Traces) layer.data());
    Setup setup = desk.study.get().setup();
    int gather = Math.max(0, line.getSelectionModel().getSelectedIndex());
    boolean without = background.isSelected();
    Curve.Kind scanned = desk.scanned.get();
    List<?> wanted = List.of(data, setup, gather, without, scanned);
    if (wanted.equals(asked)) {
      return;
    }
    asked = wanted;
    if (data.isEmpty()) {
      reading.cancel();
      fail("The layer of traces is no longer in the project.");
      return;
    }
    reading.ask(
        progress -> Sheet.of(data.get(), gather, setup, without, scanned, progress),
        sheet -> {
          semblance = sheet.spectrum().map(values -> CurvePlots.spectrum(sheet, values));
          desk.sheet.set(Optional.of(sheet));
          refresh();
        },
        this::fail);
  }

  private void fail(String message) {
    desk.sheet.set(Optional.empty());
    traces.showMessage(message);
    spectrum.showMessage("");
    refresh();
  }

  private void refresh() {
    CurveStudy study = desk.study.get();
    spectrum.setVisible(study.setup().spreading());
    caution.setText(desk.source().map(CurveView::cautionOf).orElse(""));
    desk.sheet
        .get()
        .ifPresent(
            sheet -> {
              desk.measured.set(Measured.of(study, sheet.interval()));
              traces.show(CurvePlots.traces(sheet, desk.shown(), desk.selected.get()));
              semblance.ifPresent(
                  plot ->
                      spectrum.show(
                          plot.adding(
                              CurvePlots.marks(
                                  sheet,
                                  desk.shown().stream()
                                      .filter(one -> one.curve().kind() == desk.scanned.get())
                                      .toList(),
                                  desk.selected.get()))));
            });
    desk.refresher.refresh();
    if (inFront) {
      desk.services
          .workspace()
          .hintProperty()
          .set(
              desk.byHand.get()
                  ? "Click along one event; four picks give a fit · click a pick to remove it"
                  : (study.setup().spreading()
                          ? "Click a bright spot of the spectrum"
                          : "Click the top of a hyperbola to fit it")
                      + " · drag a curve's dot to move it, its limb to change the velocity · wheel zooms");
    }
  }

  private static String cautionOf(Layer layer) {
    List<String> cautions = new ArrayList<>();
    if (layer.synthetic()) {
      cautions.add("Synthetic data.");
    }
    if (layer.assumptions().stream()
        .anyMatch(note -> note.startsWith("Computed") && note.contains("migrat"))) {
      cautions.add(
          "This section is migrated, so its hyperbolas no longer give the velocity. Use the unmigrated line.");
    } else if (RadarCommands.isRadar(layer)
        && ((Traces) layer.data()).headers().has(TraceField.DATUM)) {
      cautions.add(
          "This line is on a datum, which distorts hyperbolas. Use the line before its topographic correction.");
    }
    layer.assumptions().stream()
        .filter(note -> note.toLowerCase(Locale.ROOT).contains("velocities"))
        .forEach(cautions::add);
    return String.join(" ", cautions);
  }
}
