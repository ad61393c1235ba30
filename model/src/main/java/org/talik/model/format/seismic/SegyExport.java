package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/**
 * Writes traces with their headers as big-endian SEG-Y or SU, reading each once and in order. A
 * missing sample is written as zero, since few other programs take NaN.
 *
 * @param text for the text header, which SU does not have
 * @param positioned false if the traces' places on the map are stand-ins, which are not written
 */
public record SegyExport(List<String> text, HeaderLayout layout, boolean positioned) {
  private static final int MAX_UNSIGNED = 0xFFFF;

  public SegyExport {
    text = List.copyOf(text);
  }

  /** Writes SEG-Y, and returns warnings of what it could not hold. */
  public List<String> writeSegy(Traces traces, OutputStream out, Progress progress)
      throws IOException {
    HeaderRows rows = new HeaderRows(traces, layout, false, positioned);
    String card =
        layout.standard()
            ? "STANDARD TRACE HEADERS. TLK1 AT 237 MARKS THE ADDITIONS IN TALIK'S MANUAL"
            : RelaidTraces.card(layout);
    ByteBuffer head =
        ByteBuffer.wrap(
            new SegyHeaders(traces.axis(), LengthUnit.METRE)
                .fileHeaders(text, card, rows.sorting()));
    int longest =
        IntStream.range(0, traces.geometry().gatherCount())
            .map(
                gather ->
                    traces.geometry().gatherEnd(gather) - traces.geometry().gatherStarts()[gather])
            .max()
            .orElse(0);
    head.putShort(
        3212,
        (short)
            (rows.sorting() == SegyHeaders.STACKED ? 1 : longest > Short.MAX_VALUE ? 0 : longest));
    head.putShort(3216, nearestInterval(traces.axis()));
    if (layout.ibmFloats()) {
      head.putShort(3224, (short) SampleFormat.IBM_FLOAT.code);
    }
    out.write(head.array());
    return writeTraces(traces, rows, false, out, progress);
  }

  /** Writes Seismic Unix, and returns warnings of what it could not hold. */
  public List<String> writeSu(Traces traces, OutputStream out, Progress progress)
      throws IOException {
    if (traces.axis().sampling().count() > MAX_UNSIGNED) {
      throw new IllegalArgumentException(
          "SU holds up to 65535 samples a trace, not "
              + traces.axis().sampling().count()
              + "; write SEG-Y");
    }
    if (!layout.standard()) {
      throw new IllegalArgumentException("a header layout applies to SEG-Y only");
    }
    return writeTraces(
        traces, new HeaderRows(traces, layout, true, positioned), true, out, progress);
  }

  private List<String> writeTraces(
      Traces traces, HeaderRows rows, boolean su, OutputStream out, Progress progress)
      throws IOException {
    int count = traces.geometry().traceCount();
    SegyHeaders headers = new SegyHeaders(traces.axis(), LengthUnit.METRE);
    ByteBuffer row = ByteBuffer.allocate(Float.BYTES * traces.axis().sampling().count());
    for (int trace = 0; trace < count; trace++) {
      progress.report((double) trace / count);
      ByteBuffer header = rows.header(trace);
      putAxis(header, headers, traces.axis(), su);
      out.write(header.array(), header.arrayOffset(), header.capacity());
      row.clear();
      for (float sample : traces.samples().trace(trace)) {
        float value = Float.isFinite(sample) ? sample : 0;
        row.putInt(layout.ibmFloats() ? SampleFormat.toIbm(value) : Float.floatToIntBits(value));
      }
      out.write(row.array());
    }
    return rows.warnings();
  }

  private void putAxis(ByteBuffer header, SegyHeaders headers, VerticalAxis axis, boolean su) {
    double start = axis.sampling().first() * perUnit(axis);
    double interval = axis.sampling().step() * perUnit(axis) * 1000;
    headers.putSampling(header);
    header.putShort(116, nearestInterval(axis));
    boolean scalarFree = !su && !layout.uses(215, 2);
    if (scalarFree) {
      headers.putStart(header);
    } else {
      header.putShort(108, (short) (Math.abs(start) < Short.MAX_VALUE ? Math.round(start) : 0));
    }
    double written =
        TraceHeader.scaled(header.getShort(108), scalarFree ? header.getShort(214) : 1);
    boolean startExact = Math.abs(written - start) < 1e-6;
    if (!layout.standard()) {
      if (!startExact) {
        throw new IllegalArgumentException(
            "the header layout '"
                + layout.name()
                + "' cannot hold a first sample at "
                + Notes.number(start)
                + " ms; resample to start on a whole millisecond");
      }
    } else if (!startExact
        || Math.abs(Short.toUnsignedInt(nearestInterval(axis)) - interval) > 1e-6) {
      TraceHeader.putExactAxis(header, interval, start);
    }
    if (su) {
      header
          .putFloat(180, (float) axis.sampling().step())
          .putFloat(184, (float) axis.sampling().first());
      if (axis.domain() == Domain.DEPTH) {
        header.putShort(28, (short) DomainEvidence.SU_DEPTH);
      }
    }
  }

  /** Programs that know only revision 1 get the nearest interval, and not a default of theirs. */
  private static short nearestInterval(VerticalAxis axis) {
    long interval = Math.round(axis.sampling().step() * perUnit(axis) * 1000);
    return (short) (interval > MAX_UNSIGNED ? 0 : interval);
  }

  private static double perUnit(VerticalAxis axis) {
    return axis.domain() == Domain.TIME ? 1000 : 1;
  }
}
