package org.talik.render.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.style.Blend;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;

/** The pixels of a section's data, ARGB and row after row, with what must be said of them. */
record Picture(int[] pixels, Plot plot, List<Legend.Bar> bars, List<Drawing.Note> notes) {
  /** A second volume on the same cut. */
  record Blended(Blend blend, Layer layer, Columns columns) {}

  static Picture ofCells(Sheet sheet, Plot plot) {
    Layer layer = sheet.subject().layer();
    CellStyle style = (CellStyle) layer.style();
    return new Picture(
        CellRaster.paint((CellSection) layer.data(), style, (UprightPlane) sheet.plane(), plot),
        plot,
        List.of(new Legend.Bar(sheet.quantity().label(), style.scale())),
        List.of());
  }

  /** Takes the columns as they are to be drawn, balanced or not. */
  static Picture ofTraces(
      Sheet sheet,
      Columns columns,
      Amplitudes look,
      @Nullable Blended second,
      Plot plot,
      WiggleRaster wiggles) {
    List<Legend.Bar> bars = new ArrayList<>();
    List<Drawing.Note> notes = new ArrayList<>();
    Subject subject = sheet.subject();
    Quantity quantity = look.quantity(sheet.quantity());
    int[] pixels =
        look.coloured()
            ? DensityRaster.paint(
                columns,
                sheet.plane(),
                Interpolator.of(quantity, subject.signed() && subject.upright()),
                look.scale(),
                plot)
            : new int[plot.width() * plot.height()];
    if (subject.signed()) {
      notes.add(
          new Drawing.Note(
              look.reversed() ? "Polarity reversed" : "Polarity as recorded", look.reversed()));
    }
    if (look.gain() != 1) {
      notes.add(new Drawing.Note("Gain ×" + Figures.brief(look.gain()), false));
    }
    if (look.balanced()) {
      notes.add(new Drawing.Note("Traces balanced", true));
    }
    if (look.coloured()) {
      bars.add(new Legend.Bar(quantity.label(), look.scale()));
      notes.addAll(thinned(DensityRaster.stride(columns, plot), "trace"));
      if (second != null) {
        bars.add(blend(pixels, second, sheet.plane(), plot));
        notes.add(new Drawing.Note("Blended with " + second.layer().name(), false));
      }
    }
    if (look.wiggled()) {
      wiggles.paint(columns, sheet.plane(), plot, pixels);
      notes.add(
          new Drawing.Note(
              (look.reversed() ? "Negative" : "Positive")
                  + " to the right, "
                  + (Figures.brief(Math.abs(wiggles.swing())) + " " + quantity.unit()).strip()
                  + " per spacing, clipped at "
                  + Figures.brief(look.clip()),
              false));
      notes.addAll(thinned(wiggles.stride(plot), "wiggle"));
    }
    return new Picture(pixels, plot, bars, notes);
  }

  private static List<Drawing.Note> thinned(int stride, String what) {
    return stride == 1
        ? List.of()
        : List.of(new Drawing.Note("1 " + what + " in " + stride + " drawn", false));
  }

  private static Legend.Bar blend(int[] pixels, Blended second, Plane plane, Plot plot) {
    Quantity quantity = ((Volume) second.layer().data()).quantity();
    ColourScale scale = ((VolumeStyle) second.layer().style()).scale();
    int[] over =
        DensityRaster.paint(second.columns(), plane, Interpolator.of(quantity, false), scale, plot);
    Arrays.setAll(pixels, k -> second.blend().apply(pixels[k], over[k]));
    return new Legend.Bar(quantity.label(), scale);
  }
}
