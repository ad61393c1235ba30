package org.talik.model.tie;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Locale;
import org.talik.model.data.Study;

/**
 * A PS section that is squeezed to the time of a PP section.
 *
 * @param inline the inline number that is taken of a volume
 * @param vpVs the average from the datum down
 * @param scanEnd the highest Vp/Vs that the scan tries
 * @param start of the window that is compared, in seconds of PP time
 * @param envelopes whether envelopes are compared, rather than waveforms
 */
@JsonTypeName("pp-ps-registration")
public record Registration(
    String ppLayerId,
    String psLayerId,
    int inline,
    double vpVs,
    double scanEnd,
    double start,
    double end,
    boolean envelopes)
    implements Study {
  /** The lowest Vp/Vs that is tried. Below 1.16 a solid's bulk modulus would be negative. */
  public static final double LEAST_VP_VS = 1.2;

  public Registration {
    Limits.requireVpVs(vpVs);
    Limits.require("The end of the scan", scanEnd, 1.5, 12, "");
    if (!(end > start)) {
      throw new IllegalArgumentException("The window must start before it ends.");
    }
  }

  @Override
  public String kind() {
    return "pp-ps-registration";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return String.format(Locale.ROOT, "PS in PP time at Vp/Vs %.2f", vpVs);
  }

  public Registration withPpLayerId(String changed) {
    return new Registration(changed, psLayerId, inline, vpVs, scanEnd, start, end, envelopes);
  }

  public Registration withPsLayerId(String changed) {
    return new Registration(ppLayerId, changed, inline, vpVs, scanEnd, start, end, envelopes);
  }

  public Registration withInline(int changed) {
    return new Registration(ppLayerId, psLayerId, changed, vpVs, scanEnd, start, end, envelopes);
  }

  public Registration withVpVs(double changed) {
    return new Registration(ppLayerId, psLayerId, inline, changed, scanEnd, start, end, envelopes);
  }

  public Registration withScanEnd(double changed) {
    return new Registration(ppLayerId, psLayerId, inline, vpVs, changed, start, end, envelopes);
  }

  public Registration withStart(double changed) {
    return new Registration(ppLayerId, psLayerId, inline, vpVs, scanEnd, changed, end, envelopes);
  }

  public Registration withEnd(double changed) {
    return new Registration(ppLayerId, psLayerId, inline, vpVs, scanEnd, start, changed, envelopes);
  }

  public Registration withEnvelopes(boolean changed) {
    return new Registration(ppLayerId, psLayerId, inline, vpVs, scanEnd, start, end, changed);
  }
}
