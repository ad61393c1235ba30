package org.talik.app.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Survey;
import org.talik.render.plot.ChartTool;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** The mouse on a survey, in the map, the scene or the editor's plan: draws it, or drags a grip. */
final class SurveyHand implements PickingTool {
  private static final double REACH = 12;
  private final Workspace workspace;
  private final String layerId;
  private final Consumer<String> refused;
  private final BooleanProperty drawing = new SimpleBooleanProperty();
  private Runnable dropped = () -> {};
  private @Nullable Survey start;
  private @Nullable Grip held;
  private @Nullable Survey moved;

  SurveyHand(Workspace workspace, String layerId, Consumer<String> refused) {
    this.workspace = workspace;
    this.layerId = layerId;
    this.refused = refused;
  }

  /** While it is set, the next drag lays the survey out anew. */
  BooleanProperty drawingProperty() {
    return drawing;
  }

  /** Calls back when a drag ends, which need not change the project any further. */
  void setOnDrop(Runnable action) {
    dropped = action;
  }

  boolean isDragging() {
    return held != null;
  }

  @Override
  public String hint() {
    return drawing.get()
        ? "Drag from where the survey starts to where it ends, or click to put it there"
        : "Drag a ring to move, turn or lengthen the survey · drag elsewhere to pan";
  }

  @Override
  public void click(Optional<Spot> spot) {
    if (drawing.get() && spot.filter(this::grab).isPresent()) {
      release();
    }
  }

  @Override
  public boolean grab(Spot spot) {
    Survey survey =
        workspace.project().layer(layerId).map(layer -> (Survey) layer.data()).orElse(null);
    if (survey == null) {
      return false;
    }
    Point2 place = spot.position().onMap();
    List<Grip> grips = Grips.ofLayout(survey.layout());
    if (drawing.get() && !grips.isEmpty()) {
      Survey put = grips.get(0).moved(survey, place);
      start = put;
      moved = put;
      held = Grips.ofLayout(put.layout()).get(Math.min(1, grips.size() - 1));
    } else {
      start = survey;
      held =
          Grips.of(survey).stream()
              .min(Comparator.comparingDouble(grip -> grip.place().distanceTo(place)))
              .filter(grip -> grip.place().distanceTo(place) <= REACH * spot.pixelSize())
              .orElse(null);
    }
    return held != null;
  }

  @Override
  public void drag(Spot spot) {
    if (held == null || start == null) {
      return;
    }
    try {
      Survey now = held.moved(start, spot.position().onMap());
      moved = now;
      refused.accept("");
      workspace.preview(project -> with(project, now));
    } catch (IllegalArgumentException e) {
      refused.accept(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void release() {
    Survey last = moved;
    held = null;
    moved = null;
    drawing.set(false);
    refused.accept("");
    if (last != null) {
      workspace.edit(
          "Move the survey",
          project -> with(project, SurveyDraping.of(last, project).orElse(last)));
    }
    dropped.run();
  }

  private Project with(Project project, Survey survey) {
    return project.changing(layerId, layer -> layer.withData(survey));
  }

  @Override
  public boolean cancel() {
    boolean begun = held != null || drawing.get();
    if (held != null) {
      held = null;
      moved = null;
      workspace.cancelPreview();
      refused.accept("");
      dropped.run();
    }
    drawing.set(false);
    return begun;
  }

  /** The same gestures on a chart in map coordinates. */
  ChartTool onChart() {
    return new ChartTool() {
      @Override
      public void click(Pointer pointer) {
        SurveyHand.this.click(Optional.of(spot(pointer)));
      }

      @Override
      public boolean grab(Pointer pointer) {
        return SurveyHand.this.grab(spot(pointer));
      }

      @Override
      public void drag(Pointer pointer) {
        SurveyHand.this.drag(spot(pointer));
      }

      @Override
      public void release(Pointer pointer) {
        SurveyHand.this.release();
      }
    };
  }

  private static Spot spot(ChartTool.Pointer pointer) {
    return new Spot(
        new Point3(pointer.x(), pointer.y(), Double.NaN),
        Math.abs(pointer.frame().valueX(1) - pointer.frame().valueX(0)),
        "",
        null);
  }
}
