package org.talik.model.survey;

import java.util.List;
import org.talik.model.file.Omissible;

/**
 * A survey's instruments, by their names in the catalogue. An empty name is none.
 *
 * @param recorder the seismograph, or else the resistivity meter, radar or laser scanner
 * @param units how many recorders are joined; zero counts as one
 * @param wiring the table that puts components on channels; Z, H1, H2 for each sensor if empty
 * @param box the shooting box, of which each shot point has its own
 * @param banks recorders of several kinds on consecutive channels, instead of one recorder and
 *     sensor
 */
public record Equipment(
    @Omissible String source,
    @Omissible String sensor,
    @Omissible String recorder,
    @Omissible int units,
    @Omissible String wiring,
    @Omissible String box,
    @Omissible List<Bank> banks,
    @Omissible List<String> probes) {
  /** For a layout whose instruments are not known. */
  public static final Equipment NONE = meter("");

  public Equipment {
    banks = List.copyOf(banks);
    probes = List.copyOf(probes);
    Require.within("the number of units", units, 0, Layout.MOST_STATIONS);
    Require.that(
        banks.isEmpty() || (recorder.isEmpty() && sensor.isEmpty()),
        "give banks, or one recorder and sensor, not both");
  }

  public static Equipment seismic(String source, String sensor, String recorder, int units) {
    return new Equipment(source, sensor, recorder, units, "", "", List.of(), List.of());
  }

  /** A resistivity meter, a radar or a laser scanner. */
  public static Equipment meter(String name) {
    return seismic("", "", name, 0);
  }

  /**
   * Recorders of one kind.
   *
   * @param interval their own, in seconds
   * @param gain zero for the recorder's usual one
   */
  public record Bank(
      String recorder, String sensor, int units, double interval, @Omissible double gain) {
    public Bank {
      Require.within("the number of units", units, 1, Layout.MOST_STATIONS);
      Require.positive("the sample interval", interval);
      Require.notNegative("the gain", gain);
    }
  }
}
