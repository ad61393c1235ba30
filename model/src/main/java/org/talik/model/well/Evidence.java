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
 * @param tie a time-depth relation that a person has put in place of the checkshots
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
    @Nullable Checkshots checkshots,
    @Nullable TimeDepth tie) {

  public Evidence {
    aliases = List.copyOf(aliases);
  }

  /** The evidence of a well that is not tied. */
  public Evidence(
      boolean named,
      List<String> aliases,
      Standing position,
      Standing elevation,
      double surveyedDepth,
      double statedDepth,
      double reachedDepth,
      @Nullable LengthUnit depthUnit,
      @Nullable Checkshots checkshots) {
    this(
        named,
        aliases,
        position,
        elevation,
        surveyedDepth,
        statedDepth,
        reachedDepth,
        depthUnit,
        checkshots,
        null);
  }

  Evidence withTie(@Nullable TimeDepth changed) {
    return new Evidence(
        named,
        aliases,
        position,
        elevation,
        surveyedDepth,
        statedDepth,
        reachedDepth,
        depthUnit,
        checkshots,
        changed);
  }

  Evidence withCheckshots(Checkshots changed) {
    return new Evidence(
        named,
        aliases,
        position,
        elevation,
        surveyedDepth,
        statedDepth,
        reachedDepth,
        depthUnit,
        changed,
        tie);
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
        checkshots,
        tie);
  }
}
