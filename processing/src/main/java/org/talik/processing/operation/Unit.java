package org.talik.processing.operation;

import org.talik.model.seismic.Domain;

/** What a parameter is measured in. Lengths down a trace follow the axis of the data. */
public enum Unit {
  NONE("", ""),
  VERTICAL("ms", "m"),
  FREQUENCY("Hz", "1/km"),
  TRACES("traces", "traces"),
  PERIODS("periods", "periods"),
  SAMPLES_PER_TRACE("samples/trace", "samples/trace"),
  METRES("m", "m"),
  VELOCITY("m/s", "m/s"),
  SLOWNESS("ms/m", "m/m"),
  DEGREES("degrees", "degrees"),
  PERCENT("%", "%"),
  DECIBELS("dB", "dB"),
  NANOSECONDS("ns", "ns"),
  MEGAHERTZ("MHz", "MHz"),
  RADAR_VELOCITY("m/ns", "m/ns");

  private final String inTime;
  private final String inDepth;

  Unit(String inTime, String inDepth) {
    this.inTime = inTime;
    this.inDepth = inDepth;
  }

  public String symbol(Domain domain) {
    return domain == Domain.TIME ? inTime : inDepth;
  }

  /** The symbol for data in either domain, such as "ms or m". */
  public String symbols() {
    return inTime.equals(inDepth) ? inTime : inTime + " or " + inDepth;
  }
}
