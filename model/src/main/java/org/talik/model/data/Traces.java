package org.talik.model.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.RecordStations;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;
import org.talik.model.space.Sampling;

/**
 * A 2D line or a series of gathers. Everything but the samples can be changed in a project, which
 * keeps the change and leaves the linked file alone.
 */
public record Traces(
    TraceGeometry geometry,
    VerticalAxis axis,
    Quantity quantity,
    TraceSamples samples,
    TraceTable headers)
    implements Dataset {
  public Traces {
    if (headers.count() != geometry.traceCount()) {
      throw new IllegalArgumentException(
          headers.count() + " headers cannot describe " + geometry.traceCount() + " traces");
    }
  }

  /** Traces without headers. */
  public Traces(
      TraceGeometry geometry, VerticalAxis axis, Quantity quantity, TraceSamples samples) {
    this(geometry, axis, quantity, samples, TraceTable.empty(geometry.traceCount()));
  }

  /** Gathers in time that share one sampling, held in memory. */
  public static Traces of(List<Gather> gathers) {
    Sampling sampling = gathers.get(0).sampling();
    int[] starts = new int[gathers.size()];
    List<float[]> traces = new ArrayList<>();
    for (int k = 0; k < starts.length; k++) {
      if (!gathers.get(k).sampling().equals(sampling)) {
        throw new IllegalArgumentException(
            gathers.get(k).name() + " is not sampled like " + gathers.get(0).name());
      }
      starts[k] = traces.size();
      traces.addAll(Arrays.asList(gathers.get(k).traces()));
    }
    TraceTable headers = TraceTable.joined(gathers.stream().map(Gather::headers).toList());
    return new Traces(
        TraceGeometry.atReceivers(headers, starts, gathers.stream().map(Gather::name).toList()),
        new VerticalAxis(Domain.TIME, sampling),
        Quantity.AMPLITUDE,
        SpreadSample.samples(traces.size(), index -> traces.get(index).clone()),
        headers);
  }

  /** Reads one gather, counted from zero. */
  public Gather gather(int index) {
    int[] traces =
        IntStream.range(geometry.gatherStarts()[index], geometry.gatherEnd(index)).toArray();
    return new Gather(
        geometry.gatherNames().get(index),
        axis.sampling(),
        headers.select(traces),
        Arrays.stream(traces).mapToObj(samples::trace).toArray(float[][]::new));
  }

  /** One gather as a dataset of its own, whose samples are still read when asked for. */
  public Traces only(int gather) {
    int first = geometry.gatherStarts()[gather];
    int end = geometry.gatherEnd(gather);
    return new Traces(
        new TraceGeometry(
            Arrays.copyOfRange(geometry.x(), first, end),
            Arrays.copyOfRange(geometry.y(), first, end),
            new int[] {0},
            List.of(geometry.gatherNames().get(gather))),
        axis,
        quantity,
        SpreadSample.samples(end - first, trace -> samples.trace(first + trace)),
        headers.select(IntStream.range(first, end).toArray()));
  }

  /** Whether these are records in time whose traces do not image the ground below them. */
  public boolean prestack() {
    return axis.domain() == Domain.TIME
        && geometry.traceCount() > 1
        && IntStream.of(0, geometry.gatherCount() / 2)
            .anyMatch(gather -> Prestack.of(geometry, headers, gather) != Prestack.NONE);
  }

  public Traces withHeaders(TraceTable changed) {
    return new Traces(geometry, axis, quantity, samples, changed);
  }

  @Override
  public String kind() {
    return "traces";
  }

  @Override
  public Extent extent(Hanging hanging) {
    if (prestack()) {
      return new RecordStations(geometry, headers, hanging.datumElevation()).extent();
    }
    double top = hanging.elevationAt(axis, 0);
    double bottom = hanging.elevationAt(axis, axis.sampling().count() - 1);
    Extent extent = Extent.EMPTY;
    for (int i = 0; i < geometry.traceCount(); i++) {
      extent =
          extent
              .including(geometry.x()[i], geometry.y()[i], top)
              .including(geometry.x()[i], geometry.y()[i], bottom);
    }
    return extent;
  }
}
