package org.talik.app.log;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import javafx.scene.control.ComboBox;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.model.well.LogUnits;
import org.talik.processing.log.Conversions;
import org.talik.processing.log.LineFit;
import org.talik.processing.log.Pairs;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Compares measurements on core with a log, and shifts them onto it. */
final class CoreTask extends LogTask {
  private static final double FARTHEST_SHIFT = 5;

  private final ComboBox<String> core = names("Core", Log::namesIn, (well, name) -> isCore(name));
  private final ComboBox<String> log =
      names(
          "Log",
          Log::namesIn,
          (well, name) -> !isCore(name) && hasUnit(well, name, LogUnits::isDensity));
  private final NumberField window = number("Log window (m)", 1);
  private final ComboBox<Boolean> search =
      choice("Depth shift", List.of(false, true), best -> best ? "Best within 5 m" : "Typed");
  private final NumberField shift = number("Core down by (m)", 0);

  CoreTask() {
    super("Core against log");
    shift.visibleProperty().bind(search.valueProperty().isEqualTo(false));
    form.note(
        "The log is averaged around each sample and put in the core's unit. Adding the curve keeps the core at its shifted depths.");
  }

  @Override
  String resultName() {
    return nameAfter(core, "SHIFTED");
  }

  @Override
  boolean suitsOtherWells() {
    return false;
  }

  @Override
  Job job() {
    String coreName = chosen(core, "logs");
    String logName = chosen(log, "logs");
    if (coreName.equals(logName)) {
      throw new IllegalArgumentException(
          "Choose core measurements and a different log to compare them with.");
    }
    double length = window.required("the window");
    double typed = search.getValue() ? Double.NaN : shift.required("the shift");
    return (well, progress) -> {
      Log samples = Log.required(well, coreName);
      Log curve = Conversions.to(Log.required(well, logName), samples.unit());
      double moved =
          Double.isNaN(typed)
              ? Pairs.bestShift(samples, curve, length, FARTHEST_SHIFT, progress)
              : typed;
      Log shifted = samples.shifted(moved);
      Pairs pairs = Pairs.required(shifted, curve, length);
      String summary =
          "The log reads %s %s than the core, with an RMS difference of %s.%s"
              .formatted(
                  Numbers.format(Math.abs(pairs.bias()), 2) + " " + samples.unit(),
                  pairs.bias() < 0 ? "less" : "more",
                  Numbers.format(pairs.rmsDifference(), 2),
                  moved == 0
                      ? ""
                      : " The core is moved "
                          + amount(Math.abs(moved), moved < 0 ? "m up." : "m down."));
      Plot track =
          Tracks.of(
              Tracks.depths(List.of(shifted, curve)),
              List.of(
                  new Tracks.Series(logName, curve, 0), new Tracks.Series(coreName, shifted, 1)));
      Plot chart = chart(pairs, samples, curve);
      return Outcome.of(
              summary,
              samples.kind() == Log.Kind.CONTINUOUS ? List.of(samples, curve) : List.of(curve),
              List.of(track))
          .withDetail(depth -> chart)
          .giving(
              shifted, coreName + " shifted down by " + amount(moved, "m") + " to match " + logName)
          .warningIf(
              pairs.count() < samples.count(),
              logName
                  + " has no value at "
                  + Numbers.count(samples.count() - pairs.count(), "sample")
                  + " of "
                  + coreName
                  + ".");
    };
  }

  private static Plot chart(Pairs pairs, Log core, Log log) {
    Function<Log, Scale> scale =
        one ->
            Scale.around(
                Tracks.label(one),
                DoubleStream.concat(Arrays.stream(pairs.reference()), Arrays.stream(pairs.log())),
                false);
    LineFit line = pairs.fit();
    return Tracks.scatter(scale.apply(core), scale.apply(log), pairs.reference(), pairs.log())
        .adding(
            (ink, frame, theme) -> {
              double[] ends = {frame.x().low(), frame.x().high()};
              frame.curve(ink, ends, ends, Nib.dashed(theme.faintText(), 1));
              frame.curve(
                  ink,
                  ends,
                  Arrays.stream(ends).map(line::at).toArray(),
                  Nib.solid(Key.series(0, theme), 1.5));
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Equal", theme.faintText()),
                    new Key("Least squares", Key.series(0, theme))))
        .titled(
            Numbers.count(pairs.count(), "pair")
                + (Double.isNaN(line.correlation())
                    ? ""
                    : ", r = " + Figures.fixed(line.correlation(), 3)));
  }
}
