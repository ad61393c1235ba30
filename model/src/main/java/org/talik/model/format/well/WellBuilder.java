package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.well.Checkshots;
import org.talik.model.well.Evidence;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** A well being put together, from one file or from several. */
final class WellBuilder {
  /** A hole of which only the head is known is drawn as a stub. */
  private static final double SHORTEST_HOLE = 1;

  String name;
  boolean named;
  final Set<String> aliases = new LinkedHashSet<>();
  Point2 onMap = new Point2(0, 0);
  Standing position = Standing.UNKNOWN;
  double height;
  Standing elevation = Standing.UNKNOWN;
  Trajectory trajectory = Trajectory.VERTICAL;
  double surveyedDepth = Double.NaN;
  double statedDepth = Double.NaN;
  double reachedDepth;
  @Nullable LengthUnit depthUnit;
  @Nullable Checkshots checkshots;
  @Nullable TimeDepth tie;
  final List<LogCurve> curves = new ArrayList<>();
  final List<Top> tops = new ArrayList<>();
  final List<IntervalLog> intervalLogs = new ArrayList<>();

  WellBuilder(String name, boolean named) {
    this.name = name;
    this.named = named;
  }

  /** The well of a file that is about one, by the name it states or else by the file's name. */
  static WellBuilder of(Path file, String statedName) {
    String fromFile = WellNames.inFileName(file);
    if (statedName.isEmpty()) {
      return new WellBuilder(fromFile, false);
    }
    WellBuilder well = new WellBuilder(statedName, true);
    if (WellNames.mayBeAliasOf(fromFile, statedName)) {
      well.aliases.add(fromFile);
    }
    return well;
  }

  static WellBuilder from(Well well) {
    Evidence evidence = well.evidence();
    WellBuilder copy = new WellBuilder(well.name(), evidence.named());
    copy.aliases.addAll(evidence.aliases());
    copy.placeAt(well.head().x(), well.head().y(), evidence.position());
    copy.raiseTo(well.head().z(), evidence.elevation());
    copy.trajectory = well.trajectory();
    copy.surveyedDepth = evidence.surveyedDepth();
    copy.statedDepth = evidence.statedDepth();
    copy.reachedDepth = evidence.reachedDepth();
    copy.depthUnit = evidence.depthUnit();
    copy.checkshots = evidence.checkshots();
    copy.tie = evidence.tie();
    copy.curves.addAll(well.curves());
    copy.tops.addAll(well.tops());
    copy.intervalLogs.addAll(well.intervalLogs());
    return copy;
  }

  /** Sets the head's map position, unless it is missing. */
  void placeAt(double x, double y, Standing standing) {
    if (Double.isFinite(x + y)) {
      onMap = new Point2(x, y);
      position = standing;
    }
  }

  /** Sets the head's elevation, unless it is missing. */
  void raiseTo(double z, Standing standing) {
    if (Double.isFinite(z)) {
      height = z;
      elevation = standing;
    }
  }

  /** Multiplies every depth, the path and the head's elevation. */
  void scale(double factor) {
    if (factor == 1) {
      return;
    }

    UnaryOperator<double[]> scaled =
        values -> Arrays.stream(values).map(value -> value * factor).toArray();
    height *= factor;
    surveyedDepth *= factor;
    statedDepth *= factor;
    reachedDepth *= factor;
    if (hasPath()) {
      trajectory =
          new Trajectory(
              scaled.apply(trajectory.measuredDepth()),
              scaled.apply(trajectory.east()),
              scaled.apply(trajectory.north()),
              scaled.apply(trajectory.verticalDepth()));
    }
    if (checkshots != null) {
      checkshots =
          new Checkshots(
              checkshots.twoWaySeconds(),
              scaled.apply(checkshots.measuredDepth()),
              scaled.apply(checkshots.verticalDepth()),
              scaled.apply(checkshots.belowSeaLevel()));
    }
    curves.replaceAll(
        curve ->
            new LogCurve(
                curve.name(), curve.unit(), scaled.apply(curve.measuredDepth()), curve.values()));
    tops.replaceAll(top -> new Top(top.name(), top.measuredDepth() * factor));
    intervalLogs.replaceAll(
        log ->
            new IntervalLog(
                log.name(),
                log.unit(),
                log.numeric(),
                log.intervals().stream()
                    .map(
                        part ->
                            new Interval(
                                part.top() * factor,
                                part.base() * factor,
                                part.label(),
                                part.value()))
                    .toList()));
  }

  boolean hasPath() {
    return !Double.isNaN(surveyedDepth);
  }

  /** The deepest measured depth at which anything was logged. */
  double loggedDepth() {
    return Stream.of(
            curves.stream().map(curve -> curve.measuredDepth()[curve.measuredDepth().length - 1]),
            tops.stream().map(Top::measuredDepth),
            intervalLogs.stream().flatMap(log -> log.intervals().stream()).map(Interval::base))
        .flatMap(depths -> depths)
        .reduce(reachedDepth, Math::max);
  }

  Well build() {
    // Surveys are often projected past the end of the hole, so a stated depth comes first.
    double drilled = statedDepth > 0 ? statedDepth : hasPath() ? surveyedDepth : 0;
    TimeDepth times =
        tie != null || checkshots == null ? tie : checkshots.along(trajectory, height);
    double totalDepth = Math.max(drilled, loggedDepth());
    if (totalDepth == 0 && times != null) {
      totalDepth = times.measuredDepth()[times.measuredDepth().length - 1];
    }
    return new Well(
        name,
        onMap.at(height),
        position != Standing.UNKNOWN,
        trajectory,
        Math.max(totalDepth, SHORTEST_HOLE),
        List.copyOf(curves),
        tops.stream().sorted(Comparator.comparingDouble(Top::measuredDepth)).toList(),
        List.copyOf(intervalLogs),
        times,
        new Evidence(
            named,
            List.copyOf(aliases),
            position,
            elevation,
            surveyedDepth,
            statedDepth,
            reachedDepth,
            depthUnit,
            checkshots,
            tie));
  }
}
