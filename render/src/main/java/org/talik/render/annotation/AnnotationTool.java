package org.talik.render.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Carriers;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point3;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** Places one annotation with clicks in any view. */
public final class AnnotationTool implements PickingTool {
  private final Workspace workspace;
  private final Annotation.Kind kind;
  private final Consumer<Annotation> placed;
  private final List<Spot> spots = new ArrayList<>();

  /** The tool is put down before the new mark, which has no words yet, is handed over. */
  public AnnotationTool(Workspace workspace, Annotation.Kind kind, Consumer<Annotation> placed) {
    this.workspace = workspace;
    this.kind = kind;
    this.placed = placed;
  }

  @Override
  public String hint() {
    return switch (kind) {
          case LABEL -> "Click the data where the label is to point";
          case ARROW ->
              spots.isEmpty() ? "Click the data at the arrow's tail" : "Click the data at its head";
          case DIMENSION ->
              spots.isEmpty()
                  ? "Click the data at one end of the dimension"
                  : "Click its other end";
          case OUTLINE ->
              "Click three or more corners on the data, then double-click or press Enter";
        }
        + " · Esc gives up";
  }

  @Override
  public void click(Optional<Spot> spot) {
    spot.filter(next -> spots.stream().noneMatch(other -> other.position().equals(next.position())))
        .ifPresent(spots::add);
    workspace.sketchProperty().set(new Sketch(points(), kind == Annotation.Kind.OUTLINE));
    workspace.hintProperty().set(hint());
    if (kind != Annotation.Kind.OUTLINE) {
      finish();
    }
  }

  @Override
  public void finish() {
    if (spots.size() >= kind.fewestPoints()) {
      List<Point3> points = points();
      Carrier carrier = carrierOf(spots.get(0), workspace.project());
      boolean onOne =
          spots.stream()
              .allMatch(spot -> Objects.equals(carrier, carrierOf(spot, workspace.project())));
      workspace.toolProperty().set(null);
      workspace.hintProperty().set("");
      placed.accept(Annotation.of(kind, "", points).withPoints(points, onOne ? carrier : null));
    }
  }

  @Override
  public boolean cancel() {
    boolean begun = !spots.isEmpty();
    spots.clear();
    workspace.sketchProperty().set(Sketch.NONE);
    return begun;
  }

  /** The time data that a spot lies on, if it does. */
  static @Nullable Carrier carrierOf(Spot spot, Project project) {
    return Optional.ofNullable(spot.onSection())
        .flatMap(on -> project.layer(on.carrierId()))
        .flatMap(Carriers::of)
        .filter(carrier -> carrier.domain() == Domain.TIME)
        .orElse(null);
  }

  private List<Point3> points() {
    return spots.stream().map(Spot::position).toList();
  }
}
