package org.talik.model.well;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/**
 * What a well was put together from, kept so that later files join it rightly in any order.
 *
 * @param named whether the well's name was stated, rather than taken from a file's name
 * @param aliases other names that its files go by
 * @param surveyedDepth the measured depth in metres that the path is known to; NaN with no survey
 * @param statedDepth the total depth in metres that a file gave; NaN if none did
 * @param reachedDepth the base in metres of the deepest interval listed, sampled or not
 * @param depthUnit what its files' depths were in, and so what a file that states none is in
 */
public record Evidence(
    boolean named,
    List<String> aliases,
    Standing position,
    Standing elevation,
    double surveyedDepth,
    double statedDepth,
    double reachedDepth,
    @Nullable LengthUnit depthUnit,
    @Nullable Checkshots checkshots) {

  public Evidence {
    aliases = List.copyOf(aliases);
  }

  Evidence withHeadSurveyed() {
    return new Evidence(
        named,
        aliases,
        Standing.SURVEYED,
        Standing.SURVEYED,
        surveyedDepth,
        statedDepth,
        reachedDepth,
        depthUnit,
        checkshots);
  }
}
