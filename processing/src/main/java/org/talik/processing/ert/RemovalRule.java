package org.talik.processing.ert;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.talik.model.ert.ErtReadings;

/** Chooses bad readings. They are switched off with the reason, and never deleted. */
public sealed interface RemovalRule {
  /** Which readings of a survey it catches, by index. */
  IntPredicate catches(ErtReadings survey);

  String reason();

  default ErtReadings applyTo(ErtReadings survey) {
    return survey.switchedOff(catches(survey), reason());
  }

  /** Readings whose measure is outside a range, either end of which may be infinite. */
  record Outside(ReadingMeasure measure, double lowest, double highest) implements RemovalRule {
    public Outside {
      if (!(lowest <= highest)) {
        throw new IllegalArgumentException("The lower limit must not be above the upper.");
      }
    }

    @Override
    public IntPredicate catches(ErtReadings survey) {
      double[] values = measure.of(survey);
      return i -> values[i] < lowest || values[i] > highest;
    }

    @Override
    public String reason() {
      String range =
          Double.isInfinite(lowest)
              ? "above " + plain(highest)
              : Double.isInfinite(highest)
                  ? "below " + plain(lowest)
                  : "outside " + plain(lowest) + " to " + plain(highest);
      return (measure.quantity().name().toLowerCase(Locale.ROOT)
              + " "
              + range
              + " "
              + measure.quantity().unit())
          .strip();
    }
  }

  /** Every reading that uses an electrode, counted from 0. */
  record Electrode(int electrode) implements RemovalRule {
    @Override
    public IntPredicate catches(ErtReadings survey) {
      return i ->
          survey.readings().get(i).quadrupole().electrodes().anyMatch(used -> used == electrode);
    }

    @Override
    public String reason() {
      return "uses electrode " + (electrode + 1);
    }
  }

  /** Readings that an inversion of the same survey missed by more than a percentage. */
  record Misfitted(ErtResult result, double percent) implements RemovalRule {
    @Override
    public IntPredicate catches(ErtReadings survey) {
      if (result.observed().length != survey.readings().size()) {
        throw new IllegalArgumentException(
            "The readings have changed since they were inverted; invert them again.");
      }
      return i -> 100 * Math.abs(Math.log(result.observed()[i] / result.predicted()[i])) > percent;
    }

    @Override
    public String reason() {
      return "misfit above " + plain(percent) + " %";
    }
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : "any limit";
  }
}
