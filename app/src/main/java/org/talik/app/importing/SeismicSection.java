package org.talik.app.importing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.talik.app.form.Numbers;
import org.talik.model.format.seismic.SeismicPreview;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ScaledStyle;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** One section of the traces, in the colours that the layer will have. */
final class SeismicSection extends VBox {
  private static final int TICKS = 5;
  private static final int BAR_STEPS = 90;
  private static final int BAR_HEIGHT = 8;

  private final Label caption = new Label("Section");
  private final ImageView picture = new ImageView();
  private final VBox ticks = new VBox();
  private final ImageView bar = new ImageView();
  private final Label low = small("");
  private final Label high = small("");
  private final Label quantity = small(" ");

  SeismicSection() {
    super(4);
    caption.setId("seismic-caption");
    caption.getStyleClass().add("small");
    Pane frame = new Pane(picture);
    frame.setStyle(
        "-fx-background-color: -color-border-default, -color-bg-subtle; -fx-background-insets: 0, 1;");
    picture.setManaged(false);
    picture.relocate(1, 1);
    picture.fitWidthProperty().bind(frame.widthProperty().subtract(2));
    picture.fitHeightProperty().bind(frame.heightProperty().subtract(2));
    HBox.setHgrow(frame, Priority.ALWAYS);
    ticks.setMinWidth(54);
    HBox body = new HBox(5, frame, ticks);
    setVgrow(body, Priority.ALWAYS);

    HBox legend = new HBox(6, quantity, low, bar, high);
    legend.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(caption, body, legend);
  }

  void show(SeismicPreview preview) {
    ColourScale scale = ((ScaledStyle) preview.layer().style()).scale();
    ColourMap colours = ColourMaps.byName(scale.map());
    Panel panel = preview.section();
    picture.setImage(
        image(panel.columns(), panel.rows(), (x, y) -> colours.argb(scale, panel.at(x, y))));
    bar.setImage(
        image(
            BAR_STEPS,
            BAR_HEIGHT,
            (x, y) -> colours.argb(scale, scale.valueAt(x / (BAR_STEPS - 1.0)))));
    low.setText(Numbers.format(scale.min(), 3));
    high.setText(Numbers.format(scale.max(), 3));
    quantity.setText(preview.quantity().label() + " ");
    caption.setText(preview.caption());
    ticks.getChildren().clear();
    VerticalAxis axis = preview.axis();
    for (int tick = 0; axis != null && tick < TICKS; tick++) {
      if (tick > 0) {
        Region gap = new Region();
        setVgrow(gap, Priority.ALWAYS);
        ticks.getChildren().add(gap);
      }
      double value = axis.displayValueAt((axis.sampling().count() - 1.0) * tick / (TICKS - 1));
      ticks.getChildren().add(small(Numbers.format(value, 3) + " " + axis.displayUnit()));
    }
  }

  void clear() {
    picture.setImage(null);
    bar.setImage(null);
    ticks.getChildren().clear();
    caption.setText("Section");
    List.of(low, high, quantity).forEach(label -> label.setText(" "));
  }

  private static Image image(int width, int height, IntBinaryOperator argb) {
    int[] pixels = new int[width * height];
    Arrays.setAll(pixels, i -> argb.applyAsInt(i % width, i / width));
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  private static Label small(String text) {
    Label label = new Label(text);
    label.getStyleClass().addAll("muted", "small");
    label.setMinWidth(USE_PREF_SIZE);
    return label;
  }
}
