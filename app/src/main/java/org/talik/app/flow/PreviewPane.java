package org.talik.app.flow;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.talik.app.gather.GatherChart;
import org.talik.app.gather.GatherControls;
import org.talik.app.gather.ShownGather;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.processing.operation.Drawn;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.workspace.Workspace;

/** Before, after and difference, over their spectra. The open step's points are drawn on them. */
final class PreviewPane extends BorderPane {
  private static final Plot.Content NOTHING = (ink, frame, theme) -> {};
  private static final double GATHERS_SHARE = 0.62;

  final GatherControls choices = new GatherControls(false);
  final ToggleButton whole =
      GatherControls.toggle(
          "flow-whole",
          "Whole flow",
          "Compare the input with the result of all steps, whichever is open");
  final ToggleButton spectra =
      GatherControls.toggle("flow-spectra", "Spectra", "Show the amplitude and f-k spectra");
  private final ToggleButton difference =
      GatherControls.toggle("flow-difference", "Difference", "Show what was taken away");

  private final Workspace workspace;
  private final FlowDraft draft;
  private final List<GatherChart> gathers = new ArrayList<>();
  private final List<Chart> plots = new ArrayList<>();
  private final ProgressBar busy = new ProgressBar(0);
  private final SplitPane split = new SplitPane();
  private final PauseTransition fading = new PauseTransition(Duration.millis(400));
  private @Nullable PointsTool dragging;

  PreviewPane(Workspace workspace, FlowDraft draft) {
    this.workspace = workspace;
    this.draft = draft;
    HBox upper = new HBox();
    HBox lower = new HBox();
    for (String id : List.of("before", "after", "removed")) {
      GatherChart chart = new GatherChart(workspace);
      gathers.add(chart);
      place(upper, chart.chart(), id);
    }
    for (String id : List.of("fk-before", "fk-after", "spectrum")) {
      plots.add(new Chart(workspace.darkProperty()));
      place(lower, plots.get(plots.size() - 1), id);
    }
    plots.get(1).setPrefWidth(plots.get(0).getPrefWidth() + ColourBar.WIDTH);
    plots.get(1).zoomXProperty().bindBidirectional(plots.get(0).zoomXProperty());
    plots.get(1).zoomYProperty().bindBidirectional(plots.get(0).zoomYProperty());
    gathers.get(1).linkTo(gathers.get(0));
    gathers.get(2).linkTo(gathers.get(0));
    Chart removed = gathers.get(2).chart();
    removed.visibleProperty().bind(difference.selectedProperty());
    removed.managedProperty().bind(difference.selectedProperty());
    split.getItems().add(upper);
    split.setOrientation(Orientation.VERTICAL);
    spectra
        .selectedProperty()
        .addListener(
            (property, before, now) -> {
              split.getItems().setAll(now ? List.of(upper, lower) : List.of(upper));
              split.setDividerPositions(GATHERS_SHARE);
            });
    spectra.setSelected(true);
    difference.setSelected(true);
    busy.setMaxWidth(Double.MAX_VALUE);
    // A picture that is out of date must not pass for the result; a quick step need not flicker.
    fading.setOnFinished(event -> split.setOpacity(0.55));
    busy.visibleProperty()
        .addListener(
            (property, before, working) -> {
              split.setOpacity(1);
              fading.stop();
              if (working) {
                fading.playFromStart();
              }
            });
    busy.getStyleClass().add(Styles.SMALL);
    busy.setVisible(false);
    StackPane.setAlignment(busy, Pos.TOP_LEFT);
    choices.bar().getChildren().addAll(whole, difference, spectra);
    choices.listenForKeys(this);
    setTop(choices.bar());
    setCenter(new StackPane(split, busy));
  }

  /** The parameter of a step that is drawn on a gather or a spectrum. */
  static Optional<Parameter> drawnOf(Step step) {
    return step.operation().parameters().stream()
        .filter(one -> one.kind() == Parameter.Kind.POINTS && one.drawn() != Drawn.GRAPH)
        .findFirst();
  }

  void showProgress(double fraction) {
    busy.setVisible(true);
    busy.setProgress(fraction);
  }

  /** Says why there is nothing to see. */
  void showMessage(String words) {
    busy.setVisible(false);
    gathers.forEach(chart -> chart.showMessage(""));
    plots.forEach(chart -> chart.showMessage(""));
    gathers.get(1).showMessage(words);
  }

  /**
   * Shows a comparison.
   *
   * @param step the one step that it is of, or -1 for the whole flow
   * @param failure why there is no result, in which case both sides hold the input; else empty
   */
  void show(Comparison shown, Layer source, int step, String failure) {
    busy.setVisible(false);
    Stream.of(gathers.get(0).chart(), gathers.get(1).chart(), plots.get(0), plots.get(1))
        .forEach(chart -> chart.setTool(new ChartTool() {}));
    Optional<Parameter> drawn = step < 0 ? Optional.empty() : drawnOf(draft.steps().get(step));
    Plot.Content onGather =
        drawn
            .filter(one -> one.drawn() != Drawn.POLYGON_ON_FK)
            .map(
                one ->
                    tool(step, one, shown.before(), gathers.get(0).chart(), gathers.get(1).chart()))
            .orElse(NOTHING);
    Plot.Content onFk =
        drawn
            .filter(one -> one.drawn() == Drawn.POLYGON_ON_FK)
            .map(one -> tool(step, one, shown.before(), plots.get(0), plots.get(1)))
            .orElse(NOTHING);
    makeRoomForFk(!onFk.equals(NOTHING));
    workspace.hintProperty().set(drawn.isPresent() ? PointsTool.HINT : Chart.HINT);
    gathers
        .get(0)
        .show(
            shown.before(),
            source,
            titled(step < 0 ? "Input" : "Before step " + (step + 1), shown.before()),
            onGather);
    gathers
        .get(1)
        .show(
            shown.after(),
            source,
            titled(step < 0 ? "Result" : "After step " + (step + 1), shown.after())
                + (shown.sameScale() ? "" : ", rescaled"),
            onGather);
    shown
        .difference()
        .ifPresentOrElse(
            removed ->
                gathers
                    .get(2)
                    .show(
                        removed,
                        source,
                        "Before less after" + (shown.sameScale() ? "" : ", rescaled"),
                        NOTHING),
            () ->
                gathers
                    .get(2)
                    .showMessage(
                        "There is no difference to show, since the traces or their axis change."));
    for (int k = 0; k < shown.spectra().size(); k++) {
      Chart chart = plots.get((k + 2) % 3);
      Plot.Content over = k == 0 ? NOTHING : onFk;
      shown
          .spectra()
          .get(k)
          .ifPresentOrElse(
              plot -> chart.show(plot.adding(over)),
              () -> chart.showMessage("An f-k spectrum needs four live traces."));
    }
    if (!failure.isEmpty()) {
      gathers.get(1).showMessage(failure);
      gathers.get(2).showMessage("");
      plots.get(1).showMessage("");
      plots.get(2).showMessage("");
    }
  }

  /** The amplitude spectrum gives way while a polygon is drawn on the others. */
  private void makeRoomForFk(boolean drawing) {
    Chart amplitudes = plots.get(2);
    if (amplitudes.isVisible() == drawing) {
      amplitudes.setVisible(!drawing);
      amplitudes.setManaged(!drawing);
      split.setDividerPositions(drawing ? 0.48 : GATHERS_SHARE);
    }
  }

  /** A preview arrives in the middle of a drag, which the tool that began it must finish. */
  private Plot.Content tool(int index, Parameter parameter, ShownGather before, Chart... charts) {
    Step first = draft.steps().get(index);
    BooleanSupplier current =
        () ->
            index == draft.open() && draft.steps().get(index).operation().equals(first.operation());
    boolean onFk = parameter.drawn() == Drawn.POLYGON_ON_FK;
    double perUnit = before.unit().perFlowUnit();
    boolean fromPicks =
        !onFk
            && first.operation().parameters().stream()
                .anyMatch(
                    one -> one.name().equals("from") && first.value("from").equals("first-break"));
    PointsTool tool =
        dragging != null && dragging.isDragging()
            ? dragging
            : new PointsTool(
                () ->
                    current.getAsBoolean()
                        ? draft.steps().get(index).points(parameter.name())
                        : List.of(),
                points -> {
                  if (current.getAsBoolean()) {
                    draft.set(
                        index,
                        draft
                            .steps()
                            .get(index)
                            .with(parameter.name(), Parameter.textOfPoints(points)));
                    Arrays.stream(charts).forEach(Chart::redraw);
                  }
                },
                parameter.drawn().isClosed(),
                onFk ? 1 / perUnit : perUnit,
                x ->
                    fromPicks
                        ? before
                                .gather()
                                .headers()
                                .get(TraceField.FIRST_BREAK, before.traceAt(x), 0)
                            * before.unit().perUnit()
                        : 0);
    dragging = tool;
    Arrays.stream(charts).forEach(chart -> chart.setTool(tool));
    return tool;
  }

  private static String titled(String side, ShownGather shown) {
    Component component = shown.gather().headers().component(0);
    return side + (component == Component.SINGLE ? "" : " · " + component.label());
  }

  private static void place(HBox row, Chart chart, String id) {
    chart.setId("flow-" + id);
    HBox.setHgrow(chart, Priority.ALWAYS);
    row.getChildren().add(chart);
  }
}
