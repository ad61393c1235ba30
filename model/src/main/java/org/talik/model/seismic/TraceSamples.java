package org.talik.model.seismic;

/** The samples of a set of traces, under the same terms as {@link VolumeSamples}. */
public interface TraceSamples {
  /** One trace, counted from zero. */
  float[] trace(int index);

  /** Some tens of thousands of values from all over the traces, for ranges and histograms. */
  float[] typicalValues();
}
