package org.talik.model.velocity;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.talik.model.data.Study;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * Velocity functions along a line or over an area, and the field between them.
 *
 * @param functions empty until something is picked
 * @param areal true over a 3D survey
 */
@JsonTypeName("stacking-velocities")
public record StackingVelocities(List<VelocityFunction> functions, boolean areal, Analysis analysis)
    implements Study {
  private static final int NEIGHBOURS = 6;
  private static final int COLOUR = 0xFF2DD4BF;

  public StackingVelocities {
    functions = List.copyOf(functions);
  }

  /** The same function everywhere. */
  public static StackingVelocities of(VelocityFunction function) {
    return new StackingVelocities(List.of(function), false, Analysis.NONE);
  }

  public StackingVelocities withFunctions(List<VelocityFunction> changed) {
    return new StackingVelocities(changed, areal, analysis);
  }

  public StackingVelocities withAnalysis(Analysis changed) {
    return new StackingVelocities(functions, areal, changed);
  }

  /**
   * The function at a place. On a line it is linear between the nearest function on either side,
   * and held beyond the last. Over an area the six nearest are weighted by Franke and Little's
   * inverse distances.
   *
   * @throws IllegalArgumentException if nothing is picked
   */
  public VelocityFunction at(Point2 place) {
    List<VelocityFunction> near =
        picked().stream()
            .sorted(Comparator.comparingDouble(function -> function.place().distanceTo(place)))
            .toList();
    VelocityFunction nearest = near.get(0);
    if (near.size() == 1 || nearest.place().distanceTo(place) < 1e-9) {
      return nearest;
    }
    if (areal) {
      double reach =
          near.size() > NEIGHBOURS
              ? 1.001 * near.get(NEIGHBOURS).place().distanceTo(place)
              : Double.POSITIVE_INFINITY;
      List<VelocityFunction> used = near.subList(0, Math.min(NEIGHBOURS, near.size()));
      return VelocityFunction.blend(
          place,
          used,
          used.stream()
              .mapToDouble(
                  function -> Math.pow(1 / function.place().distanceTo(place) - 1 / reach, 2))
              .toArray());
    }
    Point2 from = nearest.place();
    for (VelocityFunction other : near.subList(1, near.size())) {
      double east = other.place().x() - from.x();
      double north = other.place().y() - from.y();
      double part =
          ((place.x() - from.x()) * east + (place.y() - from.y()) * north)
              / (east * east + north * north);
      if (part > 0) {
        return VelocityFunction.blend(
            place, List.of(nearest, other), new double[] {1 - part, part});
      }
    }
    return nearest;
  }

  /** The mean of all functions. */
  public VelocityFunction mean() {
    return VelocityFunction.blend(
        picked().get(0).place(),
        functions,
        functions.stream().mapToDouble(function -> 1).toArray());
  }

  /** The mean function as depth against time, by which a whole line or volume can hang. */
  public VelocityModel model() {
    return mean().model("stacking velocities");
  }

  /** See {@link VelocityFunction#fromDatum}. */
  public StackingVelocities fromDatum(double elevation, double replacement) {
    return withFunctions(
        functions.stream().map(function -> function.fromDatum(elevation, replacement)).toList());
  }

  /** With the range of the analysis narrowed to round values around the picks. */
  public StackingVelocities framed() {
    DoubleSummaryStatistics all = velocities();
    return functions.isEmpty()
        ? this
        : withAnalysis(
            analysis.withRange(
                Math.max(1, 50 * Math.floor(0.6 * all.getMin() / 50)),
                100 * Math.ceil(1.5 * all.getMax() / 100)));
  }

  private DoubleSummaryStatistics velocities() {
    return functions.stream()
        .flatMap(function -> function.picks().stream())
        .mapToDouble(VelocityPick::velocity)
        .summaryStatistics();
  }

  private List<VelocityFunction> picked() {
    if (functions.isEmpty()) {
      throw new IllegalArgumentException("no velocities are picked yet");
    }
    return functions;
  }

  @Override
  public String kind() {
    return "stacking-velocities";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    DoubleSummaryStatistics all = velocities();
    return functions.isEmpty()
        ? "No velocities picked"
        : String.format(
            Locale.ROOT,
            "%d pick%s at %d place%s, %.0f to %.0f m/s",
            all.getCount(),
            all.getCount() == 1 ? "" : "s",
            functions.size(),
            functions.size() == 1 ? "" : "s",
            all.getMin(),
            all.getMax());
  }

  @Override
  public List<Symbol> symbols() {
    List<Point3> places =
        functions.stream()
            .map(
                function ->
                    function.place().at(Double.isNaN(function.datum()) ? 0 : function.datum()))
            .toList();
    return places.isEmpty()
        ? List.of()
        : List.of(new Symbol.Markers(places, Symbol.Glyph.DIAMOND, 7, COLOUR));
  }
}
