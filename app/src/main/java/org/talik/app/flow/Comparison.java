package org.talik.app.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.gather.ShownGather;
import org.talik.app.gather.Spectrum;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;
import org.talik.render.gather.FkPicture;
import org.talik.render.plot.Plot;

/**
 * One gather before and after some steps, ready to draw.
 *
 * @param lead the side that has more gathers, which the tool bar steps through
 * @param difference what was taken away; absent if the steps change the traces or their axis
 * @param spectra the amplitude spectra and the two f-k spectra, as far as they were asked for
 */
record Comparison(
    Traces lead,
    ShownGather before,
    ShownGather after,
    Optional<ShownGather> difference,
    boolean sameScale,
    List<Optional<Plot>> spectra) {

  /** Beyond this ratio of strength, one scale would show one side blank or all clipped. */
  private static final double COMPARABLE = 4;

  /** Computes the gather on both sides. */
  static Comparison of(
      Traces in, Traces out, GatherDisplay display, boolean withSpectra, Progress progress) {
    boolean outLeads = out.geometry().gatherCount() >= in.geometry().gatherCount();
    Traces lead = outLeads ? out : in;
    int chosen = Math.min(display.gather(), lead.geometry().gatherCount() - 1);
    int inIndex = counterpart(lead, chosen, in);
    int outIndex = counterpart(lead, chosen, out);
    Gather first = Gathers.read(in, inIndex, progress);
    Gather second = Gathers.read(out, outIndex, progress);
    List<Component> inParts = display.componentsOf(first);
    List<Component> outParts = display.componentsOf(second);
    Component inPart =
        inParts.contains(outParts.get(0))
            ? outParts.get(0)
            : counterpart(second, outParts.get(0), first, inParts.get(0));
    Component outPart = outParts.get(0);
    ShownGather before = new ShownGather(in, inIndex, first, inPart, display, null);
    boolean alike =
        first.sampling().equals(second.sampling())
            && in.axis().domain() == out.axis().domain()
            && first.name().equals(second.name())
            && Arrays.equals(first.tracesOf(inPart), second.tracesOf(outPart))
            && first.count() == second.count()
            && Stream.of(TraceField.CHANNEL, TraceField.MEASURED_DEPTH, TraceField.RECEIVER_X)
                .allMatch(
                    field ->
                        !first.headers().has(field)
                            || Arrays.equals(
                                first.headers().column(field), second.headers().column(field)));
    double ratio =
        alike ? strength(second.select(second.tracesOf(outPart))) / strength(before.gather()) : 0;
    boolean sameScale = ratio < COMPARABLE && ratio > 1 / COMPARABLE;
    ShownGather after =
        new ShownGather(out, outIndex, second, outPart, display, sameScale ? before : null);
    Optional<ShownGather> difference =
        alike
            ? Optional.of(
                new ShownGather(
                    in, inIndex, minus(first, second), inPart, display, sameScale ? before : null))
            : Optional.empty();
    progress.report(1);
    return new Comparison(
        lead,
        before,
        after,
        difference,
        sameScale,
        withSpectra ? spectra(before, after, sameScale) : List.of());
  }

  private static List<Optional<Plot>> spectra(
      ShownGather before, ShownGather after, boolean sameScale) {
    Spectrum first = Spectrum.of("Before", before);
    Spectrum second = Spectrum.of("After", after);
    boolean sameUnit = before.unit().equals(after.unit());
    Optional<FkSpectrum> in = FkSpectrum.of(before);
    return List.of(
        Optional.of(Spectrum.plot(sameUnit ? List.of(first, second) : List.of(second))),
        in.map(fk -> fk.plot(first.band(), fk.peak()).titled("F-k before")),
        FkSpectrum.of(after)
            .map(
                fk ->
                    fk.plot(
                            (sameUnit ? first : second).band(),
                            (sameScale ? in.orElse(fk) : fk).peak())
                        .titled(sameScale ? "F-k after" : "F-k after, rescaled")
                        .withBar(FkPicture.BAR)));
  }

  /** The gather of the same name, or else the one as far through the data. */
  private static int counterpart(Traces lead, int index, Traces other) {
    List<String> names = lead.geometry().gatherNames();
    List<String> others = other.geometry().gatherNames();
    int named = names.equals(others) ? index : others.indexOf(names.get(index));
    return named >= 0 ? named : (int) ((index + 0.5) * others.size() / names.size());
  }

  /** A rotated component is compared with the one that stood in its place. */
  private static Component counterpart(
      Gather after, Component part, Gather before, Component otherwise) {
    return after.count() == before.count()
        ? before.headers().component(after.tracesOf(part)[0])
        : otherwise;
  }

  /** The median of the traces' mean magnitudes, which no few loud traces or samples decide. */
  private static double strength(Gather gather) {
    double[] sizes =
        Arrays.stream(Gathers.finite(gather).traces())
            .mapToDouble(
                trace ->
                    IntStream.range(0, trace.length).mapToDouble(k -> Math.abs(trace[k])).sum())
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  private static Gather minus(Gather first, Gather second) {
    float[][] out = new float[first.count()][first.sampling().count()];
    for (int i = 0; i < out.length; i++) {
      for (int k = 0; k < out[i].length; k++) {
        out[i][k] = first.traces()[i][k] - second.traces()[i][k];
      }
    }
    return first.withTraces(out);
  }
}
