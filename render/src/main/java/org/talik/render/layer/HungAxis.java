package org.talik.render.layer;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VerticalAxis;
import org.talik.render.drawing.Drawing;
import org.talik.render.text.Figures;

/** A trace's axis as it hangs in the scene. */
public record HungAxis(VerticalAxis axis, Hanging hanging) {
  int last() {
    return axis.sampling().count() - 1;
  }

  double elevationAt(double index) {
    return hanging.elevationAt(axis, index);
  }

  double height() {
    return elevationAt(0) - elevationAt(last());
  }

  int nearestIndex(double elevation) {
    return (int) Math.max(0, Math.min(last(), Math.round(hanging.indexAt(axis, elevation))));
  }

  /** The ends, and the indices between at which the velocity changes and a mesh needs a row. */
  double[] bends() {
    DoubleStream knots =
        axis.domain() == Domain.TIME
            ? Arrays.stream(hanging.velocity().twoWaySeconds())
                .map(axis.sampling()::indexOf)
                .filter(index -> index > 0 && index < last())
            : DoubleStream.empty();
    double[] bends = DoubleStream.concat(knots, DoubleStream.of(0, last())).sorted().toArray();
    // A velocity log can have more knots than there are samples to place.
    return bends.length > last() + 1
        ? IntStream.rangeClosed(0, last()).asDoubleStream().toArray()
        : bends;
  }

  /** Such as "152 ms". */
  public String label(int index) {
    return Figures.fixed(axis.displayValueAt(index), 6).replaceFirst("\\.?0+$", "")
        + " "
        + axis.displayUnit();
  }

  /** The level of a pick at an elevation, held within the trace. */
  double levelAt(double elevation) {
    return axis.sampling().valueAt(Math.max(0, Math.min(last(), hanging.indexAt(axis, elevation))));
  }

  Drawing.Note note() {
    return note(axis.domain(), hanging);
  }

  static Drawing.Note note(Domain domain, Hanging hanging) {
    String datum = "a datum at " + Figures.brief(hanging.datumElevation()) + " m";
    return new Drawing.Note(
        domain == Domain.TIME
            ? "two-way time hung from " + datum + "; velocity: " + hanging.velocity().name()
            : "depth below " + datum,
        false);
  }
}
