package org.talik.app.gather;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.Numbers;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.render.gather.AxisUnit;
import org.talik.render.text.Figures;

/** The headers of the trace under the mouse. */
final class HeaderReadout {
  private static final Set<String> SECONDS =
      Set.of(
          "FIRST_BREAK",
          "FIRST_BREAK_ERROR",
          "STATIC",
          "CLOCK_DRIFT",
          "CLOCK_SHIFT",
          "MASTER_CLOCK_ERROR",
          "REDUCTION");

  private final VBox box = new VBox();
  private final Map<TraceField, Label> values = new EnumMap<>(TraceField.class);

  Node node() {
    return box;
  }

  void show(ShownGather shown, int trace) {
    TraceTable headers = shown.gather().headers();
    if (!values.keySet().equals(headers.columns().keySet()) || box.getChildren().isEmpty()) {
      values.clear();
      Form form = new Form();
      form.setVgap(3);
      form.section("Trace under the mouse");
      for (TraceField field : headers.columns().keySet()) {
        Label value = new Label();
        value.setId("header-" + field.name().toLowerCase(Locale.ROOT));
        values.put(field, value);
        form.row(titleOf(field), value);
      }
      if (values.isEmpty()) {
        form.note("These traces have no headers.");
      }
      box.getChildren().setAll(form);
    }
    values.forEach(
        (field, label) -> label.setText(textOf(field, headers.get(field, trace), shown.unit())));
  }

  private static String titleOf(TraceField field) {
    String words = field.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return field == TraceField.CMP
        ? "CMP"
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static String textOf(TraceField field, double value, AxisUnit unit) {
    String name = field.name();
    if (Double.isNaN(value)
        && field != TraceField.DEAD
        && field != TraceField.FIRST_BREAK_BY_HAND) {
      return "none";
    }
    if (SECONDS.contains(name)) {
      return Numbers.format(value * unit.perUnit(), 6) + " " + unit.symbol();
    }
    return switch (field) {
      case COMPONENT -> Component.of(value).label();
      case DEAD, FIRST_BREAK_BY_HAND -> value == 1 ? "yes" : "no";
      case SHOT_TIME -> Instant.ofEpochMilli(Math.round(1000 * value)).toString();
      default ->
          name.matches("(SOURCE|RECEIVER)_[XYZ]|.*DEPTH|OFFSET")
              ? Figures.fixed(value, 2) + " m"
              : name.matches(".*(AZIMUTH|INCLINATION).*")
                  ? Figures.fixed(value, 1) + "°"
                  : Numbers.format(value, 8);
    };
  }
}
