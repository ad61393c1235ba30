package org.talik.app.replay;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Workspace;

/** Points the scene's camera at a survey or at its crew, keeping the direction it looks in. */
final class Camera {
  /** The distance of the eye over the size of what it is to see. */
  private static final double ROOM = 2.0;

  private final Workspace workspace;
  private @Nullable Point3 followed;

  Camera(Workspace workspace) {
    this.workspace = workspace;
  }

  void frame(Extent survey) {
    if (!survey.isEmpty()) {
      aim(survey.centre(), ROOM * sizeOf(survey));
    }
  }

  /** Closes in when it starts to follow, and from then on leaves the distance to the person. */
  void follow(List<Point3> crew, Extent survey) {
    Extent box = crew.stream().reduce(Extent.EMPTY, Extent::including, Extent::union);
    Viewpoint now = workspace.viewpointProperty().get();
    if (!box.centre().equals(followed)) {
      aim(
          box.centre(),
          followed != null && now != null
              ? now.distance()
              : ROOM * (crew.size() > 1 ? sizeOf(box) : sizeOf(survey) / 4));
      followed = box.centre();
    }
  }

  /** Whether the camera stands where a view of the tool in front was saved. */
  boolean isAtASavedReplay() {
    String front = workspace.layoutProperty().get().frontTab();
    return workspace.project().views().stream()
        .anyMatch(
            view ->
                view.layout() != null
                    && view.layout().frontTab().equals(front)
                    && Objects.equals(
                        view.scene().viewpoint(), workspace.viewpointProperty().get()));
  }

  void letGo() {
    followed = null;
  }

  private double sizeOf(Extent box) {
    return Math.max(
        1,
        Math.hypot(
            box.mapDiagonal(),
            (box.maxZ() - box.minZ()) * workspace.project().scene().exaggeration()));
  }

  private void aim(Point3 target, double distance) {
    Viewpoint now =
        Objects.requireNonNullElse(
            workspace.viewpointProperty().get(), new Viewpoint(target, 340, 25, distance));
    workspace.viewpointProperty().set(new Viewpoint(target, now.azimuth(), now.plunge(), distance));
  }
}
