package org.talik.devices.geometry;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.model.survey.Require;
import org.talik.model.table.Numbers;

/**
 * How to give field records their geometry.
 *
 * @param log an observer's log
 * @param corrections shot points that override all else, by gather from 0; NaN voids a record
 * @param drape whether elevations come from the project's terrain
 * @param elevation of level ground, instead of the geometry's own elevations
 */
public record GeometryPlan(
    GeometrySource source,
    @Nullable Path log,
    ShotNumbering numbering,
    Map<Integer, Double> corrections,
    Siting siting,
    boolean drape,
    @Nullable Double elevation) {
  public GeometryPlan {
    corrections = Map.copyOf(corrections);
    Require.finite("the elevation", elevation == null ? 0 : elevation);
  }

  /** A shot point as it is typed: a number, or NaN for the word "void". */
  public static double correction(String typed) {
    double number = Numbers.parse(typed.strip().replace(',', '.'), false);
    Require.that(
        Double.isFinite(number) || typed.strip().equalsIgnoreCase("void"),
        "a shot point is a number or the word void, not '{}'",
        typed);
    return number;
  }
}
