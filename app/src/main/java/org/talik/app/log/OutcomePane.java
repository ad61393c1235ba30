package org.talik.app.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.surface.ResultTable;
import org.talik.app.task.Latest;
import org.talik.model.data.Quantity;
import org.talik.model.well.Well;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** Shows an outcome: its tracks on one depth axis, a plot beside them and a table below. */
final class OutcomePane extends BorderPane {
  private static final int MOST_TRACKS = 5;

  private final Workspace workspace;
  private final Latest details;
  private final HBox row = new HBox();
  private final List<Chart> tracks = new ArrayList<>();
  private final Chart detail;
  private final Board legend;
  private final VBox stack = new VBox();
  private @Nullable Outcome shown;
  private @Nullable Well well;
  private double clicked = Double.NaN;

  OutcomePane(Services services, String layerId) {
    workspace = services.workspace();
    details = new Latest(services.tasks());
    detail = new Chart(workspace.darkProperty());
    detail.setPrefWidth(330);
    // One legend for all tracks, as legends of different heights would set their depths apart.
    legend =
        new Board(workspace.darkProperty()) {
          @Override
          public void paint(Ink ink, SceneTheme theme) {
            List<Key> keys =
                Stream.ofNullable(shown)
                    .flatMap(outcome -> outcome.tracks().stream())
                    .flatMap(plot -> plot.keys().apply(theme).stream())
                    .distinct()
                    .toList();
            Key.draw(ink, keys, new Point2D(60, 7), Double.MAX_VALUE, theme);
          }
        };
    legend.setMinHeight(24);
    legend.setPrefHeight(24);
    ChartTool pointing =
        new ChartTool() {
          @Override
          public void hover(Pointer pointer) {
            probe(layerId, pointer.y());
          }

          @Override
          public void click(Pointer pointer) {
            clicked = pointer.y();
            showDetail();
          }
        };
    for (int k = 0; k < MOST_TRACKS; k++) {
      Chart track = new Chart(workspace.darkProperty());
      track.setId("log-track-" + k);
      track.setTool(pointing);
      track.setPrefWidth(k == 0 ? 220 : 200);
      HBox.setHgrow(track, Priority.ALWAYS);
      if (k > 0) {
        track.zoomYProperty().bindBidirectional(tracks.get(0).zoomYProperty());
      }
      tracks.add(track);
    }
    HBox.setHgrow(detail, Priority.ALWAYS);
    row.setMinSize(0, 0);
    VBox.setVgrow(row, Priority.ALWAYS);
    stack.getChildren().addAll(legend, row);
    stack.setMinSize(0, 0);
    setCenter(stack);
    showMessage("");
  }

  void showMessage(String words) {
    details.cancel();
    shown = null;
    tracks.get(0).showMessage(words);
    legend.redraw();
    row.getChildren().setAll(tracks.get(0));
    setBottom(null);
  }

  void show(Outcome outcome, Well of) {
    if (well == null || !well.name().equals(of.name())) {
      tracks.get(0).zoomYProperty().set(null);
      tracks.forEach(track -> track.zoomXProperty().set(null));
      clicked = Double.NaN;
    }
    shown = outcome;
    well = of;
    List<Node> wanted = new ArrayList<>();
    for (int k = 0; k < outcome.tracks().size(); k++) {
      Plot plot = outcome.tracks().get(k);
      Scale depths = k == 0 ? plot.y() : Scale.linear("", plot.y().start(), plot.y().end());
      tracks.get(k).show(Plot.of(plot.x(), depths, plot.content()).withXOnTop());
      wanted.add(tracks.get(k));
    }
    if (outcome.detail() != null) {
      wanted.add(detail);
    }
    if (!wanted.equals(row.getChildren())) {
      row.getChildren().setAll(wanted);
    }
    legend.redraw();
    showDetail();
    setBottom(outcome.table() == null ? null : tableOf(outcome.table()));
  }

  private void showDetail() {
    details.cancel();
    DoubleFunction<Plot> plot = shown == null ? null : shown.detail();
    double depth = clicked;
    if (plot != null) {
      details.ask(progress -> plot.apply(depth), detail::show, detail::showMessage);
    }
  }

  private void probe(String layerId, double depth) {
    if (shown != null && well != null && depth >= 0) {
      String values =
          Stream.concat(
                  shown.inputs().stream()
                      .map(
                          log ->
                              Figures.reading(new Quantity(log.name(), log.unit()), log.at(depth))),
                  Stream.ofNullable(shown.result())
                      .map(
                          made ->
                              Figures.reading(
                                  new Quantity("Result", made.log().unit()), made.log().at(depth))))
              .collect(Collectors.joining(" · "));
      workspace
          .cursorProperty()
          .set(
              new Probe(
                  well.pointAt(depth),
                  layerId,
                  well.name() + ", " + Figures.fixed(depth, 2) + " m · " + values));
    }
  }

  private static Node tableOf(Outcome.Table rows) {
    ResultTable table =
        new ResultTable(
            "log-table", rows.heading(), "No units", 1, rows.columns().toArray(String[]::new));
    table.show(rows.rows(), "");
    table.fitColumns();
    table.setPadding(new Insets(0, 10, 0, 10));
    table.setPrefHeight(Math.min(340, 110 + 26 * rows.rows().size()));
    return table;
  }
}
