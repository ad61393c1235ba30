package org.talik.app.form;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** The light and the dark look of every window. */
public final class Theme {
  private Theme() {}

  public static void use(boolean dark) {
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  /** A scene with Talik's own styles. */
  public static Scene sceneOf(Parent root) {
    Scene scene = new Scene(root);
    scene.getStylesheets().add(stylesheet());
    return scene;
  }

  public static String stylesheet() {
    return Objects.requireNonNull(Theme.class.getResource("/org/talik/assets/theme/workbench.css"))
        .toExternalForm();
  }
}
