package org.talik.app.ert;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.task.Latest;
import org.talik.model.ert.ErtReadings;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.processing.ert.ReadingMeasure;
import org.talik.processing.ert.RollAlong;
import org.talik.render.plot.Chart;

/** Joins two lines of readings into a new layer, showing the joint first. */
final class RollAlongDialog {
  private enum Join {
    MAP("Where they lie on the map"),
    DISTANCE("By their own distances"),
    SHARED("By shared electrodes");

    private final String label;

    Join(String label) {
      this.label = label;
    }
  }

  /** A median difference between repeated readings that noise seldom explains. */
  private static final double SUSPECT = 0.1;

  private final Layer first;
  private final ComboBox<Layer> second;
  private final ComboBox<Join> join = Form.choice(List.of(Join.values()), each -> each.label);
  private final NumberField shared;
  private final Label outcome = Form.wrapped("");
  private final Notice doubt = new Notice(Notice.Level.WARNING, "");
  private final Chart chart;
  private final Latest latest;

  private RollAlongDialog(Services services, Layer first, List<Layer> others) {
    this.first = first;
    second = Form.choice(others, Layer::name);
    shared = new NumberField(Math.floor(((ErtReadings) first.data()).electrodes().size() / 2.0));
    chart = new Chart(services.workspace().darkProperty());
    latest = new Latest(services.tasks());
  }

  static void show(Services services, Layer first) {
    List<Layer> others =
        ErtCommands.lines(services.workspace().project()).stream()
            .filter(layer -> !layer.id().equals(first.id()))
            .toList();
    if (others.isEmpty()) {
      services.messages().warn("There is no other line of readings. Import the next spread first.");
    } else {
      new RollAlongDialog(services, first, others).open(services);
    }
  }

  private void open(Services services) {
    second.setId("merge-second");
    join.setId("merge-join");
    shared.setId("merge-shared");
    shared.visibleProperty().bind(join.valueProperty().isEqualTo(Join.SHARED));
    second
        .valueProperty()
        .addListener(
            (property, before, now) ->
                join.setValue(first.positioned() && now.positioned() ? Join.MAP : Join.DISTANCE));
    second.getSelectionModel().selectFirst();
    Stream.<ObservableValue<?>>of(
            second.valueProperty(), join.valueProperty(), shared.textProperty())
        .forEach(input -> input.addListener((property, before, now) -> preview()));
    chart.setPrefSize(680, 280);
    Form form = new Form();
    form.row("Followed by", second);
    form.row("Join", join);
    form.row("Shared electrodes", shared);
    form.wide(chart);
    form.wide(outcome);
    form.wide(doubt);
    form.note("Both must run the same way. The result is a new layer, and the two are kept.");
    preview();
    FormDialog dialog = new FormDialog(services.window(), "Merge " + first.name(), form);
    dialog.addCancel("Cancel", latest::cancel);
    dialog.addAccept(
        "Merge",
        this::merged,
        layer -> {
          services.workspace().edit("Merge readings", project -> project.adding(layer));
          services
              .tools()
              .open(services.tools().named(ErtCommands.READINGS).orElseThrow(), layer.id());
        });
    dialog.show();
  }

  private void preview() {
    outcome.setText("");
    doubt.setText("");
    try {
      Layer layer = merged();
      ErtReadings survey = (ErtReadings) layer.data();
      double[] repeats = RollAlong.repeatDifferences(survey);
      double median = repeats.length == 0 ? 0 : repeats[repeats.length / 2];
      outcome.setText(
          survey.summary()
              + ". "
              + layer.assumptions().get(0)
              + (repeats.length == 0
                  ? ""
                  : " The median difference of "
                      + Numbers.count(repeats.length, "repeated reading")
                      + " is "
                      + Numbers.format(100 * median, 2)
                      + " %."));
      doubt.setText(
          median > SUSPECT
              ? "Repeated readings disagree. Check how the lines are joined, and their spacings."
              : "");
      latest.ask(
          progress -> ReadingPlot.pseudosection(survey, ReadingMeasure.APPARENT_RESISTIVITY).plot(),
          chart::show,
          chart::showMessage);
    } catch (IllegalArgumentException refused) {
      latest.cancel();
      chart.showMessage(String.valueOf(refused.getMessage()));
    }
  }

  private Layer merged() {
    Layer other = second.getValue();
    ErtReadings one = (ErtReadings) first.data();
    ErtReadings two = (ErtReadings) other.data();
    boolean mapped = first.positioned() && other.positioned();
    if (join.getValue() == Join.MAP && !mapped) {
      throw new IllegalArgumentException("Both lines need a position to be joined on the map.");
    }
    double offset =
        switch (join.getValue()) {
          case MAP -> RollAlong.offsetOnMap(one, two);
          case DISTANCE -> RollAlong.offsetByDistance(one, two);
          case SHARED ->
              RollAlong.offsetSharing(
                  one, (int) Math.round(shared.required("the number of shared electrodes")));
        };
    ErtReadings both = RollAlong.merged(one, two, offset, mapped);
    String note =
        "Merged from "
            + first.name()
            + " and "
            + other.name()
            + ", which starts "
            + Numbers.format(offset, 4)
            + " m along it and shares "
            + Numbers.count(
                (long) one.electrodes().size() + two.electrodes().size() - both.electrodes().size(),
                "electrode")
            + ".";
    return Layer.of(
            first.name() + " + " + other.name(),
            both,
            Origin.stored(
                Stream.of(first, other).flatMap(layer -> layer.origin().files().stream()).toList()))
        .withPositioned(first.positioned())
        .withSynthetic(first.synthetic() || other.synthetic())
        .withAssumptions(
            Stream.of(List.of(note), first.assumptions(), other.assumptions())
                .flatMap(List::stream)
                .distinct()
                .toList());
  }
}
