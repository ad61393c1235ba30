package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.file.Omissible;
import org.talik.model.seismic.Component;
import org.talik.model.survey.Require;
import org.talik.processing.response.PoleZero;

/**
 * A geophone, a string of them, a borehole chain or a hydrophone.
 *
 * @param naturalHz for a hydrophone, the corner of its first-order low cut
 * @param sensitivity volts for 1 m/s, or for 1 Pa, of the whole string
 * @param reversed the components whose polarity is the opposite of their label's
 * @param ringHz for each level of a chain from the top, where its horizontals resonate against the
 *     clamp; the vertical does so an octave higher
 * @param spins whether it turns freely between moves, so that nobody knows which way it points
 */
public record Sensor(
    String name,
    @Omissible String about,
    @Shown("Kind") Kind kind,
    @Shown(value = "Natural frequency", unit = "Hz") double naturalHz,
    @Omissible @Shown(value = "Damping", unit = "of critical") double damping,
    @Shown(value = "Sensitivity", unit = "V per m/s") double sensitivity,
    @Omissible @Shown("Reversed polarity") List<Component> reversed,
    @Omissible @Shown("Elements in the string") int elements,
    @Omissible @Shown("Levels") int levels,
    @Omissible @Shown(value = "Spacing", unit = "m") double spacing,
    @Omissible @Shown(value = "Levels ring at", unit = "Hz") List<Double> ringHz,
    @Omissible @Shown(value = "Damping of the ringing", unit = "of critical") double ringDamping,
    @Omissible @Shown("Spins between moves") boolean spins,
    @Omissible List<String> assumed)
    implements Instrument {
  public Sensor {
    Require.positive("the natural frequency", naturalHz);
    Require.within("the damping", damping, kind == Kind.HYDROPHONE ? 0 : 0.05, 10);
    Require.positive("the sensitivity", sensitivity);
    Require.within("the number of elements", elements, 0, 100);
    Require.within("the number of levels", levels, 0, 1000);
    Require.within("the spacing", spacing, levels > 1 ? 0.01 : 0, 1000);
    Require.that(
        ringHz.isEmpty() || ringHz.size() == levels,
        "give one ringing frequency for each of the {} levels",
        levels);
    ringHz.forEach(hz -> Require.positive("a ringing frequency", hz));
    Require.within("the damping of the ringing", ringDamping, ringHz.isEmpty() ? 0 : 0.01, 10);
  }

  /** What it measures. */
  public enum Kind {
    GEOPHONE,
    THREE_COMPONENT,
    HYDROPHONE
  }

  public List<Component> components() {
    return switch (kind) {
      case GEOPHONE -> List.of(Component.SINGLE);
      case THREE_COMPONENT -> List.of(Component.VERTICAL, Component.H1, Component.H2);
      case HYDROPHONE -> List.of(Component.PRESSURE);
    };
  }

  /** Volts for ground velocity, or for pressure. */
  public PoleZero response() {
    return kind == Kind.HYDROPHONE
        ? PoleZero.lowCut(naturalHz, 1).times(sensitivity)
        : PoleZero.geophone(naturalHz, damping, sensitivity);
  }

  /** The response of one component at a level of a chain, counted from 1, with its ringing. */
  public PoleZero response(int level, Component component) {
    if (level < 1 || level > ringHz.size()) {
      return response();
    }
    boolean across = component == Component.H1 || component == Component.H2;
    return response()
        .then(PoleZero.resonance(ringHz.get(level - 1) * (across ? 1 : 2), ringDamping));
  }

  /** What a string passes of a wave with so many cycles a metre along it. */
  public double stringGain(double wavenumber) {
    if (elements < 2) {
      return 1;
    }
    // sin(n x) / sin(x), by a recurrence that has no singular points.
    double twice = 2 * Math.cos(Math.PI * wavenumber * spacing);
    double before = 1;
    double sum = twice;
    for (int n = 2; n < elements; n++) {
      double next = twice * sum - before;
      before = sum;
      sum = next;
    }
    return sum / elements;
  }

  /** A geophone with one component counts as vertical. */
  public boolean isReversed(Component component) {
    return reversed.contains(component == Component.SINGLE ? Component.VERTICAL : component);
  }
}
