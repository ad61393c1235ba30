package org.talik.model.tie;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Study;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.well.DepthRange;
import org.talik.model.well.WellRef;

/**
 * The settings of a tie between a well and seismic in time. The well itself changes only when the
 * tie is applied.
 *
 * @param overburden hangs the logs of a well without checkshots. It is the seismic's velocity when
 *     the tie was begun, and is kept here because applying the tie may replace that
 * @param kneeSpacing the least measured depth in metres between bends of the drift curve
 * @param window where synthetic and seismic are compared; null for where both logs were measured
 */
@JsonTypeName("well-tie")
public record WellTie(
    WellRef well,
    SeismicChoice seismic,
    LogChoice logs,
    VelocityModel overburden,
    double kneeSpacing,
    @Nullable DepthRange window,
    WaveletChoice wavelet,
    TieLimits limits,
    Adjustment adjustment)
    implements Study {
  public WellTie {
    Limits.require("The spacing of knees", kneeSpacing, 0, 100_000, "m");
    if (window != null && !(window.length() > 0)) {
      throw new IllegalArgumentException("The window's top must lie above its base.");
    }
  }

  @Override
  public String kind() {
    return "well-tie";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return "Synthetic and seismic at " + well.name();
  }

  public WellTie withSeismic(SeismicChoice changed) {
    return new WellTie(
        well, changed, logs, overburden, kneeSpacing, window, wavelet, limits, adjustment);
  }

  public WellTie withLogs(LogChoice changed) {
    return new WellTie(
        well, seismic, changed, overburden, kneeSpacing, window, wavelet, limits, adjustment);
  }

  public WellTie withKneeSpacing(double changed) {
    return new WellTie(
        well, seismic, logs, overburden, changed, window, wavelet, limits, adjustment);
  }

  public WellTie withWindow(@Nullable DepthRange changed) {
    return new WellTie(
        well, seismic, logs, overburden, kneeSpacing, changed, wavelet, limits, adjustment);
  }

  public WellTie withWavelet(WaveletChoice changed) {
    return new WellTie(
        well, seismic, logs, overburden, kneeSpacing, window, changed, limits, adjustment);
  }

  public WellTie withLimits(TieLimits changed) {
    return new WellTie(
        well, seismic, logs, overburden, kneeSpacing, window, wavelet, changed, adjustment);
  }

  public WellTie withAdjustment(Adjustment changed) {
    return new WellTie(
        well, seismic, logs, overburden, kneeSpacing, window, wavelet, limits, changed);
  }
}
