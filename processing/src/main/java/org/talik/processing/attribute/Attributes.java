package org.talik.processing.attribute;

import java.util.List;
import org.talik.model.data.Quantity;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ColouredValues;
import org.talik.processing.operation.Operation;

/** The seismic attributes, and the colours that suit each. */
public final class Attributes {
  /** In the order to offer them. */
  public static final List<Operation<?>> ALL =
      List.of(
          ComplexTrace.ENVELOPE,
          ComplexTrace.PHASE,
          ComplexTrace.FREQUENCY,
          Rms.OPERATION,
          Coherence.OPERATION,
          Dip.OPERATION,
          SpectralDecomposition.OPERATION);

  private Attributes() {}

  /** A scale for these values: cyclic for angles, centred for signed dips, and so on. */
  public static ColourScale scaleFor(ColouredValues values) {
    Quantity quantity = values.quantity();
    String name = quantity.name();
    ColourScale fitted = values.suggestedScale();
    double largest = Math.max(Math.abs(fitted.min()), Math.abs(fitted.max()));
    if (quantity.equals(ComplexTrace.PHASE_ANGLE)) {
      return linear("cyclic", -180, 180);
    }
    if (quantity.equals(Dip.AZIMUTH)) {
      return linear("cyclic", 0, 360);
    }
    if (darkens(quantity)) {
      return linear("grey", Math.min(0.9, Math.max(0, fitted.min())), 1);
    }
    if (List.of(Dip.INLINE, Dip.CROSSLINE, Dip.ALONG_LINE).contains(name)) {
      return linear("seismic", -largest, largest);
    }
    if (name.equals(ComplexTrace.ENVELOPE_NAME)
        || name.equals(Rms.NAME)
        || name.startsWith(SpectralDecomposition.NAME_START)) {
      return linear("magma", 0, largest);
    }
    return fitted;
  }

  /** Whether a blend should multiply by this quantity, so that its lows draw dark lines. */
  public static boolean darkens(Quantity quantity) {
    return quantity.equals(Coherence.QUANTITY);
  }

  private static ColourScale linear(String map, double min, double max) {
    return new ColourScale(map, min, max, false, false);
  }
}
