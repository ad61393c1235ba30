package org.talik.model.style;

/** Traces are drawn as a curtain, one gather at a time. */
public record TraceStyle(ColourScale scale, int gather) implements ScaledStyle {

  @Override
  public TraceStyle withScale(ColourScale changed) {
    return new TraceStyle(changed, gather);
  }

  public TraceStyle withGather(int changed) {
    return new TraceStyle(scale, changed);
  }
}
