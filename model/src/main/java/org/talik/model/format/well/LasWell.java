package org.talik.model.format.well;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.ColumnUnit;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.Station;
import org.talik.model.well.Top;

/** Turns a LAS file's logs, tops, inclinometry and lithology into a well. */
final class LasWell {
  private static final String TOPS = "TOPS?";
  private static final String SURVEY = "INCLINOMETRY|DEVIATION";
  private static final String INTERVALS = "LITHOLOGY|CORE|PERFORATIONS?";
  private static final int LONGEST_CLASS = 40;
  private static final Map<String, Double> SMALL_UNITS =
      Map.of("CM", 0.01, "MM", 0.001, ".1IN", 0.00254, "0.1IN", 0.00254, "IN", 0.0254);

  private final LasFile file;
  private final Remarks remarks = new Remarks();
  private final WellBuilder well;
  private @Nullable LengthUnit unit;

  private LasWell(LasFile file) {
    this.file = file;
    well = WellBuilder.of(file.path(), file.wellName());
  }

  static WellFile read(Path path, Progress progress) throws IOException {
    return new LasWell(LasFile.read(path)).readAll(progress);
  }

  private WellFile readAll(Progress progress) throws BadFileException {
    for (LasData data : file.data("LOG")) {
      addLog(LasLog.read(data, remarks, progress));
    }
    for (LasData data : file.data(SURVEY)) {
      addSurvey(data);
    }
    for (LasData data : file.data(TOPS)) {
      addTops(data);
    }
    for (LasData data : file.data(INTERVALS)) {
      addIntervals(data);
    }
    List<String> unread = file.subjectsOtherThan(String.join("|", "LOG", TOPS, SURVEY, INTERVALS));
    if (!unread.isEmpty()) {
      remarks.warn("These sections are not read: " + String.join(", ", unread) + ".");
    }
    if (well.loggedDepth() == 0 && well.curves.isEmpty() && !well.hasPath()) {
      throw new BadFileException(file.path(), "this LAS file has no values at any depth");
    }
    SourceFrame frame = LasHead.place(file, well, remarks);
    LasHead.raise(file, well, unit, remarks);
    return new WellFile(
        file.path(),
        description(),
        List.of(well.build()),
        frame.withUnits(frame.horizontalUnit(), unit),
        false,
        remarks);
  }

  private String description() {
    List<String> parts = new ArrayList<>();
    if (!well.curves.isEmpty()) {
      parts.add(Remarks.count(well.curves.size(), "curve"));
    }
    if (!well.tops.isEmpty()) {
      parts.add(Remarks.count(well.tops.size(), "top"));
    }
    well.intervalLogs.forEach(log -> parts.add(log.name().toLowerCase(Locale.ROOT)));
    if (well.hasPath()) {
      parts.add("a deviation survey");
    }
    return "LAS log"
        + (well.name.isEmpty() ? "" : " of " + well.name)
        + ": "
        + String.join(", ", parts);
  }

  private void addLog(LasLog log) throws BadFileException {
    if (log.isIndexedByTime()) {
      throw new BadFileException(
          file.path(),
          "this log is indexed by time ("
              + log.indexItem().mnemonic()
              + "), not by depth, so it has no place along a hole; export it against depth");
    }
    if (log.indexItem().is("TVD.*")) {
      remarks.doubt(
          "The log is indexed by vertical depth, which is taken as measured depth; that is right only in a vertical hole.");
    }
    double factor = factorOf(log.indexUnit());
    double nullValue = file.nullValue();
    double[] depths =
        Arrays.stream(log.index())
            .map(depth -> depth < 0 && depth == nullValue ? Double.NaN : depth * factor)
            .toArray();
    if (Arrays.stream(depths).noneMatch(depth -> depth > 0)
        && Arrays.stream(depths).anyMatch(depth -> depth < 0)) {
      remarks.doubt("Every depth is negative; they are taken to count downwards all the same.");
      depths = Arrays.stream(depths).map(Math::abs).toArray();
    }
    WellBuilder run = new WellBuilder(well.name, false);
    run.curves.addAll(Curves.of(depths, log.curves()));
    WellMerge.into(well, run, remarks);
  }

  private void addSurvey(LasData data) throws BadFileException {
    int depth = data.column("MD|DEPTH?");
    int inclination = data.column("DEVI?|INCL?");
    int azimuth = data.column("AZIM?|HAZI");
    if (depth < 0 || inclination < 0 || azimuth < 0) {
      remarks.warn("The inclinometry lacks MD, DEVI or AZIM, and is not read.");
      return;
    }
    double factor = factorOf(data.columns().get(depth).unit());
    List<Station> stations = new ArrayList<>();
    data.forEachRow(
        remarks,
        Progress.NONE,
        row ->
            stations.add(
                new Station(
                    factor * value(row, depth), value(row, inclination), value(row, azimuth))));
    Surveys.apply(stations, true, well, remarks);
  }

  private void addTops(LasData data) throws BadFileException {
    int depth = Math.max(0, data.column("TOPT|MD|DEPTH?"));
    int named = data.column("TOPN|NAME");
    int name = named < 0 ? data.columns().size() - 1 : named;
    double factor = factorOf(data.columns().get(depth).unit());
    data.forEachRow(
        remarks,
        Progress.NONE,
        row -> {
          if (!Double.isNaN(value(row, depth)) && !text(row, name).isEmpty()) {
            well.tops.add(new Top(text(row, name), factor * value(row, depth)));
          }
        });
  }

  /** Such a section starts with the top and the base, and ends with the description. */
  private void addIntervals(LasData data) throws BadFileException {
    String subject = data.section().subject();
    String name = subject.charAt(0) + subject.substring(1).toLowerCase(Locale.ROOT);
    int described = data.column("LITH[ND]?|CDES");
    int label = described < 0 ? data.columns().size() - 1 : described;
    if (label < 2) {
      return;
    }
    double factor = factorOf(data.columns().get(0).unit());
    List<Interval> intervals = new ArrayList<>();
    data.forEachRow(
        remarks,
        Progress.NONE,
        row -> {
          if (value(row, 1) > value(row, 0) && !text(row, label).isEmpty()) {
            intervals.add(
                new Interval(
                    factor * value(row, 0),
                    factor * value(row, 1),
                    classOf(text(row, label)),
                    Double.NaN));
          }
        });
    if (!intervals.isEmpty()) {
      intervals.sort(Comparator.comparingDouble(Interval::top));
      WellBuilder run = new WellBuilder(well.name, false);
      run.intervalLogs.add(new IntervalLog(name, "", false, List.copyOf(intervals)));
      WellMerge.into(well, run, remarks);
    }
  }

  private String classOf(String description) {
    if (description.length() <= LONGEST_CLASS) {
      return description;
    }
    remarks.assume("Long descriptions are classed by their first phrase.");
    return description.split("[.:;,](\\s|$)", 2)[0];
  }

  /** From a section's depth unit to the file's, which is the first one met. */
  private double factorOf(String spelled) {
    Double small = SMALL_UNITS.get(spelled.toUpperCase(Locale.ROOT));
    LengthUnit stated =
        small != null
            ? LengthUnit.METRE
            : ColumnUnit.parse(spelled).flatMap(ColumnUnit::length).orElse(null);
    if (stated == null) {
      return 1;
    }
    if (unit == null) {
      unit = stated;
    }
    return (small != null ? small : stated.metres()) / unit.metres();
  }

  private double value(List<String> row, int column) {
    double value = LasData.number(row.get(column));
    return value == file.nullValue() ? Double.NaN : value;
  }

  private String text(List<String> row, int column) {
    return LasData.number(row.get(column)) == file.nullValue() ? "" : row.get(column);
  }
}
