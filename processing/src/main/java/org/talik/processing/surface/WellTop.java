package org.talik.processing.surface;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point3;
import org.talik.model.well.Well;

/** Where a well meets a named boundary. */
public record WellTop(Layer layer, Well well, Point3 point) {
  /** The names of the tops of all wells that have a position, sorted, whatever their case. */
  public static List<String> namesIn(Project project) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    project.layers().stream()
        .flatMap(WellTop::wellsOf)
        .forEach(well -> well.tops().forEach(top -> names.add(top.name())));
    return List.copyOf(names);
  }

  public static List<WellTop> named(Project project, String name) {
    return project.layers().stream()
        .flatMap(
            layer ->
                wellsOf(layer)
                    .flatMap(
                        well ->
                            well.tops().stream()
                                .filter(top -> top.name().equalsIgnoreCase(name))
                                .map(
                                    top ->
                                        new WellTop(
                                            layer, well, well.pointAt(top.measuredDepth())))))
        .toList();
  }

  /** The wells of a layer that have a position. */
  public static Stream<Well> wellsOf(Layer layer) {
    return layer.data() instanceof WellSet set
        ? set.wells().stream().filter(Well::positioned)
        : Stream.empty();
  }

  /** Its depth, or its time by the well's checkshots or, without any, by the carrier's velocity. */
  public double levelIn(Carrier carrier) {
    double datum = carrier.hanging().datumElevation();
    return carrier
        .withHanging(
            new Hanging(datum, well.velocityBelow(datum).orElse(carrier.hanging().velocity())))
        .levelOf(point.z());
  }
}
