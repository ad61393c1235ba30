package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/** A probe that times a pulse along the wall of a hole between two receivers. */
public record SonicProbe(
    String name,
    @Omissible String about,
    @Shown(value = "Source", unit = "kHz") double sourceKhz,
    @Shown(value = "Near receiver", unit = "m") double near,
    @Shown(value = "Far receiver", unit = "m") double far,
    @Shown(value = "Sample interval", unit = "\u00b5s") double intervalMicroseconds,
    @Omissible @Shown(value = "Noise", unit = "of the first peak") double noise,
    @Omissible List<String> assumed)
    implements Instrument {
  public SonicProbe {
    Require.within("the source's frequency in kHz", sourceKhz, 1, 200);
    Require.within("the near receiver's distance", near, 0.1, 10);
    Require.within("the far receiver's distance", far, near + 0.01, 10);
    Require.within(
        "the sample interval in microseconds", intervalMicroseconds, 0.1, 250 / sourceKhz);
    Require.within("the noise", noise, 0, 0.05);
  }

  /** The burst some seconds after it starts. Its first peak is about 1. */
  public double pulse(double time) {
    double cycles = time * sourceKhz * 1000;
    return cycles < 0 || cycles > 8
        ? 0
        : 5 * cycles * Math.exp(-1.2 * cycles) * Math.sin(2 * Math.PI * cycles);
  }
}
