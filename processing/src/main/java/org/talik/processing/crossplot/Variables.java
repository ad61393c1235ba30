package org.talik.processing.crossplot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Scope;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Quantity;
import org.talik.model.log.Log;
import org.talik.model.log.Zones;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.space.Extent;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogFamily;
import org.talik.model.well.UnitFactors;
import org.talik.model.well.Well;
import org.talik.processing.correlation.LayerSampler;

/** What a project offers to a crossplot. */
public final class Variables {
  private Variables() {}

  /** The logs of all wells, then each property of each section and volume, then depths. */
  public static List<Variable> axes(Project project) {
    List<Variable> found =
        new ArrayList<>(
            wellsOf(project)
                .flatMap(well -> Log.namesIn(well).stream())
                .distinct()
                .map(Variable::log)
                .toList());
    for (Layer layer : project.layers()) {
      LayerSampler.quantities(layer)
          .forEach(quantity -> found.add(Variable.field(layer.id(), quantity.name())));
    }
    if (wellsOf(project).findAny().isPresent()) {
      found.add(Variable.DEPTH);
    }
    found.add(Variable.ELEVATION);
    return found;
  }

  public static List<Variable> colours(Project project) {
    return Stream.of(
            Stream.of(Variable.NONE),
            wellsOf(project).limit(1).map(well -> Variable.WELL),
            wellsOf(project)
                .flatMap(well -> Zones.namesIn(well).stream())
                .distinct()
                .map(Variable::classes),
            axes(project).stream())
        .flatMap(some -> some)
        .toList();
  }

  /** What to call a variable in a list or a message. */
  public static String nameOf(Variable variable, Project project) {
    return switch (variable.source()) {
      case NONE -> "Nothing";
      case FIELD ->
          project
              .layer(variable.layerId())
              .map(
                  layer ->
                      layer
                              .name()
                              .toLowerCase(Locale.ROOT)
                              .contains(variable.name().toLowerCase(Locale.ROOT))
                          ? layer.name()
                          : variable.name() + " of " + layer.name())
              .orElse(variable.name() + " (removed)");
      default -> variable.name();
    };
  }

  /** The variable on a logarithmic axis if it is a resistivity, and on a linear one if not. */
  public static Variable withUsualScale(Variable variable, Project project) {
    Stream<String> units =
        switch (variable.source()) {
          case LOG ->
              wellsOf(project)
                  .flatMap(well -> well.curve(variable.name()).stream())
                  .map(LogCurve::unit)
                  .limit(1);
          case FIELD ->
              project.layer(variable.layerId()).stream()
                  .flatMap(layer -> LayerSampler.quantities(layer).stream())
                  .filter(quantity -> quantity.name().equals(variable.name()))
                  .map(Quantity::unit);
          default -> Stream.empty();
        };
    return variable.withLogarithmic(units.anyMatch(UnitFactors::isResistivity));
  }

  /**
   * A first plot, starting from a layer if that is a section or volume; empty if there is no data.
   */
  public static Optional<Crossplot> propose(Project project, String layerId) {
    List<Variable> offered = axes(project);
    Comparator<Variable> usual =
        Comparator.comparing(
            variable ->
                variable.source() != Variable.Source.LOG
                    || LogFamily.of(variable.name())
                        .filter(
                            family ->
                                family != LogFamily.CALIPER
                                    && family != LogFamily.SPONTANEOUS_POTENTIAL)
                        .isEmpty());
    Variable x =
        offered.stream()
            .min(
                Comparator.comparing(
                        (Variable variable) ->
                            layerId.isEmpty() || !variable.layerId().equals(layerId))
                    .thenComparing(usual))
            .orElseThrow();
    if (x.source() != Variable.Source.LOG && x.source() != Variable.Source.FIELD) {
      return Optional.empty();
    }
    Variable y =
        offered.stream()
            .filter(
                other ->
                    !other.equals(x)
                        && (other.source() == x.source()
                            ? goTogether(x, other, project)
                            : other.equals(x.needsWell() ? Variable.DEPTH : Variable.ELEVATION)))
            .min(usual.thenComparing(other -> other.name().equals(Quantity.AMPLITUDE.name())))
            .orElse(Variable.ELEVATION);
    Variable colour =
        !x.needsWell()
            ? Variable.ELEVATION
            : wellsOf(project).count() > 1 ? Variable.WELL : Variable.DEPTH;
    return Optional.of(
        Crossplot.of(
            withUsualScale(x, project),
            withUsualScale(y, project),
            colour.equals(y) ? Variable.NONE : colour));
  }

  private static boolean goTogether(Variable one, Variable other, Project project) {
    if (one.source() == Variable.Source.LOG) {
      return wellsOf(project)
          .anyMatch(well -> Log.namesIn(well).containsAll(List.of(one.name(), other.name())));
    }
    Function<Variable, Extent> extent =
        variable -> project.layer(variable.layerId()).orElseThrow().extent();
    return !other.name().equals(Quantity.CONFIDENCE.name())
        && extent.apply(one).mapGapTo(extent.apply(other)) <= Scope.DEFAULT.reach();
  }

  private static Stream<Well> wellsOf(Project project) {
    return project.layers().stream().flatMap(layer -> Wells.of(layer).stream());
  }
}
