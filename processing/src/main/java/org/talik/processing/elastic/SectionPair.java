package org.talik.processing.elastic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;

/**
 * A PP and a PS section, trace for trace, thinned to what a screen can show.
 *
 * @param numbers of the PP traces, from 1
 * @param wholePs every trace of the PS line
 */
public record SectionPair(
    Gather pp, Gather ps, double[] numbers, Traces wholePs, List<String> notes) {
  private static final int MOST_TRACES = 400;

  /** Reads the sections, or throws an {@link IllegalArgumentException} that says what to change. */
  public static SectionPair of(Layer ppLayer, Layer psLayer, int inline) {
    if (ppLayer.id().equals(psLayer.id())) {
      throw new IllegalArgumentException("Choose two different sections for PP and PS.");
    }
    Traces pp = lineOf(ppLayer, inline);
    Traces ps = lineOf(psLayer, inline);
    int count = pp.geometry().traceCount();
    int stride = (count + MOST_TRACES - 1) / MOST_TRACES;
    boolean placed = ppLayer.positioned() && psLayer.positioned();
    boolean alike = count == ps.geometry().traceCount();
    if (!placed && !alike) {
      throw new IllegalArgumentException(
          "%s has %s traces and %s has %s, and without positions they cannot be paired."
              .formatted(ppLayer.name(), count, psLayer.name(), ps.geometry().traceCount()));
    }
    double reach = Math.max(spacing(pp.geometry()), spacing(ps.geometry()));
    int[] wanted = IntStream.iterate(0, trace -> trace < count, trace -> trace + stride).toArray();
    int[] partners =
        Arrays.stream(wanted)
            .map(trace -> placed ? partner(pp.geometry(), trace, ps.geometry(), reach) : trace)
            .toArray();
    int[] paired = IntStream.range(0, wanted.length).filter(k -> partners[k] >= 0).toArray();
    if (paired.length == 0) {
      throw new IllegalArgumentException(
          ppLayer.name() + " and " + psLayer.name() + " do not overlap on the map.");
    }
    return new SectionPair(
        read(pp, Arrays.stream(paired).map(k -> wanted[k]).toArray()),
        read(ps, Arrays.stream(paired).map(k -> partners[k]).toArray()),
        Arrays.stream(paired).mapToDouble(k -> wanted[k] + 1).toArray(),
        ps,
        !placed
            ? List.of("Without positions, traces are paired in their order.")
            : paired.length < wanted.length
                ? List.of(
                    100 * paired.length / wanted.length
                        + " % of the PP traces have a PS trace near them; only those are shown.")
                : List.of());
  }

  /** The PS traces in PP time. */
  public Gather squeezed(double vpVs) {
    return new Gather(
        ps.name(),
        pp.sampling(),
        ps.headers(),
        Arrays.stream(ps.traces())
            .map(trace -> Squeeze.trace(trace, ps.sampling(), pp.sampling(), vpVs))
            .toArray(float[][]::new));
  }

  /** The whole PS line in PP time, computed as it is read. */
  public Traces wholeSqueezed(double vpVs) {
    return new Traces(
        wholePs.geometry(),
        new VerticalAxis(Domain.TIME, pp.sampling()),
        wholePs.quantity(),
        SpreadSample.samples(
            wholePs.geometry().traceCount(),
            trace ->
                Squeeze.trace(wholePs.samples().trace(trace), ps.sampling(), pp.sampling(), vpVs)),
        wholePs.headers());
  }

  private static Traces lineOf(Layer layer, int inline) {
    if (layer.data() instanceof Traces line && line.axis().domain() == Domain.TIME) {
      return line;
    }
    if (!(layer.data() instanceof Volume volume && volume.axis().domain() == Domain.TIME)) {
      throw new IllegalArgumentException(layer.name() + " is not seismic in time.");
    }
    LineRange inlines = volume.grid().inlines();
    int row = inlines.indexOf(inline);
    if (row < 0) {
      throw new IllegalArgumentException(
          "%s has no inline %s; it runs from %s to %s."
              .formatted(layer.name(), inline, inlines.first(), inlines.last()));
    }
    List<Point2> bins =
        IntStream.range(0, volume.grid().crosslines().count())
            .mapToObj(column -> volume.grid().lattice().toMap(row, column))
            .toList();
    return new Traces(
        new TraceGeometry(
            bins.stream().mapToDouble(Point2::x).toArray(),
            bins.stream().mapToDouble(Point2::y).toArray(),
            new int[] {0},
            List.of("Inline " + inline)),
        volume.axis(),
        volume.quantity(),
        SpreadSample.samples(bins.size(), column -> volume.samples().trace(row, column)));
  }

  private static double spacing(TraceGeometry line) {
    int last = line.traceCount() - 1;
    return Math.max(
        0.01,
        IntStream.range(0, last)
            .mapToDouble(k -> gap(line, k, line, k + 1))
            .sorted()
            .skip(last / 2)
            .findFirst()
            .orElse(0));
  }

  /**
   * The nearest trace within reach, or -1. Of traces in one place, the same number is preferred.
   */
  private static int partner(TraceGeometry from, int trace, TraceGeometry to, double reach) {
    int best = Math.min(trace, to.traceCount() - 1);
    double least = gap(from, trace, to, best);
    for (int other = 0; other < to.traceCount() && least > 0; other++) {
      double gap = gap(from, trace, to, other);
      if (gap < least) {
        least = gap;
        best = other;
      }
    }
    return least <= reach ? best : -1;
  }

  private static double gap(TraceGeometry one, int trace, TraceGeometry other, int otherTrace) {
    return Math.hypot(
        one.x()[trace] - other.x()[otherTrace], one.y()[trace] - other.y()[otherTrace]);
  }

  private static Gather read(Traces line, int[] traces) {
    return new Gather(
        "Section",
        line.axis().sampling(),
        line.headers().select(traces),
        Arrays.stream(traces).mapToObj(line.samples()::trace).toArray(float[][]::new));
  }
}
