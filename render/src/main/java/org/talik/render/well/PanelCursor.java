package org.talik.render.well;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import org.talik.model.panel.WellColumn;
import org.talik.model.well.Well;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The cursor that all views share, as a line across a well. Moving it redraws no log. */
final class PanelCursor {
  /** A cursor further than this share of a hole's length from the hole is not at it. */
  private static final double NEAR = 0.5;

  private final Workspace workspace;
  private final Supplier<Optional<PanelLayout>> layout;
  private final Line line = new Line();
  private final ChangeListener<@Nullable Probe> follower =
      (property, before, probe) -> follow(probe);

  PanelCursor(Workspace workspace, Supplier<Optional<PanelLayout>> layout) {
    this.workspace = workspace;
    this.layout = layout;
    line.setId("panel-cursor");
    line.setManaged(false);
    line.setMouseTransparent(true);
    line.setVisible(false);
    workspace.cursorProperty().addListener(new WeakChangeListener<>(follower));
  }

  Node node() {
    return line;
  }

  /** Tells the other views what lies at a measured depth, and rules it across the whole panel. */
  void point(PanelLayout laid, PanelLayout.Placed placed, double depth) {
    WellColumn column = placed.column();
    String reading =
        Stream.concat(
                Stream.of(column.well().name() + ", " + Figures.fixed(depth, 1) + " m MD"),
                column.logs().flatMap(log -> log.readingAt(depth, Figures::brief).stream()))
            .collect(Collectors.joining(" · "));
    workspace
        .cursorProperty()
        .set(new Probe(column.well().pointAt(depth), column.ref().layerId(), reading));
    rule(laid, 0, laid.body().getMaxX(), laid.rowOf(placed, depth));
  }

  void leave() {
    workspace.cursorProperty().set(null);
  }

  private void follow(@Nullable Probe probe) {
    line.setVisible(false);
    PanelLayout laid = layout.get().orElse(null);
    if (probe == null || laid == null) {
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    for (PanelLayout.Placed placed : laid.wells()) {
      Well well = placed.column().well();
      double depth = well.trajectory().measuredDepthAt(well.head().z() - probe.position().z());
      double distance =
          depth >= 0 && depth <= well.totalDepth()
              ? well.pointAt(depth).distanceTo(probe.position())
              : Double.NaN;
      if (distance < Math.min(least, NEAR * well.totalDepth())) {
        least = distance;
        rule(laid, placed.left(), placed.right(), laid.rowOf(placed, depth));
      }
    }
  }

  private void rule(PanelLayout laid, double left, double right, double row) {
    line.setVisible(laid.body().contains(0, row) && right > 0 && left < laid.body().getMaxX());
    line.setStroke(SceneTheme.of(workspace.darkProperty().get()).accent());
    line.setStartX(Math.max(1, left));
    line.setEndX(Math.min(laid.body().getMaxX() - 1, right));
    line.setStartY(Math.floor(row) + 0.5);
    line.setEndY(Math.floor(row) + 0.5);
  }
}
