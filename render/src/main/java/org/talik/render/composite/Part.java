package org.talik.render.composite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.section.Composite;
import org.talik.model.seismic.Domain;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ScaledStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.layer.CellColours;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.Projected;
import org.talik.render.section.ProjectedTraces;
import org.talik.render.text.Figures;

/**
 * A member of a composite that lies under its line.
 *
 * @param remark how far off the line it was projected from; empty if it lies on it
 */
record Part(Composite.Member member, Layer layer, Projected data, String remark) {
  /** A layer's range may have changed since its look was chosen. */
  Composite.Look look() {
    return ProjectedTraces.looksOf(layer).contains(member.look())
        ? member.look()
        : Composite.Look.COLOUR;
  }

  /** The amplitude that is black, or that deflects a wiggle by one spacing. */
  double swing() {
    ColourScale own = ((ScaledStyle) layer.style()).scale();
    return Math.max(-own.min(), own.max()) / member.gain();
  }

  ColourScale scale() {
    return look() == Composite.Look.COLOUR
        ? ((ScaledStyle) layer.style()).scale()
        : new ColourScale("grey", signed() ? -swing() : 0, swing(), false, true);
  }

  /** False for an envelope, whose grey runs from white at zero. */
  boolean signed() {
    return ((ScaledStyle) layer.style()).scale().min() < 0;
  }

  /** Wiggles have none. */
  Optional<Legend.Bar> bar() {
    Quantity quantity =
        data instanceof ProjectedTraces traces
            ? traces.quantity()
            : ((CellSection) layer.data())
                .property(((CellStyle) layer.style()).property())
                .quantity();
    return look() == Composite.Look.WIGGLES
        ? Optional.empty()
        : Optional.of(new Legend.Bar(quantity.label(), scale()));
  }

  /** Alike bars are shown once; those that only share a title take their layers' names. */
  static List<Legend.Bar> bars(List<Part> parts) {
    List<Legend.Bar> all = parts.stream().flatMap(part -> part.bar().stream()).distinct().toList();
    Map<Legend.Bar, Legend.Bar> named = new LinkedHashMap<>();
    for (Part part : parts) {
      part.bar()
          .ifPresent(
              bar ->
                  named.putIfAbsent(
                      bar,
                      all.stream().filter(other -> other.title().equals(bar.title())).count() > 1
                          ? new Legend.Bar(bar.title() + ", " + part.layer.name(), bar.scale())
                          : bar));
    }
    return List.copyOf(named.values());
  }

  /** None for traces. */
  Stream<CellColours> cellColours() {
    return layer.data() instanceof CellSection section
        ? Stream.of(new CellColours(section, (CellStyle) layer.style()))
        : Stream.empty();
  }

  List<Drawing.Note> notes() {
    List<Drawing.Note> notes = new ArrayList<>();
    if (!remark.isEmpty()) {
      notes.add(new Drawing.Note(layer.name() + ": " + remark, true));
    }
    if (Carriers.of(layer).orElseThrow().domain() == Domain.TIME) {
      notes.add(
          new Drawing.Note(
              layer.name()
                  + ": time hung from "
                  + Figures.brief(layer.hanging().datumElevation())
                  + " m by "
                  + layer.hanging().velocity().name(),
              false));
    }
    return notes;
  }

  /** How its wiggles are to be read at a zoom. */
  Optional<Drawing.Note> wiggleNote(PixelGrid grid) {
    if (look() != Composite.Look.WIGGLES || !(data instanceof ProjectedTraces traces)) {
      return Optional.empty();
    }
    int stride = traces.wiggleStride(grid);
    return Optional.of(
        new Drawing.Note(
            layer.name()
                + ": peaks filled, "
                + Figures.brief(swing())
                + " per spacing"
                + (stride > 1 ? ", 1 wiggle in " + stride : ""),
            false));
  }
}
