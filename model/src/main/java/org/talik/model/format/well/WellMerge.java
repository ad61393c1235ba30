package org.talik.model.format.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.well.Checkshots;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.Top;

/** Adds what a file says of a well to what was known. What it says again replaces the old. */
final class WellMerge {
  private static final double SAME_PLACE_METRES = 2;
  private static final double SAME_PLACE_BY_LATITUDE_METRES = 50;
  private static final double SAME_HEIGHT_METRES = 0.5;

  private final WellBuilder well;
  private final WellBuilder arriving;
  private final Remarks remarks;

  private WellMerge(WellBuilder well, WellBuilder arriving, Remarks remarks) {
    this.well = well;
    this.arriving = arriving;
    this.remarks = remarks;
  }

  static void into(WellBuilder well, WellBuilder arriving, Remarks remarks) {
    WellMerge merge = new WellMerge(well, arriving, remarks);
    merge.name();
    merge.position();
    merge.elevation(arriving.height, arriving.elevation);
    merge.path();
    merge.checkshots();
    arriving.curves.forEach(merge::curve);
    arriving.intervalLogs.forEach(merge::intervals);
    merge.tops();
    merge.depths();
  }

  private void name() {
    well.aliases.addAll(arriving.aliases);
    if (arriving.named && !well.named) {
      well.aliases.add(well.name);
      well.name = arriving.name;
      well.named = true;
    } else if (arriving.named) {
      well.aliases.add(arriving.name);
    }
    well.aliases.removeIf(alias -> WellNames.key(alias).equals(WellNames.key(well.name)));
  }

  private void position() {
    if (arriving.position == Standing.UNKNOWN) {
      return;
    }
    boolean replaces = arriving.position.compareTo(well.position) >= 0;
    boolean rough = arriving.position == Standing.DERIVED || well.position == Standing.DERIVED;
    double gap = arriving.onMap.distanceTo(well.onMap);
    if (well.position != Standing.UNKNOWN
        && gap > (rough ? SAME_PLACE_BY_LATITUDE_METRES : SAME_PLACE_METRES)) {
      remarks.doubt(
          well.name,
          "this file puts the head "
              + Remarks.length(gap)
              + " m from where it was; "
              + outcome(replaces));
    }
    if (replaces) {
      well.placeAt(arriving.onMap.x(), arriving.onMap.y(), arriving.position);
    }
  }

  private void elevation(double height, Standing standing) {
    if (standing == Standing.UNKNOWN || Double.isNaN(height)) {
      return;
    }
    boolean replaces = standing.compareTo(well.elevation) >= 0;
    if (well.elevation != Standing.UNKNOWN && Math.abs(height - well.height) > SAME_HEIGHT_METRES) {
      remarks.warn(
          well.name,
          "this file puts depth zero at an elevation of %s m, and an earlier one at %s m; %s"
              .formatted(Remarks.length(height), Remarks.length(well.height), outcome(replaces)));
    }
    if (replaces) {
      well.raiseTo(height, standing);
    }
  }

  private void path() {
    // A direction at the collar, which is a path surveyed to depth zero, yields to a real survey.
    if (!arriving.hasPath() || (arriving.surveyedDepth == 0 && well.surveyedDepth > 0)) {
      return;
    }
    double depth = well.surveyedDepth;
    if (depth > 0
        && well.trajectory.offsetAt(depth).distanceTo(arriving.trajectory.offsetAt(depth))
            > SAME_PLACE_METRES) {
      remarks.doubt(
          well.name, "this path differs from the one that the well had, and replaces it.");
    }
    well.trajectory = arriving.trajectory;
    well.surveyedDepth = arriving.surveyedDepth;
  }

  private void checkshots() {
    Checkshots shots = arriving.checkshots;
    if (shots == null) {
      return;
    }
    if (well.checkshots != null
        && !Arrays.equals(well.checkshots.twoWaySeconds(), shots.twoWaySeconds())) {
      remarks.warn(well.name, "these checkshots replace the ones that the well had.");
    }
    if (well.tie != null) {
      remarks.warn(
          well.name, "the well keeps the times of its tie; tie it again to use these checkshots.");
    }
    well.checkshots = shots;
    double implied = shots.headElevation(well.trajectory);
    if (well.elevation == Standing.UNKNOWN && !Double.isNaN(implied)) {
      remarks.assume(
          "The elevation of "
              + well.name
              + ", "
              + Remarks.length(implied)
              + " m, follows from the checkshots' depths below sea level.");
    }
    elevation(implied, Standing.DERIVED);
    if (shots.twoWaySeconds()[0] == 0
        && shots.measuredDepth().length > 0
        && well.elevation != Standing.UNKNOWN) {
      double zero = well.height + well.trajectory.offsetAt(shots.measuredDepth()[0]).z();
      if (Math.abs(zero) > SAME_HEIGHT_METRES && shots.measuredDepth()[0] != 0) {
        remarks.warn(
            well.name,
            "time zero lies at an elevation of "
                + Remarks.length(zero)
                + " m, neither at sea level nor at the head; the datums may disagree.");
      }
    }
  }

  private void curve(LogCurve fresh) {
    LogCurve old =
        well.curves.stream()
            .filter(curve -> curve.name().equals(fresh.name()))
            .findFirst()
            .orElse(null);
    if (old == null) {
      well.curves.add(fresh);
      return;
    }
    boolean same = Arrays.equals(old.values(), fresh.values());
    if (old.isDerived()) {
      remarks.warn(well.name, "the curve " + fresh.name() + " replaces a computed one.");
      well.curves.set(well.curves.indexOf(old), fresh);
      return;
    }
    boolean splices = !same && old.unit().equalsIgnoreCase(fresh.unit());
    if (!same && (!splices || Curves.disagree(old, fresh))) {
      remarks.warn(
          well.name,
          "the curve "
              + fresh.name()
              + " replaces an earlier one"
              + (splices ? " where they overlap." : " in another unit."));
    }
    well.curves.set(well.curves.indexOf(old), splices ? Curves.spliced(old, fresh) : fresh);
  }

  private void intervals(IntervalLog fresh) {
    IntervalLog old =
        well.intervalLogs.stream()
            .filter(log -> log.name().equalsIgnoreCase(fresh.name()))
            .findFirst()
            .orElse(null);
    if (old == null) {
      well.intervalLogs.add(fresh);
      return;
    }
    double top = fresh.intervals().get(0).top();
    double base = fresh.intervals().stream().mapToDouble(Interval::base).max().orElse(top);
    boolean again = contentOf(old).equals(contentOf(fresh));
    boolean alike = old.numeric() == fresh.numeric() && old.unit().equalsIgnoreCase(fresh.unit());
    List<Interval> kept =
        old.intervals().stream()
            .filter(part -> alike && !again && (part.base() <= top || part.top() >= base))
            .toList();
    Set<Interval> freshParts = new HashSet<>(fresh.intervals());
    if (!again
        && old.intervals().stream().filter(part -> !freshParts.contains(part)).count()
            > kept.size()) {
      remarks.warn(well.name, "these intervals of " + old.name() + " replace earlier ones.");
    }
    List<Interval> all =
        Stream.concat(kept.stream(), fresh.intervals().stream())
            .sorted(Comparator.comparingDouble(Interval::top))
            .toList();
    well.intervalLogs.set(
        well.intervalLogs.indexOf(old),
        new IntervalLog(old.name(), fresh.unit(), fresh.numeric(), all));
  }

  private void tops() {
    Set<String> names =
        arriving.tops.stream()
            .map(top -> top.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    List<Top> replaced =
        well.tops.stream()
            .filter(top -> names.contains(top.name().toLowerCase(Locale.ROOT)))
            .toList();
    if (!arriving.tops.containsAll(replaced)) {
      remarks.warn(well.name, "these tops replace earlier ones of the same names at other depths.");
    }
    well.tops.removeAll(replaced);
    well.tops.addAll(arriving.tops);
  }

  private void depths() {
    if (arriving.reachedDepth > 0) {
      well.reachedDepth = arriving.reachedDepth;
    }
    if (arriving.statedDepth > 0) {
      well.statedDepth = arriving.statedDepth;
    }
    if (well.depthUnit == null
        || arriving.statedDepth > 0
        || arriving.position == Standing.SURVEYED) {
      well.depthUnit = arriving.depthUnit;
    }
    double known = well.statedDepth > 0 ? well.statedDepth : well.surveyedDepth;
    boolean concerned =
        arriving.hasPath() || arriving.statedDepth > 0 || arriving.loggedDepth() > known;
    // A drill hole is often surveyed only near its collar, and its intervals show how far it went.
    boolean usual = !(well.statedDepth > 0) && well.reachedDepth >= well.loggedDepth();
    if (concerned && !usual && known > 0 && well.loggedDepth() > 1.1 * known + 10) {
      remarks.warn(
          well.name,
          "there are data well below the "
              + (well.statedDepth > 0 ? "stated total depth" : "end of the survey")
              + ", so the hole is carried straight on to them.");
    }
  }

  private static List<String> contentOf(IntervalLog log) {
    return log.intervals().stream().map(part -> part.label() + part.value()).toList();
  }

  private static String outcome(boolean replaces) {
    return replaces ? "this file is followed." : "the earlier, surer value is kept.";
  }
}
