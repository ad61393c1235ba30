package org.talik.app.radar;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.file.CsvFile;
import org.talik.model.radar.CurveStudy;
import org.talik.model.radar.Setup;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VelocityModel;

/** The velocity tool's settings and results. */
final class CurveForm {
  private CurveForm() {}

  static Node create(Desk desk) {
    Form form = new Form();
    curves(form, desk);
    recording(form, desk);
    TargetRows.addTo(form, desk);
    return form;
  }

  private static void recording(Form form, Desk desk) {
    TimeScale scale = desk.scale();
    Bound<Setup> setup = desk.study.part(CurveStudy::setup, CurveStudy::withSetup);
    form.section("Recording");
    if (scale == TimeScale.RADAR) {
      ComboBox<Boolean> kind =
          Controls.choice(
              "Recorded as",
              List.of(false, true),
              spreading -> spreading ? "CMP or WARR gather" : "Profile",
              setup.part(
                  Setup::spreading,
                  (now, spreading) -> withAirWave(desk, now.withSpreading(spreading))));
      kind.setId("curve-recorded");
      form.row("Recorded as", kind);
    }
    NumberField separation =
        Controls.number("Separation", 5, setup.part(Setup::separation, Setup::withSeparation));
    separation.setId("curve-separation");
    separation.setTooltip(
        new Tooltip("From transmitter to receiver; in a gather, at the nearest trace"));
    form.row("Separation (m)", separation);
    form.row(
        "Time zero (" + scale.timeUnit() + ")",
        Controls.number(
            "Time zero",
            4,
            setup.part(
                now -> now.timeZero() * scale.perSecond(),
                (now, time) -> now.withTimeZero(time / scale.perSecond()))));
    form.row(
        "Its error (" + scale.timeUnit() + ")",
        Controls.number(
            "Error of time zero",
            2,
            setup.part(
                now -> now.timeZeroError() * scale.perSecond(),
                (now, time) -> now.withTimeZeroError(time / scale.perSecond()))));
    if (scale == TimeScale.RADAR) {
      form.wide(
          Controls.button(
              "Time zero from the air wave",
              () -> setup.edit("Time zero", now -> withAirWave(desk, now))));
    }
  }

  private static Setup withAirWave(Desk desk, Setup setup) {
    return desk.sheet
        .get()
        .map(sheet -> setup.withTimeZero(sheet.profile().timeZero(setup)))
        .orElse(setup);
  }

  private static void curves(Form form, Desk desk) {
    ListView<String> list = new ListView<>();
    list.setId("curve-list");
    list.setPlaceholder(new Label("No curves yet"));
    list.setFixedCellSize(26);
    list.setPrefHeight(108);
    list.setOnMouseClicked(event -> choose(list, desk));
    list.setOnKeyReleased(event -> choose(list, desk));
    Notice problem = new Notice(Notice.Level.WARNING, "");
    desk.problem.addListener((property, before, text) -> problem.setText(text));
    problem.visibleProperty().bind(desk.problem.isNotEmpty());
    problem.managedProperty().bind(problem.visibleProperty());
    Button fit =
        Controls.button(
            "Fit to the data",
            () ->
                desk.chosen()
                    .ifPresent(
                        one ->
                            desk.search(
                                "Fit curve",
                                one.index(),
                                search -> List.of(search.follow(one.curve())))));
    fit.setId("curve-fit");
    Button remove = Controls.button("Remove", desk::remove);
    Button export =
        Controls.button(
            "Export…",
            () ->
                export(
                    desk,
                    "curves.csv",
                    Measured.HEADINGS,
                    desk.measured.get().stream().map(Measured::row).toList()));
    MenuButton use = new MenuButton("Use this velocity");
    use.setId("curve-use");
    item(
        use,
        "curve-give",
        "Hang this layer by it",
        desk,
        velocity -> desk.give(VelocityModel.constant(velocity), false));
    if (desk.scale() == TimeScale.RADAR) {
      item(
          use,
          "curve-give-all",
          "Hang all radar lines by it",
          desk,
          velocity -> desk.give(VelocityModel.constant(velocity), true));
      item(
          use,
          "curve-process",
          "Process this line with it",
          desk,
          velocity ->
              desk.source()
                  .ifPresent(layer -> RadarCommands.process(desk.services, layer, velocity)));
    }
    form.section("Curves");
    form.wide(list);
    form.wide(problem);
    Label details = form.note("");
    details.setId("curve-details");
    form.wide(new FlowPane(6, 6, fit, remove, use, export));
    desk.study.watch(
        study -> {
          List<Measured> shown = desk.shown();
          Optional<Measured> chosen = desk.chosen();
          list.getItems()
              .setAll(shown.stream().map(one -> one.name() + "  " + one.velocity()).toList());
          chosen.ifPresent(one -> list.getSelectionModel().select(shown.indexOf(one)));
          details.setText(
              chosen
                  .map(Measured::details)
                  .orElse(
                      study.setup().spreading()
                          ? "Find the direct waves, or click a bright spot of the spectrum."
                          : "Click the top of a hyperbola."));
          fit.setDisable(chosen.isEmpty());
          remove.setDisable(chosen.isEmpty());
          use.setDisable(chosen.filter(one -> !one.inAir()).isEmpty());
          export.setDisable(study.curves().isEmpty());
        });
  }

  private static void choose(ListView<String> list, Desk desk) {
    int row = list.getSelectionModel().getSelectedIndex();
    if (row >= 0 && row < desk.shown().size()) {
      desk.selected.set(desk.shown().get(row).index());
    }
  }

  private static void item(
      MenuButton menu, String id, String text, Desk desk, DoubleConsumer action) {
    MenuItem item = new MenuItem(text);
    item.setId(id);
    item.setOnAction(
        event -> desk.chosen().ifPresent(one -> action.accept(one.curve().velocity())));
    menu.getItems().add(item);
  }

  /** In a heading, %t and %v stand for the units of time and velocity. */
  static void export(Desk desk, String name, List<String> headings, List<List<String>> rows) {
    TimeScale scale = desk.scale();
    List<String> named =
        headings.stream()
            .map(
                heading ->
                    heading
                        .replace("%t", scale.timeUnit())
                        .replace("%v", scale.velocityUnit().replace('/', '_')))
            .toList();
    desk.services
        .prompts()
        .placeToSave("Export velocities", name)
        .ifPresent(
            file ->
                desk.services
                    .tasks()
                    .run(
                        "Writing " + file.getFileName(),
                        progress -> {
                          CsvFile.write(file, named, rows.stream());
                          return file;
                        },
                        written ->
                            desk.services
                                .messages()
                                .inform("Wrote " + written.getFileName() + ".")));
  }
}
