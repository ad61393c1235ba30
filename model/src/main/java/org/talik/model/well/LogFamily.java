package org.talik.model.well;

import java.util.Arrays;
import java.util.Optional;

/** The common logs, by the mnemonics that contractors give them. */
public enum LogFamily {
  GAMMA("gr|ecgr|sgr|hsgr|grc|gr_?edtc|gam|gamma(.?ray)?|ngam"),
  CALIPER("cali?|cal1|hcal|hdar|caliper"),
  SPONTANEOUS_POTENTIAL("sp"),
  RESISTIVITY("res|resistivity|rt|rd|rdep|resd|ild|lld|af90|at90"),
  DENSITY("rhob|rhoz|den|dens|zden|density"),
  NEUTRON("nphi(_lim)?|tnph|npor|neu|cnl"),
  SONIC("dt|dtc|dtco|ac|sonic");

  private final String mnemonics;

  LogFamily(String mnemonics) {
    this.mnemonics = "(?i)" + mnemonics;
  }

  public static Optional<LogFamily> of(String curveName) {
    return Arrays.stream(values())
        .filter(family -> curveName.matches(family.mnemonics))
        .findFirst();
  }

  /** The well's first curve of the family. */
  public Optional<LogCurve> in(Well well) {
    return well.curves().stream().filter(curve -> curve.name().matches(mnemonics)).findFirst();
  }

  /** A well's curve of this name in any letter case, or else one that measures the same. */
  public static Optional<LogCurve> counterpart(Well well, String curveName) {
    return well.curve(curveName)
        .or(
            () ->
                well.curves().stream()
                    .filter(curve -> curve.name().equalsIgnoreCase(curveName))
                    .findFirst())
        .or(() -> of(curveName).flatMap(family -> family.in(well)));
  }
}
