package org.talik.processing.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.log.Log;
import org.talik.model.log.Spread;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.LogUnits;

/**
 * The logs of one unit, and the contact at its top.
 *
 * @param logs in the order they were given
 * @param reflection the coefficient at normal incidence for a wave that comes down onto the unit,
 *     from the mean impedances; NaN if no unit with an impedance lies directly above
 */
public record UnitStatistics(
    Interval unit, List<Spread> logs, @Nullable Spread impedance, double reflection) {
  /** Tables round their depths, so units this near in metres are in contact. */
  private static final double TOUCHING = 0.051;

  /** Statistics for units that are in order from the top down. */
  public static List<UnitStatistics> of(
      List<Interval> units, List<Log> logs, @Nullable Log impedance) {
    List<UnitStatistics> rows = new ArrayList<>();
    double above = Double.NaN;
    double contact = Double.NaN;
    for (Interval unit : units) {
      Spread inside = impedance == null ? null : impedance.over(unit.top(), unit.base());
      double mean = inside != null && inside.mean() > 0 ? inside.mean() : Double.NaN;
      rows.add(
          new UnitStatistics(
              unit,
              logs.stream().map(log -> log.over(unit.top(), unit.base())).toList(),
              inside,
              Math.abs(unit.top() - contact) <= TOUCHING
                  ? (mean - above) / (mean + above)
                  : Double.NaN));
      above = mean;
      contact = unit.base();
    }
    return rows;
  }

  /**
   * Density times velocity in g/cm3·km/s, which is 10⁶ kg/m²s.
   *
   * @param velocity a velocity or a slowness in any known unit
   * @param window continuous curves are first averaged over this many metres, the velocity by
   *     travel time; zero for not at all
   */
  public static Log impedance(Log density, Log velocity, double window, Progress progress) {
    Log heavy =
        smoothed(
            Conversions.to(Conversions.checked(density, LogUnits::density), "g/cm3"),
            window,
            LogFilters.Mean.ARITHMETIC,
            progress);
    Log fast =
        smoothed(
            Conversions.to(Conversions.checked(velocity, LogUnits::velocity), "km/s"),
            window,
            LogFilters.Mean.HARMONIC,
            progress);
    Log index = Formula.indexOf(List.of(heavy, fast));
    Log product =
        index.mapped(
            "Impedance", "g/cm3·km/s", i -> heavy.at(index.depth(i)) * fast.at(index.depth(i)));
    if (product.count() == 0) {
      throw new IllegalArgumentException(
          density.reach()
              + " and "
              + velocity.reach()
              + " do not overlap, so there is no impedance.");
    }
    return product;
  }

  /** Writes a row for each unit, with six columns for each log. */
  public static void write(
      Path file, String well, List<UnitStatistics> rows, List<Log> logs, @Nullable Log impedance)
      throws BadFileException {
    List<String> header = new ArrayList<>(List.of("well", "unit", "top (m)", "base (m)"));
    Stream.concat(logs.stream(), Stream.ofNullable(impedance))
        .forEach(
            log -> {
              Stream.of("mean", "sd", "min", "max")
                  .forEach(
                      figure ->
                          header.add(
                              CsvFile.text(
                                  new Quantity(log.name() + " " + figure, log.unit()).label())));
              Stream.of(" samples", " coverage")
                  .forEach(figure -> header.add(CsvFile.text(log.name() + figure)));
            });
    header.add("reflection coefficient at top");
    CsvFile.write(file, header, rows.stream().map(row -> row.cells(well)));
  }

  private List<String> cells(String well) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                CsvFile.text(well),
                CsvFile.text(unit.label()),
                CsvFile.number(unit.top(), 3),
                CsvFile.number(unit.base(), 3)));
    Stream.concat(logs.stream(), Stream.ofNullable(impedance))
        .forEach(
            spread -> {
              DoubleStream.of(spread.mean(), spread.deviation(), spread.min(), spread.max())
                  .forEach(value -> cells.add(CsvFile.significant(value, 6)));
              cells.add(Integer.toString(spread.count()));
              cells.add(CsvFile.number(spread.coverage(), 3));
            });
    cells.add(CsvFile.number(reflection, 5));
    return cells;
  }

  private static Log smoothed(Log log, double window, LogFilters.Mean mean, Progress progress) {
    Log positive =
        log.mapped(log.name(), log.unit(), i -> log.value(i) > 0 ? log.value(i) : Double.NaN);
    return window != 0 && log.kind() == Log.Kind.CONTINUOUS
        ? LogFilters.average(positive, window, mean, progress)
        : positive;
  }
}
