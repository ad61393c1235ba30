package org.talik.model.ert;

/**
 * How a line is to be inverted, as a project saves it.
 *
 * @param error of a reading, as a fraction
 * @param ownErrors whether readings that have an error of their own keep it
 * @param verticalRatio the weight of vertical against horizontal roughness
 * @param damping 0 for automatic
 * @param depth of the section in metres; 0 for automatic
 * @param byDepthOfInvestigation whether that, and not sensitivity, says which cells fade
 */
public record ErtOptions(
    double error,
    boolean ownErrors,
    boolean robustData,
    boolean robustModel,
    double verticalRatio,
    double damping,
    int iterations,
    double depth,
    boolean byDepthOfInvestigation) {
  public static final ErtOptions DEFAULT =
      new ErtOptions(0.03, true, false, false, 0.5, 0, 12, 0, false);

  public ErtOptions withError(double changed) {
    return new ErtOptions(
        changed,
        ownErrors,
        robustData,
        robustModel,
        verticalRatio,
        damping,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withOwnErrors(boolean changed) {
    return new ErtOptions(
        error,
        changed,
        robustData,
        robustModel,
        verticalRatio,
        damping,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withRobustData(boolean changed) {
    return new ErtOptions(
        error,
        ownErrors,
        changed,
        robustModel,
        verticalRatio,
        damping,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withRobustModel(boolean changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        changed,
        verticalRatio,
        damping,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withVerticalRatio(double changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        robustModel,
        changed,
        damping,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withDamping(double changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        robustModel,
        verticalRatio,
        changed,
        iterations,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withIterations(int changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        robustModel,
        verticalRatio,
        damping,
        changed,
        depth,
        byDepthOfInvestigation);
  }

  public ErtOptions withDepth(double changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        robustModel,
        verticalRatio,
        damping,
        iterations,
        changed,
        byDepthOfInvestigation);
  }

  public ErtOptions withByDepthOfInvestigation(boolean changed) {
    return new ErtOptions(
        error,
        ownErrors,
        robustData,
        robustModel,
        verticalRatio,
        damping,
        iterations,
        depth,
        changed);
  }
}
