package org.talik.model.format.geometry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/**
 * A row of a relation table: for a run of records, a run of channels on a run of stations.
 *
 * @param shot null if the row does not name the shot point
 * @param lastStation on the line of the first
 */
public record Patch(
    int firstRecord,
    int lastRecord,
    @Nullable PointId shot,
    int firstChannel,
    int lastChannel,
    PointId firstStation,
    double lastStation) {
  static final String[] FIRST_STATION = {
    "first station", "from station", "first receiver", "from receiver", "first geophone"
  };

  /** Reads a table or an SPS relation file. */
  public static List<Patch> read(Path file) throws IOException {
    try {
      List<Patch> patches = Sps.recognises(file) ? Sps.relations(file) : of(Table.read(file));
      if (patches.isEmpty()) {
        throw new BadFileException(file, "it lists no relations");
      }
      return patches;
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private static List<Patch> of(Table table) throws IOException {
    int record =
        Headings.require(
            table,
            "the record number",
            "record",
            "ffid",
            "field record",
            "first record",
            "from record",
            "file",
            "rec");
    int lastRecord = Headings.find(table, "last record", "to record");
    int shot = Headings.find(table, Headings.SHOT_POINT);
    int shotLine = Headings.find(table, Headings.SHOT_LINE);
    int line = Headings.find(table, "receiver line", "line");
    int firstChannel = Headings.find(table, "first channel", "from channel");
    int lastChannel = Headings.find(table, "last channel", "to channel");
    int first = Headings.require(table, "the first channel's station", FIRST_STATION);
    int last =
        Headings.require(
            table,
            "the last channel's station",
            "last station",
            "to station",
            "last receiver",
            "to receiver",
            "last geophone");
    List<Patch> patches = new ArrayList<>();
    for (Row row : table.rows(Progress.NONE)) {
      int from = Headings.whole(row, record, "a record");
      int to =
          Double.isNaN(row.number(lastRecord)) ? from : Headings.whole(row, lastRecord, "a record");
      int channel = firstChannel < 0 ? 1 : Headings.whole(row, firstChannel, "a channel");
      double span = Math.abs(row.requiredNumber(last) - row.requiredNumber(first));
      int end =
          lastChannel < 0 ? (int) (channel + span) : Headings.whole(row, lastChannel, "a channel");
      if (to < from || end < channel) {
        throw row.fault("the last record or channel comes before the first");
      }
      patches.add(
          new Patch(
              from,
              to,
              Double.isNaN(row.number(shot))
                  ? null
                  : new PointId(row.text(shotLine), row.number(shot)),
              channel,
              end,
              new PointId(row.text(line), row.number(first)),
              row.number(last)));
    }
    return patches;
  }

  public boolean covers(double record) {
    return firstRecord <= record && record <= lastRecord;
  }

  /** Whether three consecutive channels share each station. */
  public boolean threeComponent() {
    return lastChannel - firstChannel + 1.0
        == 3 * (Math.abs(lastStation - firstStation.number()) + 1);
  }

  /** The station of a channel; empty if it is not in the run. */
  public Optional<PointId> stationOf(int channel) {
    if (channel < firstChannel || channel > lastChannel) {
      return Optional.empty();
    }
    int sharing = threeComponent() ? 3 : 1;
    int steps = (lastChannel - firstChannel) / sharing;
    int step = (channel - firstChannel) / sharing;
    return Optional.of(
        new PointId(
            firstStation.line(),
            firstStation.number()
                + (lastStation - firstStation.number()) * step / Math.max(1, steps)));
  }
}
