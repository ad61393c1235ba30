package org.talik.app.inspector;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Theme;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ColouredValues;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.ScaledStyle;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** The colour map of a layer, and its range over a histogram of the values. */
final class ColourEditor {
  private static final String RANGE = "Colour range";

  private final Services services;
  private final Bound<ColourScale> scale;
  private final Histogram histogram = new Histogram();
  private final RangeSlider slider = new RangeSlider(0, 1, 0, 1);
  private final Form form = new Form();
  private final Label quantity = new Label();
  private double[] values = new double[0];
  private @Nullable ColourScale axis;
  private @Nullable ColourScale suggested;
  private @Nullable LayerStyle counted;
  private @Nullable ColourScale shown;
  private boolean showing;

  private record Counted(Quantity quantity, double[] sorted, ColourScale suggested) {}

  ColourEditor(Services services, Bound<Layer> layer) {
    this.services = services;
    scale =
        layer.part(
            now -> ((ScaledStyle) now.style()).scale(),
            (now, changed) -> now.withStyle(((ScaledStyle) now.style()).withScale(changed)));
    form.managedProperty().bind(form.visibleProperty());
    form.section("Colours");
    form.row("Map", mapChoice());
    quantity.getStyleClass().addAll("muted", "small");
    form.wide(new VBox(2, quantity, histogram, slider));
    form.row(
        "Range",
        Controls.number(
            "Lowest value",
            4,
            scale.part(ColourScale::min, (now, min) -> now.withRange(min, now.max()))),
        Controls.number(
            "Highest value",
            4,
            scale.part(ColourScale::max, (now, max) -> now.withRange(now.min(), max))),
        Controls.button("Auto", () -> scale.edit(RANGE, this::fitted)));
    form.wide(
        new HBox(
            16,
            Controls.toggle("Log scale", scale.part(ColourScale::logarithmic, this::withLogarithm)),
            Controls.toggle(
                "Reversed", scale.part(ColourScale::reversed, ColourScale::withReversed))));
    connectSlider();
    layer.watch(this::recountIfNeeded);
    scale.watch(this::show);
  }

  Node node() {
    return form;
  }

  private ComboBox<String> mapChoice() {
    ComboBox<String> box =
        Controls.choice(
            "Colour map",
            ColourMaps.names(),
            name -> name,
            scale.part(ColourScale::map, ColourScale::withMap));
    box.setCellFactory(list -> new MapCell());
    box.setButtonCell(new MapCell());
    return box;
  }

  private void connectSlider() {
    slider.setId("colour-range-slider");
    slider.setBlockIncrement(0.02);
    slider.getStylesheets().add(Theme.stylesheet());
    ChangeListener<Number> moved =
        (property, before, after) -> {
          if (slider.isPressed()) {
            scale.preview(this::fromSlider);
          } else if (slider.isFocusWithin() && !showing) {
            scale.edit(RANGE, this::fromSlider);
          }
        };
    slider.lowValueProperty().addListener(moved);
    slider.highValueProperty().addListener(moved);
    slider
        .pressedProperty()
        .addListener(
            (property, before, pressed) -> {
              if (!pressed) {
                scale.set(RANGE, scale.get());
              }
            });
  }

  private ColourScale fromSlider(ColourScale now) {
    return axis == null || slider.getHighValue() - slider.getLowValue() < 1e-3
        ? now
        : now.withRange(axis.valueAt(slider.getLowValue()), axis.valueAt(slider.getHighValue()));
  }

  private ColourScale fitted(ColourScale now) {
    return suggested == null
        ? now
        : new ColourScale(
            now.map(),
            suggested.min(),
            suggested.max(),
            now.logarithmic() && suggested.min() > 0,
            now.reversed());
  }

  private ColourScale withLogarithm(ColourScale now, boolean logarithmic) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
    if (logarithmic && positive.length * 2 <= values.length + values.length / 2) {
      throw new IllegalArgumentException(
          "A log scale needs positive values, and many of these are not.");
    }
    double min = logarithmic && now.min() <= 0 ? positive[positive.length / 100] : now.min();
    return new ColourScale(now.map(), min, now.max(), logarithmic, now.reversed());
  }

  private void recountIfNeeded(Layer now) {
    LayerStyle style =
        ((ScaledStyle) now.style()).withScale(new ColourScale("", 0, 1, false, false));
    if (style.equals(counted)
        || (counted != null && (style instanceof VolumeStyle || style instanceof TraceStyle))) {
      return;
    }
    counted = style;
    services
        .tasks()
        .executor()
        .execute(
            () -> {
              Optional<Counted> found = count(now);
              Platform.runLater(
                  () -> {
                    if (style.equals(counted)) {
                      take(found);
                    }
                  });
            });
  }

  private static Optional<Counted> count(Layer layer) {
    try {
      return ColouredValues.of(layer.data(), layer.style())
          .map(found -> new Counted(found.quantity(), found.sorted(), found.suggestedScale()));
    } catch (UncheckedIOException reportedByTheScene) {
      return Optional.empty();
    }
  }

  private void take(Optional<Counted> found) {
    form.setVisible(found.isPresent());
    found.ifPresent(
        result -> {
          quantity.setText(result.quantity().label());
          values = result.sorted();
          suggested = result.suggested();
          axis = null;
          if (shown != null) {
            show(shown);
          }
        });
  }

  private void show(ColourScale now) {
    shown = now;
    histogram.colourBy(now);
    if (slider.isPressed()) {
      return;
    }
    ColourScale along = axis;
    if (along == null
        || along.logarithmic() != now.logarithmic()
        || now.min() < along.min()
        || now.max() > along.max()) {
      along = axisFor(now);
      axis = along;
      histogram.count(values, along);
    }
    showing = true;
    slider.setLowValue(0);
    slider.setHighValue(along.fractionOf(now.max()));
    slider.setLowValue(along.fractionOf(now.min()));
    showing = false;
  }

  /** Spans the range and nearly all values; a few wild ones would squeeze the rest into one bar. */
  private ColourScale axisFor(ColourScale now) {
    double[] usable =
        now.logarithmic() ? Arrays.stream(values).filter(value -> value > 0).toArray() : values;
    if (usable.length == 0) {
      return now;
    }
    int clipped = usable.length / 1000;
    return now.withRange(
        Math.min(now.min(), usable[clipped]),
        Math.max(now.max(), usable[usable.length - 1 - clipped]));
  }

  private static final class MapCell extends ListCell<String> {
    private static final int WIDTH = 72;

    @Override
    protected void updateItem(@Nullable String name, boolean empty) {
      super.updateItem(name, empty);
      setText(empty ? null : name);
      setGraphic(name == null || empty ? null : swatch(ColourMaps.byName(name)));
    }

    private static Node swatch(ColourMap map) {
      WritableImage ramp = new WritableImage(WIDTH, 1);
      for (int x = 0; x < WIDTH; x++) {
        ramp.getPixelWriter().setArgb(x, 0, map.argb(x / (WIDTH - 1.0)));
      }
      ImageView view = new ImageView(ramp);
      view.setFitHeight(12);
      view.setFitWidth(WIDTH);
      return view;
    }
  }
}
