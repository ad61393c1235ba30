package org.talik.app.workbench;

import java.util.Objects;
import javafx.scene.image.Image;

/** Talik's icon. */
final class AppIcon {
  private AppIcon() {}

  static Image image() {
    return new Image(
        Objects.requireNonNull(AppIcon.class.getResource("/org/talik/assets/icons/talik.png"))
            .toExternalForm());
  }
}
