package org.talik.processing.inversion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.section.CellLookup;
import org.talik.model.section.Constraint;
import org.talik.model.section.Guides;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.Fading;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;

/** Finds what in a project can constrain a section, and turns the chosen into constraints. */
public final class GuideLookup {
  private GuideLookup() {}

  /** Horizons, surfaces and, unless velocity is what is sought, velocity sections. */
  public static List<Layer> boundaries(Project project, Quantity sought) {
    return project.layers().stream()
        .filter(
            layer ->
                layer.data() instanceof Horizon
                    || layer.data() instanceof Surface
                    || (!sought.equals(Quantity.VELOCITY) && velocityOf(layer).isPresent()))
        .toList();
  }

  /** The curves that measure resistivity or velocity, whichever is sought. */
  public static List<Guides.Curve> logs(Project project, Quantity sought) {
    return Wells.all(project).stream()
        .flatMap(
            ref ->
                Wells.find(project, ref).orElseThrow().curves().stream()
                    .filter(curve -> measuring(curve, sought).isPresent())
                    .map(curve -> new Guides.Curve(ref, curve.name())))
        .toList();
  }

  /**
   * The constraints on a line. Guides that have left the project are passed over.
   *
   * @throws IllegalArgumentException naming a guide that does not lie on the line
   */
  public static Constraints constraints(
      Guides guides, Project project, MapPath line, Quantity sought) {
    Constraints found = Constraints.NONE;
    String name = "";
    try {
      for (Layer layer : chosenBoundaries(guides, project, sought)) {
        name = layer.name();
        found =
            layer.data() instanceof Surface surface
                ? found.withSurface(line, surface)
                : found.withHorizon(line, pointsOf(layer, guides), guides.reach());
      }
      for (Guides.Curve log : chosenLogs(guides, project, sought)) {
        name = log.well().name();
        Well well = Wells.find(project, log.well()).orElseThrow();
        LogCurve curve =
            well.curve(log.name()).flatMap(own -> measuring(own, sought)).orElseThrow();
        found = found.withLog(line, well, curve, guides.logError(), guides.reach());
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    return found;
  }

  /** A sentence for each guide in use, for the layer that results. */
  public static List<String> notes(Guides guides, Project project, Quantity sought) {
    return Stream.concat(
            chosenBoundaries(guides, project, sought).stream()
                .map(
                    layer ->
                        "Free to jump across "
                            + layer.name()
                            + (velocityOf(layer).isPresent()
                                ? " at " + Math.round(guides.refractorVelocity()) + " m/s."
                                : ".")),
            chosenLogs(guides, project, sought).stream()
                .map(
                    log ->
                        "Held to "
                            + log.name()
                            + " of "
                            + log.well().name()
                            + " within "
                            + Math.round(100 * guides.logError())
                            + " %."))
        .toList();
  }

  private static List<Layer> chosenBoundaries(Guides guides, Project project, Quantity sought) {
    return boundaries(project, sought).stream()
        .filter(layer -> guides.boundaries().contains(layer.id()))
        .toList();
  }

  private static List<Guides.Curve> chosenLogs(Guides guides, Project project, Quantity sought) {
    return logs(project, sought).stream().filter(guides.logs()::contains).toList();
  }

  private static Optional<LogCurve> measuring(LogCurve curve, Quantity sought) {
    if (sought.equals(Quantity.VELOCITY)) {
      return LogUnits.isVelocityOrSlowness(curve)
          ? Optional.of(LogUnits.velocity(curve))
          : Optional.empty();
    }
    return Optional.of(curve)
        .filter(own -> own.unit().toLowerCase(Locale.ROOT).matches("(ohm|ω)[ .·*_/-]?m"));
  }

  private static Optional<CellProperty> velocityOf(Layer layer) {
    return layer.data() instanceof CellSection section
        ? section.properties().stream()
            .filter(
                property -> property.quantity().name().equalsIgnoreCase(Quantity.VELOCITY.name()))
            .findFirst()
        : Optional.empty();
  }

  private static List<Point3> pointsOf(Layer layer, Guides guides) {
    if (layer.data() instanceof Horizon horizon) {
      return horizon.pickSets().stream()
          .flatMap(
              picks ->
                  IntStream.range(0, picks.levels().length)
                      .filter(picks::isPicked)
                      .mapToObj(picks::pointAt))
          .toList();
    }
    CellSection section = (CellSection) layer.data();
    double[] velocity = velocityOf(layer).orElseThrow().values();
    Optional<Constraint> covered = Constraint.chosen(section, Fading.AUTOMATIC);
    CellLookup lookup = new CellLookup(section);
    Sampling along = Carriers.distancesAlong(section);
    List<Point3> points = new ArrayList<>();
    for (int station = 0; station < along.count(); station++) {
      Point2 place = section.path().pointAt(along.valueAt(station));
      lookup.spansAt(along.valueAt(station)).stream()
          .filter(span -> velocity[span.cell()] >= guides.refractorVelocity())
          .max(Comparator.comparingDouble(CellLookup.Span::top))
          .filter(span -> covered.map(rule -> rule.holds(span.cell())).orElse(true))
          .ifPresent(span -> points.add(place.at(span.top())));
    }
    if (points.isEmpty()) {
      throw new IllegalArgumentException(
          "No covered cell reaches that velocity; give a lower one.");
    }
    return points;
  }
}
