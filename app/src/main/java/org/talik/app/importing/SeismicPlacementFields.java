package org.talik.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.format.seismic.Arrangement;
import org.talik.model.format.seismic.Placement;
import org.talik.model.space.Point2;

/** Where the traces go when the file does not say, or says wrongly. */
final class SeismicPlacementFields {
  private enum Way {
    NOT_BY_HAND,
    FROM_ORIGIN,
    THROUGH_POINTS
  }

  private final boolean needed;
  private final ComboBox<Way> way;
  private final NumberField x = new NumberField(Double.NaN);
  private final NumberField y = new NumberField(Double.NaN);
  private final NumberField azimuth = new NumberField(Double.NaN);
  private final NumberField traceSpacing = new NumberField(Double.NaN);
  private final NumberField lineSpacing = new NumberField(Double.NaN);
  private final TextArea points = new TextArea();
  private final BooleanProperty cube = new SimpleBooleanProperty();

  SeismicPlacementFields(boolean needed, Runnable changed) {
    this.needed = needed;
    way = Form.choice(List.of(Way.values()), this::labelOf);
    way.setId("seismic-placement");
    way.setValue(needed ? Way.FROM_ORIGIN : Way.NOT_BY_HAND);
    way.valueProperty().addListener((property, before, after) -> changed.run());
    BooleanBinding fromOrigin = way.valueProperty().isEqualTo(Way.FROM_ORIGIN);
    prepare(x, "origin-x", "Easting", fromOrigin, changed);
    prepare(y, "origin-y", "Northing", fromOrigin, changed);
    prepare(azimuth, "azimuth", "Degrees clockwise from north", fromOrigin, changed);
    prepare(traceSpacing, "trace-spacing", "Metres along the line", fromOrigin, changed);
    prepare(
        lineSpacing,
        "line-spacing",
        "Metres, counting up to the left",
        fromOrigin.and(cube),
        changed);
    prepare(points, "points", "", way.valueProperty().isEqualTo(Way.THROUGH_POINTS), changed);
    points.setPrefRowCount(3);
    points.setWrapText(true);
  }

  void addTo(Form form) {
    form.section("Position");
    form.row("Place", way);
    form.row("First trace", x, y);
    form.row("Azimuth", azimuth);
    form.row("Trace spacing", traceSpacing);
    form.row("Inline spacing", lineSpacing);
    form.row("Points", points);
  }

  /** Whether the file leaves the position open. */
  boolean needed() {
    return needed;
  }

  void showFor(Arrangement arrangement) {
    cube.set(arrangement == Arrangement.CUBE);
    points.setPromptText(
        cube.get()
            ? "X Y, a point to a line: both ends of the first inline, then the far end of the last"
            : "X Y, a point to a line, from the first trace to the last");
  }

  void requireComplete() {
    entered();
  }

  /** Null if the traces are not placed by hand, or while the answer is incomplete. */
  @Nullable Placement placement() {
    try {
      return entered();
    } catch (IllegalArgumentException incomplete) {
      return null;
    }
  }

  private @Nullable Placement entered() {
    return switch (way.getValue()) {
      case NOT_BY_HAND -> null;
      case FROM_ORIGIN -> fromOrigin();
      case THROUGH_POINTS -> Placement.through(typedPoints());
    };
  }

  private Placement fromOrigin() {
    if (x.getText().isBlank() && y.getText().isBlank()) {
      throw new IllegalArgumentException(
          "Give the first trace's position, or choose \"" + labelOf(Way.NOT_BY_HAND) + "\".");
    }
    Point2 origin = new Point2(x.required("the easting"), y.required("the northing"));
    double direction = azimuth.required("the azimuth");
    double along = traceSpacing.required("the trace spacing");
    double across = cube.get() ? lineSpacing.required("the inline spacing") : along;
    return new Placement(List.of(origin), direction, along, across);
  }

  private List<Point2> typedPoints() {
    List<Point2> typed = new ArrayList<>();
    for (String line :
        points.getText().lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      String[] parts = line.split(line.matches(".*[\\s;].*") ? ",?[\\s;]+" : ",", -1);
      if (parts.length != 2 || Stream.of(parts).anyMatch(part -> Numbers.parse(part).isEmpty())) {
        throw new IllegalArgumentException("'" + line + "' is not an easting and a northing.");
      }
      typed.add(
          new Point2(Numbers.parse(parts[0]).orElseThrow(), Numbers.parse(parts[1]).orElseThrow()));
    }
    if (typed.size() < 2) {
      throw new IllegalArgumentException("Give two or more points, one to a line.");
    }
    return typed;
  }

  private String labelOf(Way choice) {
    return switch (choice) {
      case NOT_BY_HAND -> needed ? "At a local origin, for now" : "Automatically";
      case FROM_ORIGIN -> "By origin and azimuth";
      case THROUGH_POINTS -> "Through points";
    };
  }

  private static void prepare(
      TextInputControl field, String id, String prompt, BooleanBinding shown, Runnable changed) {
    field.setId("seismic-" + id);
    field.setPromptText(prompt);
    field.visibleProperty().bind(shown);
    field.textProperty().addListener((property, before, text) -> changed.run());
  }
}
