package org.talik.app.story;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.story.Story;

/** The title and caption of the stop that is presented, with the buttons that move on. */
final class CaptionBar extends HBox {
  /** A caption longer than this is set in smaller type. */
  private static final int LONG = 360;

  CaptionBar(Project project, ReadOnlyIntegerProperty stop, IntConsumer goTo, Runnable leave) {
    super(24);
    List<SavedView> views = project.views();
    // All are laid out at once, so the bar has one height and the picture never changes size.
    StackPane words = new StackPane();
    for (int k = 0; k < views.size(); k++) {
      Node page = page(project, views.get(k));
      page.visibleProperty().bind(stop.isEqualTo(k));
      words.getChildren().add(page);
    }
    words.setMinWidth(0);
    setHgrow(words, Priority.ALWAYS);
    Button back =
        button(
            "present-back",
            MaterialDesignC.CHEVRON_LEFT,
            "Back (Left)",
            () -> goTo.accept(stop.get() - 1));
    back.disableProperty().bind(stop.isEqualTo(0));
    Button next =
        button(
            "present-next",
            MaterialDesignC.CHEVRON_RIGHT,
            "Next (Right or Space)",
            () -> goTo.accept(stop.get() + 1));
    next.disableProperty().bind(stop.isEqualTo(views.size() - 1));
    next.getStyleClass().remove(Styles.FLAT);
    next.getStyleClass().add(Styles.ACCENT);
    Label count = new Label();
    count.setId("present-count");
    count.setMinWidth(64);
    count.setAlignment(Pos.CENTER);
    count.textProperty().bind(stop.map(index -> (index.intValue() + 1) + " of " + views.size()));
    HBox buttons =
        new HBox(
            4,
            back,
            count,
            next,
            button(
                "present-again",
                MaterialDesignR.RESTORE,
                "Return to this view (R)",
                () -> goTo.accept(stop.get())),
            button("present-leave", MaterialDesignC.CLOSE, "Leave (Esc)", leave));
    buttons.setAlignment(Pos.CENTER_RIGHT);
    Label hint = new Label("Drag and scroll to look around");
    hint.getStyleClass().addAll("muted", "small");
    VBox controls = new VBox(6, buttons, hint);
    controls.setAlignment(Pos.CENTER);
    controls.setMinWidth(USE_PREF_SIZE);
    getChildren().addAll(words, controls);
    getStyleClass().add("caption-bar");
  }

  private static Node page(Project project, SavedView view) {
    Label title = new Label(view.name());
    title.getStyleClass().add("stop-title");
    HBox heading = new HBox(14, title);
    heading.setAlignment(Pos.CENTER_LEFT);
    if (Story.showsSynthetic(project, view)) {
      heading.getChildren().add(caution("Synthetic data"));
    }
    if (Story.missingLayers(project, view) > 0) {
      heading.getChildren().add(caution("Some of this view's data is missing"));
    }
    Label caption = new Label(view.caption().strip());
    caption.setWrapText(true);
    caption.setAlignment(Pos.TOP_LEFT);
    caption.setMaxHeight(260);
    caption.getStyleClass().add(view.caption().length() > LONG ? "long-caption" : "stop-caption");
    return new VBox(4, heading, caption);
  }

  private static Node caution(String text) {
    Label label = new Label(text);
    label.setMinWidth(USE_PREF_SIZE);
    label.getStyleClass().add("caution");
    return label;
  }

  private static Button button(String id, Ikon icon, String tip, Runnable action) {
    Button button = new Button("", new FontIcon(icon));
    button.setId(id);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setFocusTraversable(false);
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    button.setOnAction(event -> action.run());
    return button;
  }
}
