package org.talik.app.gather;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.processing.filter.AutomaticGain;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Gathers;
import org.talik.processing.signal.SincInterpolation;
import org.talik.render.gather.AxisUnit;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** One component of a gather, made ready to draw. Make it off the JavaFX thread. */
public final class ShownGather {
  private static final int AGC_WINDOWS = 8;

  private final Gather raw;
  private final Abscissa abscissa;
  private final AxisUnit unit;
  private final GatherDisplay display;
  private final double[] positions;
  private final List<Point2> places;
  private final double[] delays;
  private final float[][] gains;
  private final double[] levels;
  private final GatherPicture picture;

  /**
   * Prepares a gather that was read from some traces.
   *
   * @param index the gather's among them
   * @param like one with the same traces, whose gains it takes so that the two can be compared
   */
  public ShownGather(
      Traces traces,
      int index,
      Gather whole,
      Component component,
      GatherDisplay display,
      @Nullable ShownGather like) {
    this.display = display;
    unit = AxisUnit.of(traces.axis());
    int[] chosen = whole.tracesOf(component);
    raw = whole.select(chosen);
    abscissa =
        (display.abscissa().suits(raw.headers()) ? display.abscissa() : Abscissa.TRACE)
            .resolved(whole.headers());
    double[] all = abscissa.of(whole.headers());
    positions = Arrays.stream(chosen).mapToDouble(i -> all[i]).toArray();
    TraceGeometry geometry = traces.geometry();
    int first = geometry.gatherStarts()[index];
    places =
        Arrays.stream(chosen)
            .mapToObj(i -> new Point2(geometry.x()[first + i], geometry.y()[first + i]))
            .toList();
    delays =
        IntStream.range(0, chosen.length)
            .mapToDouble(
                i ->
                    display.reduction() > 0
                        ? raw.headers().offset(i) / display.reduction()
                            + raw.headers().get(TraceField.REDUCTION, i, 0)
                        : 0)
            .toArray();
    float[][] finite = Gathers.finite(raw).traces();
    int half = Math.max(1, raw.sampling().count() / AGC_WINDOWS / 2);
    gains =
        like != null
            ? like.gains
            : Arrays.stream(display.agc() ? finite : new float[0][])
                .map(
                    trace ->
                        AutomaticGain.gains(new float[][] {trace}, half, AutomaticGain.Level.RMS))
                .toArray(float[][]::new);
    Gather drawn = adjusted(finite);
    levels = like != null ? like.levels : GatherPicture.levelsOf(drawn, display.look());
    picture = new GatherPicture(drawn, positions, display.look(), levels).in(unit);
  }

  /** The traces as they are in the data. */
  public Gather gather() {
    return raw;
  }

  /** What the traces are laid out by. It is the trace number if they lack what was asked for. */
  public Abscissa abscissa() {
    return abscissa;
  }

  public AxisUnit unit() {
    return unit;
  }

  public double position(int trace) {
    return positions[trace];
  }

  public int traceAt(double position) {
    return picture.traceAt(position);
  }

  /** Where a trace is drawn on the map. */
  public Point2 place(int trace) {
    return places.get(trace);
  }

  /** The height in the plot of a time in seconds, or a depth, on a trace. */
  public double plotted(int trace, double value) {
    return (value - delays[trace]) * unit.perUnit();
  }

  /** Undoes {@link #plotted}. */
  public double valueAt(int trace, double y) {
    return y / unit.perUnit() + delays[trace];
  }

  public Plot plot() {
    Plot plain = picture.plot(abscissa.title());
    String label =
        display.reduction() > 0
            ? "Time - offset / "
                + Figures.brief(display.reduction())
                + " m/s ("
                + unit.symbol()
                + ")"
            : raw.headers().has(TraceField.REDUCTION)
                ? "Reduced time (" + unit.symbol() + ")"
                : unit.label();
    Plot plot =
        new Plot(
            plain.x(),
            Scale.linear(label, plain.y().start(), plain.y().end()),
            plain.content(),
            "",
            plain.keys(),
            bar(),
            true,
            false);
    return display.firstBreaks() && raw.headers().has(TraceField.FIRST_BREAK)
        ? plot.adding(this::paintBreaks)
        : plot;
  }

  private @Nullable ColourBar bar() {
    if (display.look().mode() != TraceLook.Mode.COLOUR) {
      return null;
    }
    boolean relative = display.agc() || display.look().eachTraceAlike();
    double top = (relative ? 1 : levels[0]) / display.look().gain();
    return new ColourBar(
        relative ? "Relative amplitude" : "Amplitude",
        new ColourScale("seismic", -top, top, false, false));
  }

  private void paintBreaks(Ink ink, Frame frame, SceneTheme theme) {
    double reach = Math.max(1.5, Math.min(6, frame.area().getWidth() / positions.length / 2));
    Nib nib = Nib.solid(Color.web("#ff4d5e"), 2);
    for (int i = 0; i < positions.length; i++) {
      Point2D at =
          frame.pixel(positions[i], plotted(i, raw.headers().get(TraceField.FIRST_BREAK, i)));
      if (frame.area().contains(at) && !raw.headers().isDead(i)) {
        ink.line(at.getX() - reach, at.getY(), at.getX() + reach, at.getY(), nib);
      }
    }
  }

  /**
   * With display gain and reduction. A reduced gather starts a little early, to show its onsets.
   */
  private Gather adjusted(float[][] finite) {
    if (!display.agc() && display.reduction() == 0) {
      return raw;
    }
    Sampling time = raw.sampling();
    int lead = display.reduction() > 0 ? time.count() / 10 : 0;
    float[][] out = new float[finite.length][];
    for (int i = 0; i < out.length; i++) {
      float[] trace = finite[i].clone();
      for (int k = 0; display.agc() && k < trace.length; k++) {
        trace[k] *= gains[i][k];
      }
      out[i] = SincInterpolation.window(trace, delays[i] / time.step() - lead, trace.length);
    }
    return new Gather(
        raw.name(),
        new Sampling(time.count(), time.valueAt(-lead), time.step()),
        raw.headers(),
        out);
  }
}
