package org.talik.app.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.model.log.Spread;
import org.talik.model.log.Zones;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;
import org.talik.processing.log.UnitStatistics;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Sums up the logs in each unit, and finds what each contact reflects. */
final class StatisticsTask extends LogTask {
  private static final String PRODUCT = "Density × velocity";

  private final ComboBox<String> units = names("Units", Zones::namesIn, (well, name) -> true);
  private final ComboBox<String> density =
      names(
          "Density",
          well -> after(NONE, Log.namesIn(well)),
          (well, name) -> isMain(well, name, LogUnits.Kind.DENSITY, LogUnits::isDensity));
  private final ComboBox<String> velocity =
      names(
          "Velocity or sonic",
          well -> after(NONE, Log.namesIn(well)),
          (well, name) -> isMain(well, name, LogUnits.Kind.SONIC, LogUnits::isVelocityOrSlowness));
  private final ComboBox<String> impedance =
      names(
          "Impedance",
          well -> after(PRODUCT, Log.namesIn(well)),
          (well, name) -> name.matches("(?i)(acoustic.)?impedance|ai|ip"));
  private final NumberField window = number("Average over (m)", 1);
  private final ComboBox<String> other =
      names(
          "Also",
          well -> after(NONE, Log.namesIn(well)),
          (well, name) -> name.matches("(?i)[es]?c?gr|gamma.*"));

  StatisticsTask() {
    super("Statistics per unit");
    window.visibleProperty().bind(impedance.valueProperty().isEqualTo(PRODUCT));
    form.note(
        "R is the reflection coefficient at the top of a unit, from the mean impedances on either side. The exported table holds every log.");
  }

  @Override
  String resultName() {
    return "";
  }

  @Override
  Job job() {
    String division = chosen(units, "tops or intervals to divide it by");
    List<String> names = List.of(density.getValue(), velocity.getValue(), other.getValue());
    String product = impedance.getValue();
    double length = window.isVisible() ? window.required("the length to average over") : 0;
    return (well, progress) -> {
      List<Log> logs =
          names.stream()
              .filter(name -> !name.equals(NONE))
              .distinct()
              .map(name -> Log.required(well, name))
              .toList();
      Log impedances =
          !product.equals(PRODUCT)
              ? Log.required(well, product)
              : names.subList(0, 2).contains(NONE)
                  ? null
                  : UnitStatistics.impedance(
                      Log.required(well, names.get(0)),
                      Log.required(well, names.get(1)),
                      length,
                      progress);
      if (logs.isEmpty() && impedances == null) {
        throw new IllegalArgumentException("Choose at least one log.");
      }
      return outcome(well, division, logs, impedances);
    };
  }

  private static boolean isMain(
      Well well, String name, LogUnits.Kind kind, Predicate<LogCurve> unit) {
    List<String> intervals =
        well.intervalLogs().stream()
            .map(IntervalLog::name)
            .filter(log -> hasUnit(well, log, unit))
            .toList();
    Optional<String> curve =
        LogUnits.find(well, kind)
            .filter(found -> Log.of(found).kind() == Log.Kind.CONTINUOUS)
            .map(LogCurve::name);
    return curve
        .map(name::equals)
        .orElseGet(
            () -> intervals.isEmpty() ? hasUnit(well, name, unit) : intervals.contains(name));
  }

  private static Outcome outcome(
      Well well, String division, List<Log> logs, @Nullable Log impedance) {
    List<Interval> zones = Zones.of(well, division);
    List<UnitStatistics> rows = UnitStatistics.of(zones, logs, impedance);
    List<Log> shown = Stream.concat(logs.stream(), Stream.ofNullable(impedance)).toList();
    Scale depths = Tracks.depths(shown);
    List<Plot> tracks = new ArrayList<>();
    List<String> columns = new ArrayList<>(List.of("Unit", "Top (m)", "Base (m)"));
    for (Log log : shown) {
      columns.addAll(List.of(Tracks.label(log), "SD"));
      List<Interval> means =
          zones.stream()
              .map(
                  zone ->
                      new Interval(
                          zone.top(), zone.base(), "", log.over(zone.top(), zone.base()).mean()))
              .toList();
      Log stepped = Log.of(new IntervalLog(log.name(), log.unit(), true, means));
      tracks.add(
          Tracks.of(
              depths,
              List.of(
                  new Tracks.Series("Log", log, Tracks.BEFORE),
                  new Tracks.Series("Mean of the unit", stepped, 0))));
    }
    if (impedance != null) {
      columns.add("R at top");
      tracks.add(reflections(rows, depths));
    }
    String summary =
        rows.stream()
            .filter(row -> Double.isFinite(row.reflection()))
            .max(Comparator.comparingDouble(row -> Math.abs(row.reflection())))
            .map(
                row ->
                    "The strongest contact is the top of %s at %s, which reflects %s."
                        .formatted(
                            row.unit().label(),
                            Figures.fixed(row.unit().top(), 1) + " m",
                            Figures.fixed(row.reflection(), 3)))
            .orElse(
                impedance == null
                    ? "Reflection coefficients need an impedance, or a density and a velocity."
                    : "No two units in contact both have an impedance.");
    int[] decimals = shown.stream().mapToInt(StatisticsTask::decimalsOf).toArray();
    Outcome outcome =
        Outcome.of(summary, logs, tracks)
            .withTable(
                new Outcome.Table(
                    well.name() + ": " + division,
                    columns,
                    rows.stream().map(row -> cells(row, decimals)).toList(),
                    file -> {
                      List<Log> all =
                          Log.namesIn(well).stream()
                              .flatMap(name -> Log.in(well, name).stream())
                              .filter(
                                  log -> impedance == null || !log.name().equals(impedance.name()))
                              .toList();
                      UnitStatistics.write(
                          file,
                          well.name(),
                          UnitStatistics.of(zones, all, impedance),
                          all,
                          impedance);
                    }));
    for (Log log : shown) {
      List<Spread> spreads =
          zones.stream()
              .map(zone -> log.over(zone.top(), zone.base()))
              .filter(spread -> spread.count() > 0)
              .toList();
      long partial = spreads.stream().filter(spread -> spread.coverage() < 0.5).count();
      outcome =
          outcome
              .warningIf(spreads.isEmpty(), log.reach() + " does not overlap any of the units.")
              .warningIf(
                  partial > 0,
                  log.name()
                      + " covers less than half of "
                      + Numbers.count(partial, "unit")
                      + ", marked *.");
    }
    return outcome;
  }

  /** Enough for four digits of a log's usual value. */
  private static int decimalsOf(Log log) {
    double size =
        IntStream.range(0, log.count())
            .mapToDouble(i -> Math.abs(log.value(i)))
            .average()
            .orElse(0);
    return size > 0 ? Math.max(0, 3 - (int) Math.floor(Math.log10(size))) : 0;
  }

  private static List<String> cells(UnitStatistics row, int[] decimals) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                row.unit().label(),
                Figures.fixed(row.unit().top(), 1),
                Figures.fixed(row.unit().base(), 1)));
    List<Spread> spreads =
        Stream.concat(row.logs().stream(), Stream.ofNullable(row.impedance())).toList();
    for (int k = 0; k < spreads.size(); k++) {
      Spread spread = spreads.get(k);
      cells.add(
          spread.count() == 0
              ? "–"
              : Figures.fixed(spread.mean(), decimals[k]) + (spread.coverage() < 0.5 ? "*" : ""));
      cells.add(spread.count() < 2 ? "–" : Figures.fixed(spread.deviation(), decimals[k]));
    }
    if (row.impedance() != null) {
      cells.add(Double.isNaN(row.reflection()) ? "–" : Figures.fixed(row.reflection(), 3));
    }
    return cells;
  }

  private static Plot reflections(List<UnitStatistics> rows, Scale depths) {
    List<UnitStatistics> contacts =
        rows.stream().filter(row -> Double.isFinite(row.reflection())).toList();
    Scale scale =
        Scale.around(
            "Reflection coefficient",
            contacts.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.reflection(), -row.reflection())),
            false);
    return Plot.of(
            scale,
            depths,
            (ink, frame, theme) -> {
              frame.ruleAtX(ink, 0, Nib.solid(theme.edge(), 1));
              contacts.forEach(
                  row ->
                      frame.curve(
                          ink,
                          new double[] {0, row.reflection()},
                          new double[] {row.unit().top(), row.unit().top()},
                          Nib.solid(Key.series(row.reflection() > 0 ? 2 : 3, theme), 2.5)));
            })
        .withXOnTop()
        .withKeys(
            theme ->
                List.of(
                    new Key("Impedance rises", Key.series(2, theme)),
                    new Key("Impedance falls", Key.series(3, theme))));
  }
}
