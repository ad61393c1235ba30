package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/** A resistivity meter with a box that switches among electrodes. */
public record ResistivityMeter(
    String name,
    @Omissible String about,
    @Shown("Electrodes on the switch box") int electrodes,
    @Shown("Sequences") List<ElectrodeArray> sequences,
    @Shown(value = "Largest current", unit = "A") double mostAmperes,
    @Shown(value = "Largest output", unit = "V") double mostVolts,
    @Shown(value = "Resolution", unit = "\u00b5V") double resolutionMicrovolts,
    @Omissible @Shown(value = "Noise", unit = "\u00b5V") double noiseMicrovolts,
    @Omissible @Shown(value = "Repeatability", unit = "%") double errorPercent,
    @Omissible List<String> assumed)
    implements Instrument {
  public ResistivityMeter {
    Require.within("the number of electrodes", electrodes, 4, 10_000);
    Require.positive("the largest current", mostAmperes);
    Require.positive("the largest output", mostVolts);
    Require.positive("the resolution", resolutionMicrovolts);
    Require.notNegative("the noise", noiseMicrovolts);
    Require.within("the repeatability", errorPercent, 0, 50);
  }

  /** The amperes that it drives through the current electrodes' resistance in ohms. */
  public double current(double contactResistance) {
    return Math.min(mostAmperes, mostVolts / contactResistance);
  }

  /** The standard deviation in volts of a voltage that it reads. */
  public double deviation(double volts) {
    return Math.hypot(volts * errorPercent / 100, noiseMicrovolts * 1e-6);
  }
}
