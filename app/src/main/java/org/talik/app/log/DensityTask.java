package org.talik.app.log;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.model.well.LogUnits;
import org.talik.processing.log.Conversions;
import org.talik.processing.log.CountCalibration;
import org.talik.processing.log.LineFit;
import org.talik.processing.log.Pairs;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Calibrates the counts of a gamma-gamma probe as density. */
final class DensityTask extends LogTask {
  private static final String FITTED = "Fit to core or a log";
  private static final String BLOCKS = "Fit to typed pairs";
  private static final String TYPED = "Type a and b";

  private final ComboBox<String> counts =
      names(
          "Counts",
          Log::namesIn,
          (well, name) ->
              name.matches("(?i).*(count|cps|ggd?|[ls]sd).*")
                  || hasUnit(
                      well, name, curve -> curve.unit().matches("(?i)cp[sm]|c/s|counts?.*")));
  private final ComboBox<String> source =
      choice("Calibration", List.of(FITTED, BLOCKS, TYPED), name -> name);
  private final ComboBox<String> known =
      names(
          "Known density", Log::namesIn, (well, name) -> hasUnit(well, name, LogUnits::isDensity));
  private final NumberField window = number("Count window (m)", 1);
  private final TextArea pairs = new TextArea();
  private final NumberField intercept = number("Intercept a", Double.NaN);
  private final NumberField slope = number("Slope b", Double.NaN);

  DensityTask() {
    super("Density from counts");
    pairs.setPromptText("Counts and g/cm3, a pair on each line");
    pairs.setPrefRowCount(5);
    pairs.setPrefColumnCount(10);
    pairs.setWrapText(true);
    watched(pairs, "Pairs", pairs.textProperty());
    Map.of(known, FITTED, window, FITTED, pairs, BLOCKS, intercept, TYPED, slope, TYPED)
        .forEach(
            (control, way) ->
                control.visibleProperty().bind(source.valueProperty().isEqualTo(way)));
    form.note(
        "Density in g/cm3 = a + b ln(counts). A calibration holds for one probe, energy window and hole size.");
  }

  @Override
  String resultName() {
    return "DENSITY";
  }

  @Override
  Job job() {
    String name = chosen(counts, "logs");
    if (source.getValue().equals(TYPED)) {
      CountCalibration typed =
          new CountCalibration(intercept.required("the intercept"), slope.required("the slope"));
      return (well, progress) -> outcome(Log.required(well, name), typed, List.of());
    }
    if (source.getValue().equals(BLOCKS)) {
      List<double[]> typed =
          pairs.getText().lines().filter(line -> !line.isBlank()).map(DensityTask::pairIn).toList();
      return (well, progress) ->
          fitted(
              Log.required(well, name),
              typed.stream().mapToDouble(pair -> pair[0]).toArray(),
              typed.stream().mapToDouble(pair -> pair[1]).toArray(),
              List.of());
    }
    String reference = chosen(known, "logs");
    double length = window.required("the window");
    return (well, progress) -> {
      Log log = Log.required(well, name);
      Log density = Conversions.to(Log.required(well, reference), "g/cm3");
      Pairs met = Pairs.required(density, log, length);
      return fitted(log, met.log(), met.reference(), List.of(density));
    };
  }

  private static double[] pairIn(String line) {
    double[] pair =
        Arrays.stream(line.strip().split(",?[\\s;]+", -1))
            .mapToDouble(cell -> Numbers.parse(cell).orElse(Double.NaN))
            .toArray();
    if (pair.length != 2 || !(pair[0] > 0 && pair[1] > 0)) {
      throw new IllegalArgumentException(
          "'"
              + line.strip()
              + "' is not counts and a density, both above zero and with a space between.");
    }
    return pair;
  }

  private static Outcome fitted(
      Log counts, double[] measured, double[] densities, List<Log> reference) {
    CountCalibration calibration = CountCalibration.fit(measured, densities);
    LineFit line =
        LineFit.leastSquares(Arrays.stream(measured).map(Math::log).toArray(), densities);
    DoubleSummaryStatistics range =
        Arrays.stream(measured).filter(value -> value > 0).summaryStatistics();
    double margin = Math.pow(range.getMax() / range.getMin(), 0.2);
    long beyond =
        IntStream.range(0, counts.count())
            .filter(
                i ->
                    counts.value(i) * margin < range.getMin()
                        || counts.value(i) > margin * range.getMax())
            .count();
    Plot chart =
        Tracks.scatter(
                Scale.around(Tracks.label(counts), Arrays.stream(measured), true),
                Scale.around("Known density (g/cm3)", Arrays.stream(densities), false),
                measured,
                densities)
            .adding(
                (ink, frame, theme) -> {
                  double[] ends = {frame.x().low(), frame.x().high()};
                  frame.curve(
                      ink,
                      ends,
                      Arrays.stream(ends).map(calibration::densityAt).toArray(),
                      Nib.solid(Key.series(0, theme), 1.5));
                })
            .titled(
                "%s, r = %s, misfit %s"
                    .formatted(
                        Numbers.count(line.count(), "pair"),
                        Numbers.format(line.correlation(), 3),
                        Numbers.format(line.misfit(), 2) + " g/cm3"));
    return outcome(counts, calibration, reference)
        .withDetail(depth -> chart)
        .warningIf(
            Math.abs(line.correlation()) < 0.7,
            "The densities follow the counts of "
                + counts.name()
                + " poorly; check the logs and their depths.")
        .warningIf(
            beyond > counts.count() / 10,
            Math.round(100.0 * beyond / counts.count())
                + " % of "
                + counts.name()
                + " lies well beyond the calibrated counts, so it is extrapolated.");
  }

  private static Outcome outcome(Log counts, CountCalibration calibration, List<Log> reference) {
    Log density = calibration.apply(counts, "Density");
    String equation =
        "%s %s %s ln(%s)"
            .formatted(
                Numbers.format(calibration.intercept(), 5),
                calibration.slope() < 0 ? "-" : "+",
                Numbers.format(Math.abs(calibration.slope()), 5),
                counts.name());
    Scale depths = Tracks.depths(List.of(counts));
    List<Tracks.Series> series =
        Stream.concat(
                Stream.of(new Tracks.Series("From counts", density, 0)),
                reference.stream().map(log -> new Tracks.Series(log.name(), log, 1)))
            .toList();
    return Outcome.of(
            "Density = " + equation,
            List.of(counts),
            List.of(Tracks.of(depths, counts, Tracks.BEFORE), Tracks.of(depths, series)))
        .giving(density, equation)
        .warningIf(
            calibration.slope() >= 0,
            "Density rises with "
                + counts.name()
                + " here, but a gamma-gamma probe counts less in denser rock.")
        .warningIf(
            density.count() < counts.count(),
            counts.name()
                + " is zero or less at "
                + Numbers.count(counts.count() - density.count(), "depth")
                + ", left empty.");
  }
}
