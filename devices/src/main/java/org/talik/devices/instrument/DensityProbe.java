package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/** A gamma-gamma probe: density = intercept - slope x ln(counts a second in its window). */
public record DensityProbe(
    String name,
    @Omissible String about,
    @Shown(value = "Intercept", unit = "g/cm\u00b3") double intercept,
    @Shown(value = "Slope", unit = "g/cm\u00b3") double slope,
    @Omissible @Shown(value = "Energy window", unit = "keV") List<Double> windowKev,
    @Omissible @Shown(value = "Source to detector", unit = "m") double spacing,
    @Omissible List<String> assumed)
    implements Instrument {
  public DensityProbe {
    Require.positive("the slope", slope);
    Require.within("the intercept over the slope", intercept / slope, 1, 20);
    Require.within("the spacing", spacing, 0, 5);
  }

  public double countRate(double density) {
    return Math.exp((intercept - density) / slope);
  }

  public double density(double countRate) {
    return intercept - slope * Math.log(countRate);
  }
}
