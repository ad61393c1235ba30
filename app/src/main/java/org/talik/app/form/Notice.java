package org.talik.app.form;

import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** A boxed message, shown where it matters. It takes no room while it is empty. */
public final class Notice extends HBox {
  /** How much a message matters. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  private final Label label = Form.wrapped("");

  public Notice(Level level, String text) {
    getStyleClass().addAll("notice", level.name().toLowerCase(Locale.ROOT));
    Ikon icon =
        switch (level) {
          case INFO -> MaterialDesignI.INFORMATION_OUTLINE;
          case WARNING -> MaterialDesignA.ALERT_OUTLINE;
          case ERROR -> MaterialDesignA.ALERT_CIRCLE_OUTLINE;
        };
    label.setMaxWidth(Double.MAX_VALUE);
    setHgrow(label, Priority.ALWAYS);
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(new FontIcon(icon), label);
    managedProperty().bind(visibleProperty());
    setText(text);
  }

  public String getText() {
    return label.getText();
  }

  public void setText(String text) {
    label.setText(text);
    setVisible(!text.isEmpty());
  }
}
