package org.talik.processing.inversion;

/**
 * How an inversion weighs fit against roughness.
 *
 * @param verticalRatio the weight of vertical against horizontal roughness; below 1 favours layers
 * @param damping the weight of roughness against the sum of squared residuals, or {@link
 *     #AUTOMATIC}
 */
public record InversionSettings(
    DataNorm dataNorm,
    ModelNorm modelNorm,
    double verticalRatio,
    double damping,
    int mostIterations) {
  public static final double AUTOMATIC = 0;
  public static final InversionSettings DEFAULT =
      new InversionSettings(DataNorm.GUARDED, ModelNorm.SMOOTH, 0.5, AUTOMATIC, 12);

  /** How residuals are counted. */
  public enum DataNorm {
    LEAST_SQUARES,
    /** Least squares, but residuals beyond four standard deviations count only by their size. */
    GUARDED,
    /** Residuals beyond their error count only by their size. */
    ROBUST
  }

  /** How differences between neighbouring cells are counted. */
  public enum ModelNorm {
    /** By their squares, which spreads a boundary out. */
    SMOOTH,
    /** By their sizes, which gives even blocks with sharp sides. */
    ROBUST
  }

  public InversionSettings {
    if (!(verticalRatio >= 0.01 && verticalRatio <= 100)) {
      throw new IllegalArgumentException(
          "The vertical-to-horizontal ratio must be from 0.01 to 100.");
    }
    if (!(damping >= 0 && Double.isFinite(damping))) {
      throw new IllegalArgumentException("The damping must be above zero, or 0 for automatic.");
    }
    if (mostIterations < 1 || mostIterations > 100) {
      throw new IllegalArgumentException("The number of iterations must be from 1 to 100.");
    }
  }

  public InversionSettings withNorms(DataNorm data, ModelNorm model) {
    return new InversionSettings(data, model, verticalRatio, damping, mostIterations);
  }
}
