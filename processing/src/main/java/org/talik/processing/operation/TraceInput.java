package org.talik.processing.operation;

import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;

/** What a trace operation is about to work on: a {@link Volume} or {@link Traces}. */
public final class TraceInput {
  private final Dataset data;
  private final VerticalAxis axis;
  private final Quantity quantity;

  private TraceInput(Dataset data, VerticalAxis axis, Quantity quantity) {
    this.data = data;
    this.axis = axis;
    this.quantity = quantity;
  }

  public static boolean accepts(Dataset data) {
    return data instanceof Volume || data instanceof Traces;
  }

  /**
   * The traces of a dataset.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static TraceInput of(Dataset data) {
    if (data instanceof Volume volume) {
      return new TraceInput(data, volume.axis(), volume.quantity());
    }
    if (data instanceof Traces traces) {
      return new TraceInput(data, traces.axis(), traces.quantity());
    }
    throw new IllegalArgumentException("it needs a volume, a 2D line or gathers");
  }

  public Dataset data() {
    return data;
  }

  public VerticalAxis axis() {
    return axis;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** The sample interval in {@link Unit#VERTICAL}. */
  public double interval() {
    return axis.sampling().step() * (axis.domain() == Domain.TIME ? 1000 : 1);
  }

  /** The highest frequency that the sampling holds, in {@link Unit#FREQUENCY}. */
  public double nyquist() {
    return 500 / interval();
  }

  /**
   * The samples to each side of the centre of a window whose length is in {@link Unit#VERTICAL}.
   */
  public int halfWindow(double length) {
    return (int) Math.min(axis.sampling().count(), Math.round(length / interval() / 2));
  }

  Dataset through(TraceKernel kernel) {
    if (data instanceof Volume volume) {
      BlockSource source =
          volume.samples() instanceof LazyVolume lazy ? lazy.source() : new VolumeBlocks(volume);
      return new Volume(
          volume.grid(), axis, kernel.quantity(), new LazyVolume(new KernelRun(source, kernel)));
    }
    Traces traces = (Traces) data;
    BlockSource source =
        traces.samples() instanceof LazyTraces lazy ? lazy.source() : new GatherBlocks(traces);
    TraceGeometry geometry = traces.geometry();
    return new Traces(
        geometry,
        axis,
        kernel.quantity(),
        new LazyTraces(new KernelRun(source, kernel), geometry.traceCount()),
        traces.headers());
  }
}
