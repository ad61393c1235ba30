package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.AZIMUTH;
import static org.talik.model.format.well.WellRoles.DIP;
import static org.talik.model.format.well.WellRoles.ELEVATION;
import static org.talik.model.format.well.WellRoles.INCLINATION;
import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.VERTICAL_DEPTH;
import static org.talik.model.format.well.WellRoles.WELL;
import static org.talik.model.format.well.WellRoles.X;
import static org.talik.model.format.well.WellRoles.Y;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Station;

/** A deviation survey of one hole or of many, and Petrel's well traces. */
final class SurveyUse extends WellUse {
  private static final String FILE_WORDS =
      "dev|deviation|surveys?|path|directional|trajectory|inclinometry";

  SurveyUse() {
    super(
        "survey",
        "Deviation survey",
        WELL,
        MEASURED_DEPTH,
        INCLINATION,
        DIP,
        AZIMUTH,
        VERTICAL_DEPTH,
        X.withRequired(false),
        Y.withRequired(false),
        ELEVATION);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    if (!table.hasHeadings()) {
      return byPattern(table);
    }
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    mapping = orMatching(mapping, table, AZIMUTH, "(.*[ _])?az.*");
    mapping = orMatching(mapping, table, MEASURED_DEPTH, "md\\b.*|meas.*|dist(ance)?|from");
    mapping = orMatching(mapping, table, WELL, "name|id");
    if (!mapping.has(DIP)) {
      mapping = orMatching(mapping, table, INCLINATION, "(.*[ _])?(incl|dev).*");
    }
    if (mapping.has(WELL)
        && table.columns().get(mapping.column(WELL)).name().matches("(?i)name|id")
        && shareOfNewNames(table, mapping) == 1) {
      mapping = mapping.without(table.columns().get(mapping.column(WELL)));
    }
    boolean collars =
        mapping.has(X)
            && new CollarUse()
                .propose(table)
                .filter(other -> other.confidence() == Confidence.CERTAIN)
                .isPresent();
    if (collars
        || !mapping.missing(roles()).isEmpty()
        || !(mapping.has(INCLINATION) || mapping.has(DIP))) {
      return Optional.empty();
    }
    mapping = orMatching(mapping, table, X, "[-+]?E[-/]+W|EW|DX|x.?offset");
    mapping = orMatching(mapping, table, Y, "[-+]?N[-/]+S|NS|DY|y.?offset");
    // Dips and azimuths down one logged hole may be those of its beds and fractures.
    boolean structures =
        !mapping.has(INCLINATION)
            && isCalled(table, "struct\\w*|fractures?|dipmeter|bedding|televiewer");
    return proposal(mapping, structures ? Confidence.GUESS : Confidence.CERTAIN);
  }

  private static Optional<Proposal> byPattern(Table table) {
    if (!isShaped(table, "nnn+")) {
      return Optional.empty();
    }
    double[] depth = table.sampleOf(0);
    double[] inclination = table.sampleOf(1);
    boolean fits =
        IntStream.range(1, depth.length).allMatch(i -> depth[i] >= depth[i - 1])
            && Arrays.stream(inclination).allMatch(angle -> angle >= -90 && angle <= 180)
            && Arrays.stream(table.sampleOf(2)).allMatch(angle -> angle >= 0 && angle <= 360);
    if (!fits || depth[depth.length - 1] == depth[0]) {
      return Optional.empty();
    }
    boolean smooth =
        IntStream.range(1, depth.length)
            .allMatch(i -> Math.abs(inclination[i] - inclination[i - 1]) < 30);
    boolean likely = smooth && Math.abs(inclination[0]) < 10 && isCalled(table, FILE_WORDS);
    return proposal(
        ColumnMapping.inOrder(table, MEASURED_DEPTH, INCLINATION, AZIMUTH),
        likely ? Confidence.LIKELY : Confidence.GUESS);
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    List<WellTable.Hole> holes = surveyed(table, true, progress);
    int stations = holes.stream().mapToInt(hole -> hole.entries().size()).sum();
    return table.toFile("Deviation survey…: " + Remarks.count(stations, "station"), holes, false);
  }

  /**
   * The holes that have a usable station, with their paths.
   *
   * @param onMap whether a path is bent to the map coordinates that are listed beside its angles
   */
  List<WellTable.Hole> surveyed(WellTable table, boolean onMap, Progress progress)
      throws IOException {
    ColumnRole angle = table.mapping().has(INCLINATION) ? INCLINATION : DIP;
    if (!table.mapping().has(angle)) {
      throw new BadFileException(
          table.table().file(), "a survey needs a column of inclination or of dip");
    }
    List<WellTable.Hole> holes = table.holes(progress);
    DoubleStream.Builder all = DoubleStream.builder();
    for (WellTable.Hole hole : holes) {
      for (WellTable.Entry entry : hole.entries()) {
        all.add(angle(entry, angle, -90, angle.equals(DIP) ? 90 : 180));
      }
    }
    double[] angles = all.build().filter(Double::isFinite).toArray();
    // No inclination is negative, so a column called that and full of them holds dips.
    boolean dips =
        angle.equals(DIP)
            || Arrays.stream(angles).filter(value -> value < 0).count() * 2 > angles.length;
    DoubleUnaryOperator inclination =
        dips ? Surveys.inclinationFromDip(angles, table.remarks) : value -> value;
    if (!table.table().hasHeadings()) {
      table.remarks.assume(
          "The columns have no names; they are read as measured depth, inclination and azimuth.");
    }
    table.remarks.assume("Azimuths are taken to be from grid north.");
    int level = 0;
    for (WellTable.Hole hole : holes) {
      List<Station> stations = new ArrayList<>();
      for (WellTable.Entry entry : hole.entries()) {
        stations.add(
            new Station(
                entry.value(MEASURED_DEPTH),
                inclination.applyAsDouble(entry.value(angle)),
                angle(entry, AZIMUTH, -360, 720)));
      }
      level +=
          stations.get(0).measuredDepth() <= 0 && Math.abs(stations.get(0).inclination() - 90) < 15
              ? 1
              : 0;
      Surveys.apply(stations, !dips, hole.well(), table.remarks);
      if (hole.well().hasPath()) {
        ListedPositions.reconcile(table, hole, onMap);
      }
    }
    if (2 * level > holes.size()) {
      table.remarks.doubt(
          "Read this way the holes start nearly level; check whether the angle is dip (from the horizontal) or inclination (from the vertical).");
    }
    return holes.stream().filter(hole -> hole.well().hasPath()).toList();
  }

  /** An angle in degrees, which must lie in a range if it is there at all. */
  static double angle(WellTable.Entry entry, ColumnRole role, int least, int most)
      throws BadFileException {
    double angle = entry.value(role);
    if (angle < least || angle > most) {
      throw entry.fault(
          "the %s %s is out of range; check which column is which"
              .formatted(role.name(), entry.text(role)));
    }
    return angle;
  }
}
