package org.talik.model.tie;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.talik.model.data.Study;
import org.talik.model.well.WellRef;

/**
 * The settings of PP and PS offset synthetics at a well.
 *
 * @param shear the name of a shear curve; empty for none
 * @param vpVs holds above the logs, and in them too if there is no shear curve
 */
@JsonTypeName("offset-synthetics")
public record OffsetModel(
    WellRef well, LogChoice logs, String shear, double vpVs, WaveletChoice wavelet, Spread spread)
    implements Study {
  public OffsetModel {
    Limits.requireVpVs(vpVs);
  }

  @Override
  public String kind() {
    return "offset-synthetics";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return "PP and PS synthetics at " + well.name();
  }

  public OffsetModel withLogs(LogChoice changed) {
    return new OffsetModel(well, changed, shear, vpVs, wavelet, spread);
  }

  public OffsetModel withShear(String changed) {
    return new OffsetModel(well, logs, changed, vpVs, wavelet, spread);
  }

  public OffsetModel withVpVs(double changed) {
    return new OffsetModel(well, logs, shear, changed, wavelet, spread);
  }

  public OffsetModel withWavelet(WaveletChoice changed) {
    return new OffsetModel(well, logs, shear, vpVs, changed, spread);
  }

  public OffsetModel withSpread(Spread changed) {
    return new OffsetModel(well, logs, shear, vpVs, wavelet, changed);
  }
}
