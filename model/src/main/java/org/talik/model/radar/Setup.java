package org.talik.model.radar;

/**
 * How the traces of a line were recorded.
 *
 * @param spreading whether the antennas moved apart, as in a CMP or WARR gather
 * @param separation in metres; of a gather, at its nearest trace
 * @param timeZero when the pulse left, in seconds on the layer's axis
 * @param timeZeroError its standard deviation
 */
public record Setup(boolean spreading, double separation, double timeZero, double timeZeroError) {
  public Setup {
    if (!(separation >= 0
        && timeZeroError >= 0
        && Double.isFinite(separation + timeZero + timeZeroError))) {
      throw new IllegalArgumentException(
          "The separation and the error of time zero cannot be negative.");
    }
  }

  public Setup withSpreading(boolean changed) {
    return new Setup(changed, separation, timeZero, timeZeroError);
  }

  public Setup withSeparation(double changed) {
    return new Setup(spreading, changed, timeZero, timeZeroError);
  }

  public Setup withTimeZero(double changed) {
    return new Setup(spreading, separation, changed, timeZeroError);
  }

  public Setup withTimeZeroError(double changed) {
    return new Setup(spreading, separation, timeZero, changed);
  }
}
