package org.talik.model.format.traveltime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.Point3;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.table.TableUse;
import org.talik.model.table.TextFields;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.PickCollector;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** A table with a row for each pick. */
final class TimesUse implements TableUse {
  private static final List<ColumnRole> SOURCE =
      place("source", "Shot", List.of("source", "shot", "src", "s", "sp"));
  private static final List<ColumnRole> RECEIVER =
      place("receiver", "Geophone", List.of("receiver", "geophone", "rec", "g", "r"));
  private static final ColumnRole TIME =
      ColumnRole.required(
          "time",
          "Time",
          Measure.TIME,
          "time",
          "travel time",
          "first break",
          "first arrival",
          "arrival time",
          "arrival",
          "pick",
          "pick time",
          "t",
          "tt",
          "fb");
  private static final ColumnRole ERROR =
      ColumnRole.optional(
          "error", "Error", Measure.TIME, "error", "err", "uncertainty", "sigma", "std");
  private static final ColumnRole LAYER =
      ColumnRole.optional("layer", "Layer", Measure.NUMBER, "layer", "refractor", "reflector");
  private static final ColumnRole WAVE =
      ColumnRole.optional(
          "wave",
          "Wave (first break or reflection)",
          Measure.TEXT,
          "wave",
          "kind",
          "phase",
          "type");
  private static final ColumnRole VALID =
      ColumnRole.optional("valid", "In use (1 or 0)", Measure.NUMBER, "valid", "in use", "use");

  private static List<ColumnRole> place(String name, String label, List<String> words) {
    List<ColumnRole> roles = new ArrayList<>();
    for (List<String> axis :
        List.of(
            List.of("x", "position", "distance", "location", "easting", ""),
            List.of("y", "northing"),
            List.of("z", "elevation", "height"))) {
      List<String> synonyms =
          axis.stream()
              .flatMap(
                  end ->
                      words.stream()
                          .filter(word -> !end.isEmpty() || word.length() > 3)
                          .flatMap(
                              word ->
                                  Stream.of(
                                      (word + " " + end).strip(), (end + " " + word).strip())))
              .distinct()
              .toList();
      roles.add(
          new ColumnRole(
              name + "-" + axis.get(0),
              label + " " + axis.get(0),
              Measure.LENGTH,
              roles.isEmpty(),
              synonyms));
    }
    return List.copyOf(roles);
  }

  @Override
  public String name() {
    return "travel-times";
  }

  @Override
  public String label() {
    return "Travel times (first breaks)";
  }

  @Override
  public List<ColumnRole> roles() {
    return Stream.of(SOURCE, RECEIVER, List.of(TIME, ERROR, LAYER, WAVE, VALID))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    if (!table.hasHeadings()) {
      return table.columns().size() == 3
              && table.columns().stream().allMatch(Column::numeric)
              && Arrays.stream(table.sampleOf(2)).allMatch(time -> time >= 0)
              && String.valueOf(table.file().getFileName())
                  .matches("(?i).*(pick|break|travel|arrival).*")
          ? Optional.of(
              new Proposal(
                  ColumnMapping.inOrder(table, SOURCE.get(0), RECEIVER.get(0), TIME),
                  Confidence.GUESS))
          : Optional.empty();
    }
    // A bare "shot" with no unit is as likely to be a number as a position.
    return Proposal.byHeadings(table, roles())
        .map(
            found -> {
              Column shot = table.columns().get(found.mapping().column(SOURCE.get(0)));
              return shot.unit().isEmpty() && (shot.isCalled("shot") || shot.isCalled("source"))
                  ? new Proposal(found.mapping(), Confidence.GUESS)
                  : found;
            });
  }

  @Override
  public Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException {
    return TimesDraft.of(read(table, mapping, progress));
  }

  @Override
  public FileSummary summarise(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    return read(table, mapping, progress).summary("Table");
  }

  private static TimesFile read(Table table, ColumnMapping mapping, Progress progress)
      throws IOException {
    PickCollector found = new PickCollector();
    double seconds = mapping.unit(TIME).map(ColumnUnit::factor).orElse(1.0);
    // An error with its own unit waits until the times' unit is settled.
    boolean errorApart = mapping.unit(ERROR).isPresent();
    List<Double> errors = new ArrayList<>();
    table.forEachRow(
        progress,
        row -> {
          Point3 source = point(row, mapping, SOURCE);
          Point3 receiver = point(row, mapping, RECEIVER);
          double time = row.numberOrNaN(mapping.column(TIME));
          if (!Double.isFinite(source.distanceTo(receiver))) {
            found.reject("line " + row.line(), "a position is missing or is not a number");
          } else if (!Double.isFinite(time)) {
            found.reject("line " + row.line(), "its time is missing or is not a number");
          } else {
            double stated = row.numberOrNaN(mapping.column(ERROR));
            double error =
                stated > 0
                    ? stated * mapping.unit(ERROR).map(ColumnUnit::factor).orElse(seconds)
                    : Double.NaN;
            double layer = row.numberOrNaN(mapping.column(LAYER));
            errors.add(error);
            found.add(
                new TimePick(
                    found.sensorAt(source),
                    found.sensorAt(receiver),
                    time * seconds,
                    error,
                    row.numberOrNaN(mapping.column(VALID)) == 0 ? TimesFormats.MARKED_OFF : "",
                    TextFields.isCount(layer) ? (int) layer : 0,
                    row.text(mapping.column(WAVE)).matches("(?i)\\s*refl.*")
                        ? TimePick.Wave.REFLECTION
                        : TimePick.Wave.FIRST_BREAK));
          }
        });
    List<String> assumptions = new ArrayList<>();
    TravelTimes times =
        mapping.unit(TIME).isPresent()
            ? found.times()
            : TimesFile.inLikelyUnit(found.times(), assumptions);
    return TimesFile.of(
        table.file(),
        errorApart ? times.mapped(i -> times.picks().get(i).withError(errors.get(i))) : times,
        mapping.lengthUnit(SOURCE.get(0)),
        assumptions,
        table.warnings());
  }

  /** In the unit of the shots' x. */
  private static Point3 point(Row row, ColumnMapping mapping, List<ColumnRole> axes) {
    double common = mapping.unit(SOURCE.get(0)).map(ColumnUnit::factor).orElse(1.0);
    double[] at =
        axes.stream()
            .mapToDouble(
                axis ->
                    mapping.has(axis)
                        ? row.numberOrNaN(mapping.column(axis))
                            * (mapping.unit(axis).map(ColumnUnit::factor).orElse(common) / common)
                        : 0)
            .toArray();
    return new Point3(at[0], at[1], at[2]);
  }
}
