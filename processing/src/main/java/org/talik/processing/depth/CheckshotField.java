package org.talik.processing.depth;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;
import org.talik.processing.surface.InverseDistance;

/**
 * The checkshots of one or more wells. Between wells, the depths that each gives for a time are
 * weighted by inverse squared distance to where each well's survey ends.
 */
public final class CheckshotField implements VelocityField {
  private final List<Well> wells;
  private final List<Layer> layers;
  private final List<Point2> places;
  private final Map<Double, List<VelocityModel>> byDatum = new ConcurrentHashMap<>();

  /** The wells are some of those that {@link #wellsIn} gives. */
  public CheckshotField(Project project, List<Well> wells) {
    if (wells.isEmpty()) {
      throw new IllegalArgumentException(
          "No well has checkshots. Import a time-depth table for one.");
    }
    this.wells = List.copyOf(wells);
    layers =
        project.layers().stream()
            .filter(
                layer ->
                    layer.data() instanceof WellSet set
                        && !Collections.disjoint(set.wells(), wells))
            .toList();
    places =
        wells.stream()
            .map(
                well ->
                    well.pointAt(
                            Arrays.stream(Objects.requireNonNull(well.timeDepth()).measuredDepth())
                                .max()
                                .orElse(0))
                        .onMap())
            .toList();
  }

  /** The wells that have checkshots. */
  public static List<Well> wellsIn(Project project) {
    return project.layers().stream()
        .flatMap(
            layer -> layer.data() instanceof WellSet set ? set.wells().stream() : Stream.empty())
        .filter(well -> well.timeDepth() != null)
        .toList();
  }

  @Override
  public String description() {
    return "the checkshots of "
        + wells.stream().map(Well::name).collect(Collectors.joining(", "))
        + ", carried on below at the last interval velocity";
  }

  @Override
  public DoubleUnaryOperator curveAt(Carrier carrier, int station, Point2 position) {
    List<VelocityModel> curves =
        byDatum.computeIfAbsent(
            carrier.hanging().datumElevation(),
            datum ->
                wells.stream()
                    .map(
                        well ->
                            well.velocityBelow(datum)
                                .orElseThrow(
                                    () ->
                                        new IllegalArgumentException(
                                            "The checkshots of "
                                                + well.name()
                                                + " give no velocity below the datum.")))
                    .toList());
    return new BlendedCurve(curves, InverseDistance.shares(places, position));
  }

  @Override
  public List<Layer> layers() {
    return layers;
  }
}
