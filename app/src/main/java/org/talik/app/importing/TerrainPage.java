package org.talik.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.format.terrain.TerrainPlacement;
import org.talik.model.importing.Draft;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * Shows a point cloud, grid or picture before it is imported, and asks where it goes if need be.
 */
final class TerrainPage implements ImportPage {
  private static final int THUMBNAIL = 340;

  /** What the page shows that takes a while to work out. */
  private record Preview(TerrainThumbnail thumbnail, Extent box) {}

  private enum Position {
    FROM_FILE("From the file's coordinates"),
    BY_HAND("Place it by hand"),
    UNKNOWN("Not known yet");

    private final String label;

    Position(String label) {
      this.label = label;
    }
  }

  private final TerrainDraft proposed;
  private final PageContext context;
  private final HBox root;
  private final ComboBox<Boolean> picture =
      Form.choice(List.of(false, true), chosen -> chosen ? "A grey picture" : "Heights");
  private final ComboBox<Position> position;
  private final NumberField east = new NumberField(Double.NaN);
  private final NumberField north = new NumberField(Double.NaN);
  private final NumberField scale = new NumberField(Double.NaN);
  private final NumberField bearing = new NumberField(0);
  private final Notice doubts = new Notice(Notice.Level.WARNING, "");
  private final Label heights = new Label("…");
  private int latestCheck;

  TerrainPage(TerrainDraft proposed, PageContext context) {
    this.proposed = proposed;
    this.context = context;
    position =
        Form.choice(
            proposed.hasCoordinates()
                ? List.of(Position.FROM_FILE, Position.BY_HAND)
                : List.of(Position.BY_HAND, Position.UNKNOWN),
            choice -> choice.label);
    Form form = new Form();
    addFacts(form);
    addPlacement(form);
    form.wide(doubts);
    proposed.notes().forEach(form::note);

    StackPane frame = new StackPane(new ProgressIndicator());
    frame.setId("terrain-thumbnail");
    frame.setMinSize(THUMBNAIL + 16, THUMBNAIL + 16);
    frame.setStyle("-fx-background-color: -color-bg-inset; -fx-background-radius: 6;");
    HBox.setHgrow(form, Priority.ALWAYS);
    form.setPrefWidth(440);
    root = new HBox(18, frame, form);
    root.setPrefHeight(440);
    CompletableFuture<Preview> preview =
        CompletableFuture.supplyAsync(
            () ->
                new Preview(
                    TerrainThumbnail.of(proposed.data(), proposed.bounds(), THUMBNAIL),
                    proposed.data().extent(Hanging.DEFAULT)),
            context.background());
    CompletableFuture<Void> unused =
        preview.thenAcceptAsync(
            ready -> {
              frame.getChildren().setAll(new ImageView(ready.thumbnail.image()));
              heights.setText(range(ready.box.minZ(), ready.box.maxZ(), 5));
            },
            Platform::runLater);
    context.frame().addListener((property, before, now) -> check());
    position.valueProperty().addListener((property, before, now) -> check());
    check();
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Draft draft() {
    TerrainDraft chosen = proposed.asPicture(picture.getValue());
    if (position.getValue() != Position.BY_HAND) {
      return chosen;
    }
    Point2 corner =
        new Point2(east.required("the corner's easting"), north.required("the corner's northing"));
    double size = scale.required(proposed.hasCoordinates() ? "the scale" : "the size of a pixel");
    return chosen.withPlacement(
        new TerrainPlacement(corner, size, bearing.required("the bearing")));
  }

  private void addFacts(Form form) {
    Extent bounds = proposed.bounds();
    form.section("In the file");
    form.fact("Format", proposed.format());
    if (proposed.hasCoordinates()) {
      form.fact("X", range(bounds.minX(), bounds.maxX(), 7));
      form.fact("Y", range(bounds.minY(), bounds.maxY(), 7));
    }
    if (!proposed.isPicture()) {
      form.row("Heights", heights);
    }
    picture.setId("terrain-read-as");
    picture.setValue(proposed.isPicture());
    if (proposed.mayBeEither()) {
      form.row("Read as", picture);
    }
  }

  private void addPlacement(Form form) {
    position.setId("terrain-position");
    east.setId("terrain-east");
    north.setId("terrain-north");
    scale.setId("terrain-scale");
    bearing.setId("terrain-bearing");
    east.setPromptText("Easting");
    north.setPromptText("Northing");
    position.getSelectionModel().selectFirst();
    if (proposed.hasCoordinates()) {
      scale.show(
          Objects.requireNonNullElse(proposed.frame().horizontalUnit(), LengthUnit.METRE).metres(),
          10);
    }
    form.section("Position");
    form.row("Placing", position);
    form.row("Lower left corner", east, north, new Label("m"));
    form.row(
        proposed.hasCoordinates() ? "One file unit is" : "One pixel is", scale, new Label("m"));
    form.row("Top points to", bearing, new Label("° from north"));
    for (NumberField field : List.of(east, scale, bearing)) {
      field.visibleProperty().bind(position.valueProperty().isEqualTo(Position.BY_HAND));
    }
  }

  /** Says, as the coordinate system is changed, whether the data would land where it belongs. */
  private void check() {
    int check = ++latestCheck;
    Position chosen = position.getValue();
    TerrainDraft framed = proposed.withFrame(context.frame().getValue());
    TerrainDraft current =
        chosen == Position.BY_HAND
            ? framed.withPlacement(new TerrainPlacement(new Point2(0, 0), 1, 0))
            : framed;
    context
        .background()
        .execute(
            () -> {
              List<String> warnings = new ArrayList<>(current.warnings(context.project()));
              if (chosen == Position.UNKNOWN) {
                warnings.add(
                    "It will lie beside the other data at 1 m a pixel, marked as having no position.");
              }
              Platform.runLater(
                  () -> {
                    if (check == latestCheck) {
                      doubts.setText(String.join("\n", warnings));
                    }
                  });
            });
  }

  private static String range(double low, double high, int digits) {
    return Numbers.format(low, digits) + " to " + Numbers.format(high, digits);
  }
}
