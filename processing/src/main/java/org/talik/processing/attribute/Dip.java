package org.talik.processing.attribute;

import java.util.function.DoubleBinaryOperator;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Lattice;
import org.talik.processing.operation.Block;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.Region;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.TraceKernel;
import org.talik.processing.operation.Unit;

/** The slope of events on the map: in ms/km for time data, and as an angle for depth data. */
final class Dip {
  static final Quantity AZIMUTH = new Quantity("Dip azimuth", "°");
  static final String INLINE = "Inline dip";
  static final String CROSSLINE = "Crossline dip";
  static final String ALONG_LINE = "Dip along the line";

  static final Operation<Parameters> OPERATION =
      Operation.onTraces(
          "dip",
          "Dip",
          "The slope of events, in ms/km of two-way time (ns/m on radar) or, in depth, in degrees. A 2D line gives"
              + " only the apparent dip along it.",
          Parameters.class,
          Dip::kernel);

  /** In samples per trace. An event flatter than this has no direction that can be told. */
  private static final double FLAT = 0.005;

  enum Component {
    MAGNITUDE,
    AZIMUTH,
    INLINE,
    CROSSLINE
  }

  record Parameters(
      @Param(
              about =
                  "The azimuth is down dip, clockwise from grid north. Inline dip is along an"
                      + " inline or a 2D line, and crossline dip along a crossline; each is"
                      + " positive where events deepen as the numbers rise.",
              usual = "magnitude")
          Component component,
      @Param(about = "The length of trace compared.", usual = "40", unit = Unit.VERTICAL, min = 0)
          double window,
      @Param(
              about = "The traces compared to each side.",
              usual = "2",
              unit = Unit.TRACES,
              min = 1,
              max = 5)
          int radius,
      @Param(
              about = "The steepest dip looked for along each axis. Steeper events read wrongly.",
              usual = "2",
              unit = Unit.SAMPLES_PER_TRACE,
              min = 0.5,
              max = 20)
          double maxDip) {}

  private final TraceInput input;
  private final Component component;
  private final SlopeScan scan;

  private Dip(TraceInput input, Parameters given) {
    this.input = input;
    component = given.component();
    scan =
        new SlopeScan(
            given.radius(), Math.max(1, input.halfWindow(given.window())), given.maxDip());
  }

  private static TraceKernel kernel(TraceInput input, Parameters given) {
    Dip dip = new Dip(input, given);
    return new TraceKernel(
        dip.quantity(), new Reach(given.radius(), given.radius(), dip.scan.reach()), dip::compute);
  }

  private Quantity quantity() {
    boolean volume = input.data() instanceof Volume;
    if (!volume && (component == Component.AZIMUTH || component == Component.CROSSLINE)) {
      throw new IllegalArgumentException(
          "component must be magnitude or inline on a 2D line; the others need a volume");
    }
    String unit =
        input.axis().domain() == Domain.TIME
            ? (TimeScale.of(input.axis()) == TimeScale.RADAR ? "ns/m" : "ms/km")
            : "°";
    return switch (component) {
      case MAGNITUDE -> new Quantity(volume ? "Dip" : "Apparent dip", unit);
      case AZIMUTH -> AZIMUTH;
      case INLINE -> new Quantity(volume ? INLINE : ALONG_LINE, unit);
      case CROSSLINE -> new Quantity(CROSSLINE, unit);
    };
  }

  private void compute(Block in, Block out) {
    Region region = out.region();
    float[][] fine = scan.refine(in);
    Block across =
        component == Component.INLINE
            ? new Block(region)
            : scan.slopes(in.region(), fine, region, true);
    Block along =
        component == Component.CROSSLINE
            ? new Block(region)
            : scan.slopes(in.region(), fine, region, false);
    int offset = region.samples().first() - in.region().samples().first();
    region.forEachTrace(
        (line, trace) -> {
          boolean[] live = SlopeScan.live(in.trace(line, trace), SlopeScan.MUTE_REACH);
          DoubleBinaryOperator dip =
              converter(Span.at(trace).grown(scan.radius(), in.region().traces()));
          float[] lineSlopes = across.trace(line, trace);
          float[] traceSlopes = along.trace(line, trace);
          float[] result = out.trace(line, trace);
          for (int k = 0; k < result.length; k++) {
            if (live[offset + k]) {
              result[k] = (float) dip.applyAsDouble(lineSlopes[k], traceSlopes[k]);
            }
          }
        });
  }

  /** From samples per line and samples per trace, measured over these traces, to the result. */
  private DoubleBinaryOperator converter(Span traces) {
    if (input.data() instanceof Volume volume) {
      return (perLine, perTrace) -> onGrid(volume.grid().lattice(), perLine, perTrace);
    }
    TraceGeometry geometry = ((Traces) input.data()).geometry();
    double length = 0;
    for (int i = traces.first() + 1; i < traces.end(); i++) {
      length +=
          Math.hypot(geometry.x()[i] - geometry.x()[i - 1], geometry.y()[i] - geometry.y()[i - 1]);
    }
    double spacing = length > 0 ? length / (traces.count() - 1) : Double.NaN;
    return (perLine, perTrace) ->
        inUnits((component == Component.MAGNITUDE ? Math.abs(perTrace) : perTrace) / spacing);
  }

  private double onGrid(Lattice bins, double perLine, double perTrace) {
    // The axes need not be at right angles, so the gradient is solved for.
    double determinant = bins.xPerI() * bins.yPerJ() - bins.xPerJ() * bins.yPerI();
    double east = (perLine * bins.yPerJ() - perTrace * bins.yPerI()) / determinant;
    double north = (perTrace * bins.xPerI() - perLine * bins.xPerJ()) / determinant;
    return switch (component) {
      case MAGNITUDE -> inUnits(Math.sqrt(east * east + north * north));
      case AZIMUTH ->
          Math.abs(perLine) < FLAT && Math.abs(perTrace) < FLAT
              ? Double.NaN
              : (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
      case INLINE -> inUnits(perTrace / bins.stepJ());
      case CROSSLINE -> inUnits(perLine / bins.stepI());
    };
  }

  private double inUnits(double samplesPerMetre) {
    double gradient = samplesPerMetre * input.interval();
    return input.axis().domain() == Domain.TIME
        ? (TimeScale.of(input.axis()) == TimeScale.RADAR ? 1e6 : 1000) * gradient
        : Math.toDegrees(Math.atan(gradient));
  }
}
