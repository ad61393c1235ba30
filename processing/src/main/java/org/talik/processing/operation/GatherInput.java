package org.talik.processing.operation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;

/**
 * What an operation on gathers knows before any sample is read. The inlines of a volume count as
 * gathers without headers.
 *
 * <p>A flow is rehearsed before it runs. A header that an earlier step has yet to measure is then
 * present but holds a stand-in, so test here only that it is there.
 */
public final class GatherInput {
  private final Traces traces;
  private final TraceInput input;
  private final FlowContext context;

  private final @Nullable BinGrid grid;

  GatherInput(Traces traces, @Nullable BinGrid grid, FlowContext context) {
    this.grid = grid;
    this.traces = traces;
    this.context = context;
    input = TraceInput.of(traces);
  }

  /** The headers of all traces. */
  public TraceTable headers() {
    return traces.headers();
  }

  /** The headers of one gather. */
  public TraceTable headers(int gather) {
    return headers().select(tracesOf(gather));
  }

  /** The indices of a gather's traces among all. */
  public int[] tracesOf(int gather) {
    return IntStream.range(geometry().gatherStarts()[gather], geometry().gatherEnd(gather))
        .toArray();
  }

  public TraceGeometry geometry() {
    return traces.geometry();
  }

  /** The grid, if the input is a volume. */
  public Optional<BinGrid> grid() {
    return Optional.ofNullable(grid);
  }

  public int gatherCount() {
    return geometry().gatherCount();
  }

  public VerticalAxis axis() {
    return traces.axis();
  }

  /** In seconds or metres. */
  public Sampling sampling() {
    return axis().sampling();
  }

  public Quantity quantity() {
    return traces.quantity();
  }

  /** The sample interval in {@link Unit#VERTICAL}. */
  public double interval() {
    return input.interval();
  }

  /** In {@link Unit#FREQUENCY}. */
  public double nyquist() {
    return input.nyquist();
  }

  /** A length in {@link Unit#VERTICAL} as a number of samples. */
  public double samples(double length) {
    return length / interval();
  }

  /** A time or depth in {@link Unit#VERTICAL} in the sampling's own seconds or metres. */
  public double onAxis(double vertical) {
    return samples(vertical) * sampling().step();
  }

  /** A frequency in {@link Unit#FREQUENCY} as cycles per sample. */
  public double cycles(double frequency) {
    return frequency / nyquist() / 2;
  }

  /** Refuses the input, with a message that goes on from "it needs", unless a condition holds. */
  public void require(boolean condition, String need) {
    if (!condition) {
      throw new IllegalArgumentException("it needs " + need);
    }
  }

  /** Refuses an input that lacks any of these headers; see {@link #require(boolean, String)}. */
  public void require(String need, TraceField... fields) {
    require(Arrays.stream(fields).allMatch(headers()::has), need);
  }

  public void requireTime() {
    require(axis().domain() == Domain.TIME, "data in time, and this is in depth");
  }

  public void requireFirstBreaks() {
    require(
        "first breaks; pick them, or add a step that does before this one", TraceField.FIRST_BREAK);
  }

  public void requireCoordinates() {
    require(
        "the coordinates of sources and receivers; assign the geometry first",
        TraceField.SOURCE_X,
        TraceField.SOURCE_Y,
        TraceField.RECEIVER_X,
        TraceField.RECEIVER_Y);
  }

  public void require(Abscissa abscissa) {
    require(
        abscissa == Abscissa.AUTO || abscissa.suits(headers()),
        "each trace's %s, which the headers do not give; assign the geometry first, or work by trace"
            .formatted(Parameter.textOf(abscissa).replace('-', ' ')));
  }

  /** Tells the person something found or chosen. It may be called from a kernel, on any thread. */
  public void note(String text) {
    context.tell(false, text);
  }

  /** Tells the person of something that may spoil the result. */
  public void warn(String text) {
    context.tell(true, text);
  }

  /**
   * Leaves something for later steps, in place of any of its class. A step that finds it in a pass
   * leaves a stand-in first, for the rehearsal. The workbench hangs the result by the last {@link
   * Hanging} left.
   */
  public void leave(Object finding) {
    context.findings().put(context.step(), finding);
  }

  /** The last of a kind that an earlier step left. */
  public <T> Optional<T> found(Class<T> kind) {
    return context.findings().before(context.step(), kind);
  }

  /** The project that the flow runs in, which is empty on the command line. */
  public Project project() {
    return context.project();
  }

  /** The layer of that name, or else that file as it would be imported. */
  public Layer layer(Reference reference, Class<? extends Dataset> kind) {
    return context.layer(reference, kind);
  }

  /** The data of {@link #layer}. */
  public <D extends Dataset> D dataset(Reference reference, Class<D> kind) {
    return kind.cast(layer(reference, kind).data());
  }

  /** The existing file of that name, for a step that reads it in its own way. */
  public Path file(Reference reference) {
    return context.file(reference);
  }

  Traces traces() {
    return traces;
  }
}
