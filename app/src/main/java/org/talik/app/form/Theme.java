package org.talik.app.form;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** The light and the dark look of every window. */
public final class Theme {
  private static final BooleanProperty DARK = new SimpleBooleanProperty();

  private Theme() {}

  /** For views in dialogs that know of no workspace. */
  public static ObservableValue<Boolean> dark() {
    return DARK;
  }

  public static void use(boolean dark) {
    DARK.set(dark);
    Application.setUserAgentStylesheet(baseStylesheet(dark));
  }

  /** The look of the controls, for a scene whose theme is not that of the windows. */
  public static String baseStylesheet(boolean dark) {
    return (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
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
