package org.talik.model.format.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.talik.model.crs.SourceFrame;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.LengthUnit;

/** Turns the values of a horizon file into levels, and hangs them. */
final class Levels {
  private final LevelKind kind;
  private final boolean negated;
  private final LengthUnit unit;
  private final Hanging hanging;
  private final List<String> assumptions = new ArrayList<>();
  private final boolean datumGiven;

  Levels(
      LevelKind kind,
      boolean negativeDown,
      SourceFrame frame,
      HorizonChoices choices,
      Project project) {
    this.kind = kind;
    negated = negativeDown && kind != LevelKind.ELEVATION;
    unit =
        Objects.requireNonNullElse(
            frame.verticalUnit(),
            Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE));
    datumGiven = choices.datum() != null;
    Hanging standard = kind == LevelKind.NANOSECONDS ? Hanging.RADAR : Hanging.DEFAULT;
    List<Layer> seismic =
        HorizonDraft.seismicIn(project, kind.domain()).stream()
            .filter(
                layer ->
                    kind.domain() != Domain.TIME
                        || TimeScale.of(layer.hanging()) == TimeScale.of(standard))
            .toList();
    String meaning = "Its values are read as " + kind.label().toLowerCase(Locale.ROOT);
    assumptions.add(
        meaning
            + (kind.domain() == Domain.DEPTH ? ", in " + unit.symbol() : "")
            + (negated ? ", written negative downward." : "."));
    if (kind.domain() == Domain.TIME && !seismic.isEmpty()) {
      hanging = seismic.get(0).hanging();
      assumptions.add("Its times hang as the project's time data does.");
    } else {
      Double velocity = choices.velocity();
      double usual = seismic.isEmpty() ? 0 : seismic.get(0).hanging().datumElevation();
      hanging =
          new Hanging(
              Objects.requireNonNullElse(choices.datum(), usual),
              velocity == null || TimeScale.ofVelocity(velocity) != TimeScale.of(standard)
                  ? standard.velocity()
                  : VelocityModel.constant(velocity));
      if (kind == LevelKind.DEPTH && !datumGiven) {
        assumptions.add(
            "Its depths count from "
                + (seismic.isEmpty()
                    ? "zero elevation."
                    : "the datum of the project's depth data."));
      }
    }
  }

  List<String> assumptions() {
    return assumptions;
  }

  /** Depths that lie on a layer count from its datum, unless another was given. */
  PickSet applyTo(PickSet values) {
    boolean free = values.carrier().layerId().isEmpty();
    Carrier carrier = free ? new Carrier("", kind.domain(), hanging) : values.carrier();
    double datum = carrier.hanging().datumElevation();
    float[] levels = new float[values.levels().length];
    for (int station = 0; station < levels.length; station++) {
      double value = negated ? -values.levels()[station] : values.levels()[station];
      levels[station] =
          (float)
              switch (kind) {
                case MILLISECONDS -> value / 1000;
                case SECONDS -> value;
                case NANOSECONDS -> value / 1e9;
                case DEPTH ->
                    value * unit.metres() + (datumGiven ? datum - hanging.datumElevation() : 0);
                case ELEVATION -> datum - value * unit.metres();
              };
    }
    return new PickSet(
        carrier,
        values.stations(),
        levels,
        values.confidence(),
        values.parents(),
        values.flags(),
        values.attributes());
  }
}
