package org.talik.app.panel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.tool.ToolView;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.PanelColumns;
import org.talik.model.panel.WellColumn;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.well.PanelBoard;
import org.talik.render.well.PanelMouse;

/** A well panel in its tab. */
final class PanelView implements ToolView {
  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<LogPanel> panel;
  private final PanelBoard board;
  private final SampledLogs sampled;

  private final Proposals proposals;

  private final BorderPane content = new BorderPane();
  private final VBox controls = new VBox();
  private final Form remarks = new Form();
  private @Nullable Project shown;

  PanelView(Services services, String layerId) {
    this.services = services;
    panel = Bound.study(services, refresher, layerId, LogPanel.class);
    board = new PanelBoard(services.workspace());
    board.setId("well-panel-board");
    sampled = new SampledLogs(services, this::redraw);
    TopActions tops = new TopActions(services, layerId, panel, board);
    proposals = new Proposals(services, panel, board, tops);
    TopControls topControls = new TopControls(board, tops, proposals);
    PanelBar bar = new PanelBar(services, panel, board, tops, proposals);
    PanelMouse.install(board, new PanelGestures(panel, board, tops, proposals, bar));
    content.setTop(bar.node());
    content.setCenter(board);
    content.setBottom(scrollBar());
    remarks.setId("panel-remarks");
    controls
        .getChildren()
        .addAll(
            topControls.node(),
            new WellList(services, panel).node(),
            new TrackList(services, panel).node(),
            remarks);
    panel.watch(now -> bar.hint());
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void show(Project project, Layer layer) {
    if (project == shown) {
      return;
    }
    shown = project;
    sampled.update(project, panel.get());
    redraw();
    proposals.dropStale();
    refresher.refresh();
  }

  @Override
  public void hide() {
    shown = null;
    sampled.stop();
  }

  private void redraw() {
    Project project = services.workspace().project();
    List<WellColumn> columns =
        PanelColumns.of(project, panel.get(), (well, log) -> sampled.logOf(project, well, log));
    board.show(panel.get(), columns);
    remarks.getChildren().clear();
    Map<String, List<String>> wellsByRemark = new LinkedHashMap<>();
    columns.forEach(
        column ->
            column
                .remarks()
                .forEach(
                    remark ->
                        wellsByRemark
                            .computeIfAbsent(remark, key -> new ArrayList<>())
                            .add(column.well().name())));
    if (!wellsByRemark.isEmpty()) {
      remarks.section("Notes on the logs");
    }
    wellsByRemark.forEach(
        (remark, wells) -> remarks.note(String.join(", ", wells) + ": " + remark));
  }

  private ScrollBar scrollBar() {
    ScrollBar bar = new ScrollBar();
    bar.maxProperty().bind(board.overflowProperty());
    bar.valueProperty().bindBidirectional(board.scrollProperty());
    bar.visibleAmountProperty()
        .bind(
            board
                .overflowProperty()
                .multiply(board.widthProperty())
                .divide(board.overflowProperty().add(board.widthProperty()).add(1)));
    bar.blockIncrementProperty().bind(board.widthProperty().multiply(0.8));
    bar.setUnitIncrement(40);
    bar.visibleProperty().bind(board.overflowProperty().greaterThan(0));
    return bar;
  }
}
