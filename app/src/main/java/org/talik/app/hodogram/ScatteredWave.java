package org.talik.app.hodogram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.processing.polarization.Sensor;
import org.talik.processing.ray.Leg;

/** A diffractor's predicted curve, or the line through its picks. */
record ScatteredWave(Diffractor diffractor, WaveMode mode, WaveSpeeds speeds, boolean picked)
    implements Guide {
  @Override
  public String label() {
    return diffractor.name() + ", " + mode.label() + (picked ? " picks" : " curve");
  }

  @Override
  public double timeAt(Station station) {
    Sensor sensor = station.recorded();
    return sensor
        .source()
        .flatMap(
            source ->
                sensor
                    .receiver()
                    .map(
                        receiver ->
                            delayOf(station, source, receiver)
                                + (picked
                                    ? betweenPicks(source, receiver)
                                    : Leg.scatteredTime(
                                        speeds, mode, source, diffractor.position(), receiver))))
        .orElse(Double.NaN);
  }

  @Override
  public Optional<Vector3D> travelAt(Station station) {
    return station
        .recorded()
        .receiver()
        .filter(
            at ->
                !mode.shearOut()
                    && diffractor.location() != null
                    && !diffractor.location().ambiguous())
        .map(at -> Leg.between(speeds, false, diffractor.position(), at).arriving());
  }

  /** The diffractor tool times raw levels on their direct wave; this undoes that. */
  private double delayOf(Station station, Point3 source, Point3 receiver) {
    return station.raw()
        ? DIRECT_WAVE.timeAt(station) - Leg.between(speeds, false, source, receiver).time()
        : 0;
  }

  /** From the two nearest picks of this shot that the receiver lies between. */
  private double betweenPicks(Point3 source, Point3 receiver) {
    List<EventPick> picks =
        diffractor.picks().stream()
            .filter(pick -> pick.mode() == mode && pick.source().distanceTo(source) < 1)
            .sorted(Comparator.comparingDouble(pick -> pick.receiver().distanceTo(receiver)))
            .toList();
    for (EventPick near : picks) {
      double back = near.receiver().distanceTo(receiver);
      if (back < 0.1) {
        return near.time();
      }
      for (EventPick far : picks) {
        double on = far.receiver().distanceTo(receiver);
        if (far.gather().equals(near.gather())
            && back + on < 1.005 * near.receiver().distanceTo(far.receiver())) {
          return (on * near.time() + back * far.time()) / (back + on);
        }
      }
    }
    return Double.NaN;
  }
}
