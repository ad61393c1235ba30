package org.talik.app.converted;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.talik.model.tie.Contact;
import org.talik.processing.elastic.Medium;
import org.talik.processing.elastic.Zoeppritz;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** A contact's coefficients against the angle of incidence. */
final class ContactPlots {
  private static final List<String> NAMES =
      List.of("Reflected P", "Reflected S", "Transmitted P", "Transmitted S");
  private static final int STEPS = 900;

  private final Medium upper;
  private final Medium lower;
  private final double[] angles;
  private final List<List<Complex>> values;

  ContactPlots(Contact contact) {
    upper = mediumOf(contact.upper());
    lower = mediumOf(contact.lower());
    // The curves turn sharply at a critical angle, which may be only a few degrees.
    angles =
        DoubleStream.concat(
                IntStream.range(0, STEPS).mapToDouble(k -> 90.0 * k / STEPS),
                criticalAngles()
                    .flatMap(
                        critical ->
                            IntStream.rangeClosed(-100, 100)
                                .mapToDouble(k -> critical * (1 + k * Math.abs(k) * 5e-5))))
            .filter(angle -> angle < 90)
            .sorted()
            .toArray();
    values = Arrays.stream(angles).mapToObj(this::at).toList();
  }

  static Medium mediumOf(Contact.Rock rock) {
    return new Medium(rock.vp(), rock.vs(), rock.density());
  }

  Plot amplitudes(boolean magnitudes) {
    List<double[]> curves = curves(value -> magnitudes ? value.abs() : value.getReal());
    return plot(
            Scale.around(
                magnitudes ? "Magnitude" : "Real part",
                curves.stream().flatMapToDouble(Arrays::stream),
                false),
            curves)
        .titled("Displacement coefficients of an incident P wave")
        .withKeys(
            theme ->
                IntStream.range(0, NAMES.size())
                    .mapToObj(k -> new Key(NAMES.get(k), Key.series(k, theme)))
                    .toList());
  }

  Plot phases() {
    List<double[]> curves =
        curves(
            value ->
                value.abs() < 1e-9
                    ? Double.NaN
                    : Math.toDegrees(Math.atan2(value.getImaginary() + 0.0, value.getReal())));
    for (double[] phases : curves) {
      // A wrap or a change of sign is a jump, not a slope.
      for (int i = 1; i < phases.length; i++) {
        phases[i - 1] = Math.abs(phases[i] - phases[i - 1]) > 90 ? Double.NaN : phases[i - 1];
      }
    }
    return plot(Scale.linear("Phase (°)", -195, 195), curves);
  }

  /** The real parts at an angle, in a line. */
  String reading(double angle) {
    List<Complex> found = at(angle);
    return Figures.fixed(angle, 2)
        + "°: "
        + IntStream.range(0, NAMES.size())
            .mapToObj(k -> NAMES.get(k) + " " + Figures.fixed(found.get(k).getReal(), 4))
            .collect(Collectors.joining(", "));
  }

  String facts() {
    double critical = Zoeppritz.criticalDegrees(upper, lower);
    double shear = Zoeppritz.shearCriticalDegrees(upper, lower);
    return "Normal incidence reflects "
        + Figures.fixed(at(0).get(0).getReal(), 4)
        + ". "
        + (Double.isNaN(critical)
            ? "There is no critical angle."
            : "The critical angle is "
                + Figures.fixed(critical, 2)
                + "°"
                + (Double.isNaN(shear) ? "." : ", and " + Figures.fixed(shear, 2) + "° for S."));
  }

  private Plot plot(Scale y, List<double[]> curves) {
    return Plot.of(
        Scale.linear("Angle of incidence (°)", 0, 90),
        y,
        (ink, frame, theme) -> {
          frame.ruleAtY(ink, 0, Nib.solid(theme.edge(), 1));
          criticalAngles()
              .forEach(critical -> frame.ruleAtX(ink, critical, Nib.dashed(theme.faintText(), 1)));
          for (int k = curves.size() - 1; k >= 0; k--) {
            frame.curve(
                ink, angles, curves.get(k), Nib.solid(Key.series(k, theme), k < 2 ? 2 : 1.2));
          }
        });
  }

  private DoubleStream criticalAngles() {
    return DoubleStream.of(
            Zoeppritz.criticalDegrees(upper, lower), Zoeppritz.shearCriticalDegrees(upper, lower))
        .filter(Double::isFinite);
  }

  private List<Complex> at(double angle) {
    Zoeppritz split = Zoeppritz.at(upper, lower, angle);
    return List.of(split.rpp(), split.rps(), split.tpp(), split.tps());
  }

  private List<double[]> curves(ToDoubleFunction<Complex> part) {
    return IntStream.range(0, NAMES.size())
        .mapToObj(k -> values.stream().map(four -> four.get(k)).mapToDouble(part).toArray())
        .toList();
  }
}
