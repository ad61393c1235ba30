package org.talik.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.Numbers;
import org.talik.app.form.Theme;
import org.talik.model.data.Traces;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;

/** One record of an import at a time, with what was assumed and what is doubted. */
final class RecordPreviewPane extends VBox {
  private final Chart chart = new Chart(Theme.dark());
  private final ComboBox<Integer> shown;
  private final Label facts = new Label();
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Label assumptions = Form.wrapped("");
  private final PageContext context;
  private @Nullable Traces traces;
  private @Nullable PagePreviews pictures;

  RecordPreviewPane(PageContext context) {
    super(8);
    this.context = context;
    shown =
        Form.choice(
            List.<Integer>of(),
            gather ->
                traces == null || gather >= traces.geometry().gatherCount()
                    ? ""
                    : traces.geometry().gatherNames().get(gather));
    shown.setId("record-shown");
    shown.setMinWidth(150);
    shown.valueProperty().addListener((property, before, now) -> draw());
    facts.setId("record-facts");
    facts.getStyleClass().add("muted");
    problem.setId("record-problem");
    warnings.setId("record-warnings");
    assumptions.getStyleClass().addAll("muted", "small");
    HBox bar = new HBox(10, shown, facts);
    bar.setAlignment(Pos.CENTER_LEFT);
    chart.setMinHeight(200);
    chart.setPrefHeight(300);
    chart.showMessage("Reading…");
    setVgrow(chart, Priority.ALWAYS);
    setMinWidth(480);
    setPrefWidth(720);
    getChildren().addAll(bar, chart, problem, warnings, assumptions);
  }

  void show(Imported imported) {
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    Traces read = (Traces) layer.data();
    traces = read;
    pictures =
        Objects.requireNonNullElseGet(
            pictures, () -> new PagePreviews(context.background(), layer.origin().files().get(0)));
    problem.setText("");
    warnings.setText(
        imported.warnings().stream()
            .filter(text -> !text.contains(ImportWarnings.STAND_IN))
            .limit(4)
            .collect(Collectors.joining("\n")));
    assumptions.setText(layer.assumptions().stream().limit(6).collect(Collectors.joining(" ")));
    if (shown.getItems().size() == read.geometry().gatherCount()) {
      draw();
    } else {
      shown.getItems().setAll(IntStream.range(0, read.geometry().gatherCount()).boxed().toList());
      shown.setValue(0);
    }
  }

  /** The old picture would pass for that of the new choices, so it goes. */
  void showProblem(String text) {
    traces = null;
    if (pictures != null) {
      pictures.cancel();
    }
    chart.showMessage("");
    facts.setText("");
    problem.setText(text);
    warnings.setText("");
    assumptions.setText("");
  }

  private void draw() {
    Traces all = traces;
    Integer gather = shown.getValue();
    if (all != null && gather != null && pictures != null) {
      facts.setText(describe(all, gather));
      pictures.ask(progress -> plotOf(all.gather(gather)), chart::show, chart::showMessage);
    }
  }

  private static String describe(Traces all, int gather) {
    int first = all.geometry().gatherStarts()[gather];
    int end = all.geometry().gatherEnd(gather);
    DoubleSummaryStatistics offsets =
        IntStream.range(first, end)
            .mapToDouble(all.headers()::offset)
            .filter(Double::isFinite)
            .summaryStatistics();
    return Numbers.count(end - first, "trace")
        + " of "
        + Numbers.count(all.axis().sampling().count(), "sample")
        + (offsets.getCount() == 0
            ? ""
            : ", offsets "
                + Numbers.format(offsets.getMin(), 4)
                + " to "
                + Numbers.format(offsets.getMax(), 4)
                + " m");
  }

  private static Plot plotOf(Gather gather) {
    List<Component> components = gather.components();
    Gather sorted =
        gather.select(
            components.stream().map(gather::tracesOf).flatMapToInt(Arrays::stream).toArray());
    String label =
        components.size() == 1
            ? "Trace"
            : "Trace, by component: "
                + components.stream().map(Component::label).collect(Collectors.joining(", "));
    return new GatherPicture(sorted, GatherPicture.numbered(sorted.count()), TraceLook.DEFAULT)
        .plot(label)
        .adding(
            (ink, frame, theme) -> frame.ruleAtY(ink, 0, Nib.dashed(Key.series(1, theme), 1.5)));
  }
}
