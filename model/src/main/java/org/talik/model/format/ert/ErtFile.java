package org.talik.model.format.ert;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.UnusableRow;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.LengthUnit;

/**
 * A file of readings, in its own coordinates and unit.
 *
 * @param electrodes as the file counts them
 * @param apparentResistivities as stored, ascending
 * @param storesResistance whether its resistances were measured, not worked back from positions
 * @param unit of length; null if it names none
 */
record ErtFile(
    ErtReadings survey,
    int electrodes,
    double[] apparentResistivities,
    boolean storesResistance,
    @Nullable LengthUnit unit,
    List<String> assumptions,
    List<String> warnings) {

  private record Summary(
      String kind,
      String format,
      int electrodes,
      int readings,
      double rhoaMin,
      double rhoaMedian,
      double rhoaMax,
      String layout,
      double spacing,
      int switchedOff,
      List<UnusableRow> unusable,
      List<String> warnings)
      implements FileSummary {}

  FileSummary summary(String format) {
    double[] sorted = apparentResistivities;
    return new Summary(
        survey.kind(),
        format,
        electrodes,
        survey.readings().size() + survey.unusable().size(),
        sorted[0],
        (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2,
        sorted[sorted.length - 1],
        survey.isLine() ? "line" : "3D",
        survey.isLine() ? survey.line().spacing() : Double.NaN,
        survey.readings().size() - survey.countInUse(),
        survey.unusable(),
        warnings);
  }
}
