package org.talik.render.scene;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;

/** A use of the mouse. Tools are offered each event in turn, until one takes it. */
interface SceneTool {
  /** The mouse at one moment. Under it is what it points at, which is not looked up in a drag. */
  record Pointer(MouseEvent event, Picker picker, Optional<Hit> under) {
    Point2D at() {
      return new Point2D(event.getX(), event.getY());
    }

    Projection view() {
      return picker.view();
    }

    boolean isPlainLeft() {
      return event.getButton() == MouseButton.PRIMARY
          && !event.isShiftDown()
          && !event.isShortcutDown()
          && !event.isAltDown();
    }
  }

  /** How a tool that would act here says so. */
  record Offer(String hint, Cursor cursor) {}

  /** The mouse moves with no button down. */
  Optional<Offer> hover(Pointer pointer);

  /** A drag starts where the button went down; true to have the rest of it. */
  default boolean grab(Pointer pointer) {
    return false;
  }

  default void drag(Pointer pointer) {}

  default void release() {}

  /** True if the click was used. */
  default boolean click(Pointer pointer) {
    return false;
  }

  /** The mouse has gone, or another tool has it. */
  default void leave() {}

  /** Escape was pressed; true if there was something to give up. */
  default boolean cancel() {
    return false;
  }

  default void draw(Pen pen, Projection view, SceneTheme theme) {}
}
