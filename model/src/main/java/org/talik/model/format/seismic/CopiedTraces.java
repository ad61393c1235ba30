package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** The traces of one imported file, on their way into a copy with new samples. */
final class CopiedTraces {
  private final Layer input;
  private final SeismicRecipe recipe;
  private final AlignedTraces traces;
  private final VerticalAxis axis;
  private final Quantity quantity;

  /** Takes one finished trace, in any order. */
  @FunctionalInterface
  interface Sink {
    void accept(int trace, ByteBuffer bytes) throws IOException;
  }

  CopiedTraces(Layer input) {
    this.input = input;
    if (!(input.origin().recipe() instanceof SeismicRecipe linked)) {
      throw new IllegalArgumentException("'" + input.name() + "' is not a file of traces");
    }
    recipe = linked;
    if (input.data() instanceof Volume volume) {
      traces = ((CubeSamples) volume.samples()).traces();
      axis = volume.axis();
      quantity = volume.quantity();
    } else {
      Traces lines = (Traces) input.data();
      traces = (AlignedTraces) lines.samples();
      axis = lines.axis();
      quantity = lines.quantity();
    }
  }

  TraceSource source() {
    return traces.source();
  }

  /** The axis of a trace in the copy, or of the earliest where their delays differ. */
  VerticalAxis storedAxis() {
    Sampling sampling = axis.sampling();
    int count = keepsDelays() ? source().sampleCount() : sampling.count();
    return new VerticalAxis(axis.domain(), new Sampling(count, sampling.first(), sampling.step()));
  }

  SegyHeaders headers() {
    LengthUnit unit = recipe.conversion().verticalUnit();
    if (axis.domain() == Domain.TIME) {
      unit = source().facts().feet() ? LengthUnit.FOOT : LengthUnit.METRE;
    }
    return new SegyHeaders(storedAxis(), unit);
  }

  /** The card that tells a reader where the headers keep what Talik read from them. */
  String bytesCard() {
    if (isMatrix()) {
      return SegyHeaders.STANDARD_BYTES;
    }
    List<String> parts = new ArrayList<>();
    LineBytes lines = recipe.layout().lines();
    if (recipe.layout().arrangement() == Arrangement.CUBE) {
      parts.add("INLINE BYTES " + lines.inline().span());
      parts.add("XLINE BYTES " + lines.crossline().span());
    }
    CoordinateBytes coordinates = recipe.layout().coordinates();
    if (coordinates != null && !coordinates.midpoint()) {
      parts.add("X BYTE " + coordinates.x() + ", Y BYTE " + coordinates.y());
    }
    return String.join(", ", parts);
  }

  /**
   * Hands over every trace, with the samples of the result.
   *
   * @param work makes the result from the input; it is also given the traces that lie in no bin
   * @return how many such traces there were
   */
  int copy(Dataset result, UnaryOperator<Dataset> work, Sink sink, Progress progress)
      throws IOException {
    BitSet done = new BitSet();
    SegyHeaders headers = headers();
    try (AlignedTraces.Cursor cursor = traces.open()) {
      Output output =
          (trace, values, top) -> {
            sink.accept(trace, encode(cursor, headers, trace, values, top));
            done.set(trace);
          };
      if (input.data() instanceof Volume before
          && result instanceof Volume after
          && after.grid().equals(before.grid())
          && after.axis().equals(axis)) {
        BinIndex index = ((CubeSamples) before.samples()).exactIndex(progress.stage(0, 0.05));
        copyBins(index, after, output, progress.stage(0.05, 1));
        int[] strays =
            IntStream.range(0, source().traceCount()).filter(i -> !done.get(i)).toArray();
        copyStrays(strays, work, output, progress.stage(1, 1));
        return strays.length;
      }
      if (result instanceof Traces after
          && after.geometry().traceCount() == source().traceCount()
          && after.axis().equals(axis)) {
        for (int trace = 0; trace < source().traceCount(); trace++) {
          progress.report((double) trace / source().traceCount());
          output.put(trace, after.samples().trace(trace), 0);
        }
        return 0;
      }
    }
    throw new IllegalArgumentException("The result does not have the traces of its input");
  }

  /** Takes a trace whose samples start at {@code top} in an array. */
  @FunctionalInterface
  private interface Output {
    void put(int trace, float[] values, int top) throws IOException;
  }

  private static void copyBins(BinIndex index, Volume result, Output output, Progress progress)
      throws IOException {
    int inlines = index.inlines().count();
    for (int i = 0; i < inlines; i++) {
      progress.report((double) i / inlines);
      Panel panel = result.samples().slice(SliceDirection.INLINE, i);
      for (int j = 0; j < panel.columns(); j++) {
        int trace = index.traces()[i * panel.columns() + j];
        if (trace >= 0) {
          output.put(trace, panel.values(), j * panel.rows());
        }
      }
    }
  }

  /** Each is a gather of its own, and so has no neighbours. */
  private void copyStrays(
      int[] strays, UnaryOperator<Dataset> work, Output output, Progress progress)
      throws IOException {
    int count = strays.length;
    TraceGeometry apart =
        new TraceGeometry(
            new double[count],
            new double[count],
            IntStream.range(0, count).toArray(),
            Collections.nCopies(count, ""));
    IntFunction<float[]> samples;
    try {
      Dataset result = work.apply(new Traces(apart, axis, quantity, new Chosen(traces, strays)));
      samples = ((Traces) result).samples()::trace;
    } catch (IllegalArgumentException needsAVolume) {
      samples = stray -> new float[traces.rows()];
    }
    for (int stray = 0; stray < count; stray++) {
      progress.report((double) stray / count);
      output.put(strays[stray], samples.apply(stray), 0);
    }
  }

  private record Chosen(TraceSamples all, int[] indices) implements TraceSamples {
    @Override
    public float[] trace(int index) {
      return all.trace(indices[index]);
    }

    @Override
    public float[] typicalValues() {
      return all.typicalValues();
    }
  }

  private ByteBuffer encode(
      AlignedTraces.Cursor cursor, SegyHeaders headers, int trace, float[] values, int top)
      throws IOException {
    TraceHeader stored = cursor.header(trace);
    ByteBuffer header =
        isMatrix()
            ? SegyWriter.header(
                new TraceLabel(
                    stored.value(HeaderWord.INLINE),
                    stored.value(HeaderWord.CROSSLINE),
                    stored.coordinate(181, 1),
                    stored.coordinate(185, 1)),
                trace + 1)
            : stored.bigEndian(usedWords());
    // A header that leaves the sampling to the binary header is true as it stands.
    boolean countless = !isMatrix() && header.getShort(114) == 0;
    boolean stepless = !isMatrix() && header.getShort(116) == 0;
    headers.putSampling(header);
    if (countless) {
      header.putShort(114, (short) 0);
    }
    if (stepless) {
      header.putShort(116, (short) 0);
    }
    if (!keepsDelays()) {
      headers.putStart(header);
    }
    int count = storedAxis().sampling().count();
    int shift = keepsDelays() ? cursor.shift(stored) : 0;
    ByteBuffer bytes = ByteBuffer.allocate(TraceHeader.SIZE + Float.BYTES * count);
    bytes.put(0, header, 0, TraceHeader.SIZE);
    for (int k = Math.max(0, -shift); k < Math.min(count, traces.rows() - shift); k++) {
      float value = values[top + shift + k];
      bytes.putFloat(TraceHeader.SIZE + Float.BYTES * k, Float.isNaN(value) ? 0 : value);
    }
    return bytes;
  }

  private List<HeaderWord> usedWords() {
    TraceLayout layout = recipe.layout();
    List<HeaderWord> words =
        new ArrayList<>(List.of(layout.lines().inline(), layout.lines().crossline()));
    CoordinateBytes coordinates = layout.coordinates();
    if (coordinates != null) {
      words.add(new HeaderWord(coordinates.x(), 4));
      words.add(new HeaderWord(coordinates.y(), 4));
    }
    return words;
  }

  private boolean isMatrix() {
    return source().facts().kind() == FileFacts.Kind.MATRIX;
  }

  /** False where the start was given on import, in place of that in the headers. */
  private boolean keepsDelays() {
    return Math.abs(traces.firstDelay() - recipe.start()) < 1e-9;
  }
}
