package org.talik.model.project;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.talik.model.data.WellSet;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/** Finds and changes the wells of a project. */
public final class Wells {
  private Wells() {}

  public static List<WellRef> all(Project project) {
    return project.layers().stream()
        .flatMap(layer -> of(layer).stream().map(well -> new WellRef(layer.id(), well.name())))
        .toList();
  }

  /** The wells of a layer; none if it holds something else. */
  public static List<Well> of(Layer layer) {
    return layer.data() instanceof WellSet set ? set.wells() : List.of();
  }

  /** The well, by another of its names if a later file has renamed it. */
  public static Optional<Well> find(Project project, WellRef ref) {
    List<Well> wells = project.layer(ref.layerId()).map(Wells::of).orElse(List.of());
    return wells.stream()
        .filter(well -> well.name().equals(ref.name()))
        .findFirst()
        .or(
            () ->
                wells.stream()
                    .filter(well -> well.evidence().aliases().contains(ref.name()))
                    .findFirst());
  }

  /** Changes one well, if it is still there. */
  public static Project changing(Project project, WellRef ref, UnaryOperator<Well> change) {
    return find(project, ref)
        .map(
            found ->
                project.changing(
                    ref.layerId(),
                    layer ->
                        layer.withData(
                            new WellSet(
                                of(layer).stream()
                                    .map(
                                        well ->
                                            well.name().equals(found.name())
                                                ? change.apply(well)
                                                : well)
                                    .toList()))))
        .orElse(project);
  }
}
