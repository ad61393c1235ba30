package org.talik.processing.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.WellSet;
import org.talik.model.project.Wells;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;

/** Places the sensors along a hole, and the shots around it. */
final class HoleGeometry {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "hole-geometry",
          "Geometry of a hole",
          "Gives each sensor its position and the hole's direction there, from a well or from a typed collar and deviation. What is left empty stays as the headers have it.",
          Parameters.class,
          HoleGeometry::work);

  record Parameters(
      @Param(about = "The wells that include the hole.", usual = "", refers = WellSet.class)
          Reference wells,
      @Param(about = "The hole's name, where there are several.", usual = "") String well,
      @Param(
              about = "In place of a well: the collar's easting, northing and elevation.",
              usual = "",
              unit = Unit.METRES)
          List<Double> collar,
      @Param(
              about =
                  "With a collar: the depth, inclination from vertical and azimuth of each station in turn. Empty for a vertical hole.",
              usual = "")
          List<Double> deviation,
      @Param(
              about =
                  "The easting, northing and elevation of each shot point, in the order in which they are fired before each move.",
              usual = "",
              unit = Unit.METRES)
          List<Double> shots,
      @Param(
              about =
                  "For records without depths: that of the first record's first sensor, the step to the next sensor, and the step of each move (negative upward).",
              usual = "",
              unit = Unit.METRES)
          List<Double> levels) {}

  private HoleGeometry() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.require(given.shots().size() % 3 == 0, "three numbers for each shot point");
    TraceTable headers = withDepths(in, withShots(in, given.shots()), given);
    if (given.wells().isEmpty() && given.collar().isEmpty()) {
      in.require(given.deviation().isEmpty(), "a collar for the deviation to start from");
      in.require(
          headers.has(TraceField.RECEIVER_X) && headers.has(TraceField.RECEIVER_Z),
          "a well or a collar, since the headers do not place the sensors");
      in.note("no hole is named, so the sensors stay where the headers put them");
      return GatherWork.unchanged().withHeaders(headers);
    }
    in.require(
        headers.has(TraceField.MEASURED_DEPTH),
        "each sensor's depth along the hole; give them under levels");
    DoubleFunction<Point3> course =
        given.wells().isEmpty() ? typed(in, given) : well(in, given, headers)::pointAt;
    double[] depths = headers.column(TraceField.MEASURED_DEPTH);
    IntPredicate inHole =
        trace -> Double.isFinite(depths[trace]) && !headers.component(trace).isAuxiliary();
    DoubleFunction<Vector3D> heading =
        depth ->
            course
                .apply(depth + 0.5)
                .vector()
                .subtract(course.apply(Math.max(0, depth - 0.5)).vector());
    Map<TraceField, DoubleUnaryOperator> fields =
        Map.of(
            TraceField.RECEIVER_X, depth -> course.apply(depth).x(),
            TraceField.RECEIVER_Y, depth -> course.apply(depth).y(),
            TraceField.RECEIVER_Z, depth -> course.apply(depth).z(),
            TraceField.HOLE_AZIMUTH,
                depth -> (450 - Math.toDegrees(heading.apply(depth).getAlpha())) % 360,
            TraceField.HOLE_INCLINATION,
                depth -> 90 + Math.toDegrees(heading.apply(depth).getDelta()));
    TraceTable placed = headers;
    for (Map.Entry<TraceField, DoubleUnaryOperator> field : fields.entrySet()) {
      placed =
          placed.with(
              field.getKey(),
              trace ->
                  inHole.test(trace)
                      ? field.getValue().applyAsDouble(depths[trace])
                      : headers.get(field.getKey(), trace));
    }
    return GatherWork.unchanged().withHeaders(placed);
  }

  private static TraceTable withShots(GatherInput in, List<Double> shots) {
    if (shots.isEmpty()) {
      return in.headers();
    }
    List<Point3> sources = new ArrayList<>();
    for (int gather = 0; gather < in.gatherCount(); gather++) {
      int first = 3 * gather % shots.size();
      sources.addAll(
          Collections.nCopies(
              in.tracesOf(gather).length,
              new Point3(shots.get(first), shots.get(first + 1), shots.get(first + 2))));
    }
    return in.headers().withSources(sources::get);
  }

  private static TraceTable withDepths(GatherInput in, TraceTable headers, Parameters given) {
    List<Double> levels = given.levels();
    if (levels.isEmpty()) {
      return headers;
    }
    in.require(
        levels.size() == 3,
        "three numbers under levels: the first depth, the sensors' spacing and the move");
    double[] depths = new double[headers.count()];
    double[] chain = new double[depths.length];
    for (int gather = 0; gather < in.gatherCount(); gather++) {
      int move = gather / Math.max(1, given.shots().size() / 3);
      int[] traces = in.tracesOf(gather);
      double[] numbers = Abscissa.TRACE.of(in.headers(gather));
      for (int k = 0; k < traces.length; k++) {
        chain[traces[k]] = headers.component(traces[k]).isAuxiliary() ? Double.NaN : numbers[k];
        depths[traces[k]] =
            levels.get(0) + (chain[traces[k]] - 1) * levels.get(1) + move * levels.get(2);
      }
    }
    in.require(
        Arrays.stream(depths).noneMatch(depth -> depth < 0),
        "levels that stay below the collar; check the signs of the steps");
    return headers.with(TraceField.MEASURED_DEPTH, depths).with(TraceField.CHAIN_LEVEL, chain);
  }

  private static Well well(GatherInput in, Parameters given, TraceTable headers) {
    in.require(given.collar().isEmpty(), "a well or a collar, not both");
    List<Well> all = Wells.of(in.layer(given.wells(), WellSet.class));
    List<Well> meant =
        all.stream()
            .filter(
                well ->
                    given.well().isBlank() || well.name().equalsIgnoreCase(given.well().strip()))
            .toList();
    in.require(
        meant.size() == 1,
        "the name of one of the wells "
            + all.stream().map(Well::name).collect(Collectors.joining(", ")));
    Well well = meant.get(0);
    in.require(
        well.positioned(), "a well with a position; give " + well.name() + " its collar first");
    if (Arrays.stream(headers.column(TraceField.MEASURED_DEPTH))
        .anyMatch(depth -> depth > well.totalDepth() + 1)) {
      in.warn(
          "some sensors lie below the bottom of "
              + well.name()
              + ", which is taken to run straight on");
    }
    return well;
  }

  private static DoubleFunction<Point3> typed(GatherInput in, Parameters given) {
    List<Double> collar = given.collar();
    List<Double> stations = given.deviation();
    in.require(collar.size() == 3, "three numbers for the collar: easting, northing and elevation");
    in.require(
        stations.size() % 3 == 0,
        "three numbers for each station of the deviation: depth, inclination and azimuth");
    IntFunction<double[]> column =
        part ->
            IntStream.range(0, stations.size() / 3)
                .mapToDouble(row -> stations.get(3 * row + part))
                .toArray();
    double[] depths = column.apply(0);
    in.require(
        IntStream.range(0, depths.length)
            .allMatch(k -> k == 0 ? depths[0] >= 0 : depths[k] > depths[k - 1]),
        "stations whose depths rise from the collar");
    in.require(
        Arrays.stream(column.apply(1)).allMatch(angle -> angle >= 0 && angle < 180),
        "inclinations from 0 (straight down) to under 180 degrees");
    Trajectory course =
        stations.isEmpty()
            ? Trajectory.VERTICAL
            : MinimumCurvature.through(
                IntStream.range(0, depths.length)
                    .mapToObj(
                        row ->
                            new Station(
                                depths[row], stations.get(3 * row + 1), stations.get(3 * row + 2)))
                    .toList());
    Vector3D head = new Vector3D(collar.get(0), collar.get(1), collar.get(2));
    return depth -> Point3.of(head.add(course.offsetAt(depth).vector()));
  }
}
