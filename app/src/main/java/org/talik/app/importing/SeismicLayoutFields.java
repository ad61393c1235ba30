package org.talik.app.importing;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.format.seismic.Arrangement;
import org.talik.model.format.seismic.CoordinateBytes;
import org.talik.model.format.seismic.CoordinateUnit;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.format.seismic.HeaderWord;
import org.talik.model.format.seismic.LineBytes;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.seismic.TraceLayout;

/** What the traces make up, and which header bytes number and place them. */
final class SeismicLayoutFields {
  private final ComboBox<Arrangement> arrangement;
  private final SeismicWordField inline;
  private final SeismicWordField crossline;
  private final SeismicWordField x;
  private final SeismicWordField y;
  private final CheckBox midpoint = new CheckBox("Midpoint with the receiver");
  private final NumberField scalar;
  private final ComboBox<CoordinateUnit> unit =
      Form.choice(List.of(CoordinateUnit.values()), CoordinateUnit::label);
  private final boolean hasHeaders;
  private final boolean standard;

  SeismicLayoutFields(SeismicDraft draft, Runnable changed) {
    TraceLayout layout = draft.choices().layout();
    CoordinateBytes bytes = layout.coordinates();
    hasHeaders = draft.columns().isEmpty();
    standard = draft.headerLayout().equals(HeaderLayouts.standard());
    arrangement =
        Form.choice(
            hasHeaders
                ? Stream.of(Arrangement.values())
                    .filter(
                        kind -> kind != Arrangement.SAVED_GATHERS || kind == layout.arrangement())
                    .toList()
                : Stream.of(
                        Arrangement.CUBE, Arrangement.LINE, Arrangement.LINES, layout.arrangement())
                    .distinct()
                    .toList(),
            Arrangement::label);
    arrangement.setId("seismic-arrangement");
    arrangement.setValue(layout.arrangement());
    inline = new SeismicWordField("Inline", layout.lines().inline(), draft, changed);
    crossline = new SeismicWordField("Crossline", layout.lines().crossline(), draft, changed);
    x =
        new SeismicWordField(
            "X", bytes == null ? null : new HeaderWord(bytes.x(), 4), draft, changed);
    y =
        new SeismicWordField(
            "Y", bytes == null ? null : new HeaderWord(bytes.y(), 4), draft, changed);
    midpoint.setSelected(bytes != null && bytes.midpoint());
    Integer proposedScalar = bytes == null ? null : bytes.scalar();
    scalar = new NumberField(proposedScalar == null ? Double.NaN : proposedScalar.doubleValue());
    scalar.setId("seismic-scalar");
    scalar.setPromptText(Integer.toString(draft.range(HeaderWord.at(71)).min()));
    scalar.setTooltip(new Tooltip("Replaces the scalar at byte 71. A negative one divides."));
    scalar.setMinWidth(80);
    scalar.setPrefWidth(80);
    unit.setValue(bytes == null ? CoordinateUnit.LENGTH : bytes.unit());
    midpoint
        .visibleProperty()
        .bind(
            arrangement
                .valueProperty()
                .isNotEqualTo(Arrangement.CUBE)
                .or(midpoint.selectedProperty()));
    List.of(
            arrangement.valueProperty(),
            midpoint.selectedProperty(),
            scalar.textProperty(),
            unit.valueProperty())
        .forEach(property -> property.addListener((observed, before, after) -> changed.run()));
  }

  void addTo(Form form) {
    form.row("Read as", arrangement);
    if (hasHeaders && standard) {
      form.row("Inline bytes", inline);
      form.row("Crossline bytes", crossline);
      form.row("X bytes", x);
      form.row("Y bytes", y);
      form.row("", midpoint);
      form.row("Scalar, unit", scalar, unit);
    }
  }

  Arrangement arrangement() {
    return arrangement.getValue();
  }

  TraceLayout layout() {
    return new TraceLayout(
        arrangement(), new LineBytes(inline.word(), crossline.word()), coordinates());
  }

  private @Nullable CoordinateBytes coordinates() {
    if (x.blank() && y.blank()) {
      return null;
    }
    if (x.word().size() != 4 || y.word().size() != 4) {
      throw new IllegalArgumentException("X and Y take four bytes each, such as 181-184.");
    }
    Integer given = null;
    if (!scalar.getText().isBlank()) {
      double typed = scalar.required("the scalar");
      if (typed != (int) typed) {
        throw new IllegalArgumentException("The scalar is a whole number: -100 divides by 100.");
      }
      given = (int) typed;
    }
    return new CoordinateBytes(
        x.word().firstByte(), y.word().firstByte(), midpoint.isSelected(), given, unit.getValue());
  }
}
