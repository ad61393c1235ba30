package org.talik.app.tie;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.tie.WaveletChoice;

/** Number rows that the tie and the converted-wave tools share. */
public final class Rows {
  private Rows() {}

  /** A value shown in a smaller unit, such as seconds as milliseconds. */
  public static Bound<Double> scaled(Bound<Double> value, double factor) {
    return value.part(now -> now * factor, (now, shown) -> shown / factor);
  }

  /** A slider that previews as it moves, with the number beside it. */
  public static void slider(
      Form form,
      String title,
      String label,
      double min,
      double max,
      double step,
      Bound<Double> value) {
    Slider slider =
        Controls.slider(
            label, min, max, value.part(now -> now, (now, slid) -> Math.rint(slid / step) * step));
    slider.setBlockIncrement(step);
    NumberField field = Controls.number(label, 4, value);
    field.setPrefColumnCount(3);
    field.setMinWidth(58);
    form.row(title, slider, field);
    field.setMaxWidth(58);
  }

  /** The rows of a wavelet; only those of the chosen kind show. */
  public static void wavelet(
      Form form, List<WaveletChoice.Kind> kinds, Bound<WaveletChoice> wavelet) {
    form.row(
        "Kind",
        Controls.choice(
            "Wavelet",
            kinds,
            Rows::nameOf,
            wavelet.part(WaveletChoice::kind, WaveletChoice::withKind)));
    NumberField length =
        Controls.number(
            "Wavelet length",
            4,
            scaled(wavelet.part(WaveletChoice::length, WaveletChoice::withLength), 1000));
    form.row("Length (ms)", length);
    NumberField peak =
        Controls.number(
            "Peak frequency", 4, wavelet.part(WaveletChoice::peak, WaveletChoice::withPeak));
    form.row("Peak (Hz)", peak);
    TextField corners =
        Controls.text(
            "Corner frequencies",
            wavelet.part(
                now -> joined(now.corners()), (now, typed) -> now.withCorners(numbers(typed, 4))));
    form.row("Corners (Hz)", corners);
    TextField band =
        Controls.text(
            "Sweep band",
            wavelet.part(
                now -> joined(now.corners().subList(1, 3)),
                (now, typed) -> now.withBand(numbers(typed, 2).get(0), numbers(typed, 2).get(1))));
    form.row("Band (Hz)", band);
    NumberField sweep =
        Controls.number(
            "Sweep length", 4, wavelet.part(WaveletChoice::sweep, WaveletChoice::withSweep));
    form.row("Sweep (s)", sweep);
    wavelet.watch(
        now -> {
          peak.setVisible(now.kind() == WaveletChoice.Kind.RICKER);
          corners.setVisible(now.kind() == WaveletChoice.Kind.ORMSBY);
          band.setVisible(now.kind() == WaveletChoice.Kind.KLAUDER);
          sweep.setVisible(now.kind() == WaveletChoice.Kind.KLAUDER);
          length.setVisible(now.kind() != WaveletChoice.Kind.RICKER);
        });
  }

  public static String nameOf(WaveletChoice.Kind kind) {
    return switch (kind) {
      case RICKER -> "Ricker";
      case ORMSBY -> "Ormsby";
      case KLAUDER -> "Klauder";
      case STATISTICAL -> "From the spectrum";
      case EXTRACTED -> "Extracted at the well";
    };
  }

  /** Numbers parted by spaces, dashes, slashes or a comma and a space. */
  static List<Double> numbers(String typed) {
    return Arrays.stream(typed.strip().split(",?[-–/;\\s]+"))
        .filter(part -> !part.isEmpty())
        .map(
            part ->
                Numbers.parse(part)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "'" + part + "' is not a number. Part numbers by spaces.")))
        .toList();
  }

  private static List<Double> numbers(String typed, int count) {
    List<Double> numbers = numbers(typed);
    if (numbers.size() != count) {
      throw new IllegalArgumentException(
          "Give " + count + " frequencies, parted by dashes or spaces.");
    }
    return numbers;
  }

  private static String joined(List<Double> frequencies) {
    return frequencies.stream()
        .map(frequency -> Numbers.format(frequency, 4))
        .collect(Collectors.joining("-"));
  }
}
