package org.talik.app.story;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.app.form.Form;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.ViewLayout;
import org.talik.model.story.Story;
import org.talik.render.workspace.Workspace;

/** The story's views in a row. A click shows one, and a drag moves it. */
final class StopCards extends ScrollPane {
  private static final double GAP = 8;
  private static final double SLOP = 5;
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

  private final Stops stops;
  private final HBox row = new HBox(GAP);
  private double pressedAt;
  private boolean dragged;

  StopCards(Workspace workspace, Stops stops) {
    this.stops = stops;
    row.setPadding(new Insets(8));
    row.setFillHeight(false);
    setContent(row);
    getStyleClass().add("bare");
    setFitToHeight(true);
    setVbarPolicy(ScrollBarPolicy.NEVER);
    setMinWidth(0);
    setPrefWidth(0);
    // The cards say which views have lost a layer.
    workspace
        .projectProperty()
        .map(project -> List.of(project.views(), project.layers().stream().map(Layer::id).toList()))
        .addListener((property, before, now) -> fill(workspace.project()));
    stops.chosenProperty().addListener((property, before, now) -> markChosen());
    fill(workspace.project());
  }

  private void fill(Project project) {
    row.getChildren()
        .setAll(
            IntStream.range(0, project.views().size())
                .mapToObj(index -> card(project, index))
                .toList());
    if (project.views().isEmpty()) {
      Label invitation =
          Form.wrapped(
              "Arrange the camera, the layers and the views, or open a tool. Then press Add view.");
      invitation.getStyleClass().add("muted");
      row.getChildren().add(invitation);
    }
    setFitToWidth(project.views().isEmpty());
    markChosen();
  }

  private void markChosen() {
    int chosen = stops.chosenProperty().get();
    int count = row.getChildren().size();
    for (int k = 0; k < count; k++) {
      row.getChildren().get(k).pseudoClassStateChanged(CHOSEN, k == chosen);
    }
    if (chosen >= 0 && chosen < count && getScene() != null) {
      applyCss();
      layout();
      Bounds card = row.getChildren().get(chosen).getBoundsInParent();
      double seen = getViewportBounds().getWidth();
      double hidden = row.getWidth() - seen;
      if (hidden > 0) {
        setHvalue(
            Math.max(
                (card.getMaxX() + GAP - seen) / hidden,
                Math.min((card.getMinX() - GAP) / hidden, getHvalue())));
      }
    }
  }

  private Node card(Project project, int index) {
    SavedView view = project.views().get(index);
    ImageView picture = new ImageView();
    picture.imageProperty().bind(stops.thumbnails().of(view));
    picture.setFitWidth(Thumbnails.WIDTH);
    picture.setFitHeight(Thumbnails.HEIGHT);
    picture.setPreserveRatio(true);
    StackPane frame = new StackPane(new FontIcon(iconOf(view.layout())), picture);
    frame.setMinSize(Thumbnails.WIDTH, Thumbnails.HEIGHT);
    frame.getStyleClass().add("stop-picture");
    Label title = new Label((index + 1) + "  " + view.name());
    title.setMaxWidth(Thumbnails.WIDTH);
    title.getStyleClass().add("small");
    long missing = Story.missingLayers(project, view);
    if (missing > 0) {
      title.setGraphic(new FontIcon(MaterialDesignA.ALERT_OUTLINE));
      title.getStyleClass().add(Styles.WARNING);
    }
    VBox card = new VBox(3, frame, title);
    card.setId("stop-" + (index + 1));
    card.getStyleClass().add("stop-card");
    Tooltip.install(
        card,
        new Tooltip(
            view.name()
                + (missing == 0
                    ? ""
                    : "\n"
                        + missing
                        + " of its layers can no longer be shown. Check it, then update it.")));
    card.setOnMousePressed(
        event -> {
          pressedAt = event.getSceneX();
          dragged = false;
        });
    card.setOnMouseDragged(event -> drag(card, index, event));
    card.setOnMouseReleased(event -> drop(card, index, event));
    return card;
  }

  /** The others step aside to show where it would land. */
  private void drag(Region card, int index, MouseEvent event) {
    dragged |= Math.abs(event.getSceneX() - pressedAt) > SLOP;
    if (dragged) {
      int target = targetOf(card, index, event);
      for (int k = 0; k < row.getChildren().size(); k++) {
        int aside = k > index && k <= target ? -1 : k < index && k >= target ? 1 : 0;
        row.getChildren().get(k).setTranslateX(aside * (card.getWidth() + GAP));
      }
      card.setViewOrder(-1);
      card.setTranslateX(event.getSceneX() - pressedAt);
    }
  }

  private void drop(Region card, int index, MouseEvent event) {
    int target = targetOf(card, index, event);
    row.getChildren().forEach(other -> other.setTranslateX(0));
    card.setViewOrder(0);
    if (target != index) {
      stops.move(index, target);
    } else if (!dragged) {
      stops.show(index);
    }
  }

  private int targetOf(Region card, int index, MouseEvent event) {
    int steps = (int) Math.round((event.getSceneX() - pressedAt) / (card.getWidth() + GAP));
    return Math.max(0, Math.min(stops.all().size() - 1, index + steps));
  }

  private static Ikon iconOf(@Nullable ViewLayout layout) {
    if (layout != null && layout.front().isPresent()) {
      return MaterialDesignC.CHART_BOX_OUTLINE;
    }
    if (layout == null || layout.scene()) {
      return MaterialDesignC.CUBE_OUTLINE;
    }
    return layout.section() ? MaterialDesignW.WAVEFORM : MaterialDesignM.MAP_OUTLINE;
  }
}
