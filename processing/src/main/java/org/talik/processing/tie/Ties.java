package org.talik.processing.tie;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.LogChoice;
import org.talik.model.tie.SeismicChoice;
import org.talik.model.tie.TieLimits;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.wavelet.Wavelets;

/** Starts a tie, and applies one to its project. */
public final class Ties {
  private static final int KNEES = 15;

  private Ties() {}

  /** The seismic in time that is nearest to a well, of those in sight if there are any. */
  public static Layer nearestSeismic(Project project, Well well) {
    Point3 foot = well.pointAt(well.totalDepth());
    return project.layers().stream()
        .filter(WellSeismic::accepts)
        .min(
            Comparator.comparing((Layer layer) -> !layer.visible())
                .thenComparingDouble(layer -> distance(layer.extent(), foot)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "A tie needs a volume or a line in time. Import one first."));
  }

  /**
   * A tie with the well's usual logs, and a wavelet and limits that suit the seismic, which it
   * reads.
   */
  public static WellTie start(Project project, WellRef ref, Layer seismic) {
    Well well = Wells.find(project, ref).orElseThrow();
    double interval = WellSeismic.axisOf(seismic).orElseThrow().sampling().step();
    double rough = rounded(Wavelets.dominantFrequency(middleTrace(seismic), interval), interval);
    WellTie tie =
        new WellTie(
            ref,
            new SeismicChoice(seismic.id(), List.of(), 0),
            LogChoice.suiting(well),
            seismic.hanging().velocity(),
            Math.min(100, Math.ceil(well.totalDepth() / KNEES)),
            null,
            WaveletChoice.around(WaveletChoice.Kind.STATISTICAL, rough),
            TieLimits.around(rough),
            Adjustment.NONE);
    try {
      TieGround ground = TieGround.of(project, tie);
      Sampling time = ground.seismic().sampling();
      float[] window =
          Arrays.copyOfRange(
              ground.seismic().trace(),
              time.nearestIndex(ground.timeAt(ground.window().top())),
              time.nearestIndex(ground.timeAt(ground.window().base())));
      double frequency = rounded(Wavelets.dominantFrequency(window, interval), interval);
      return tie.withWavelet(WaveletChoice.around(WaveletChoice.Kind.STATISTICAL, frequency))
          .withLimits(TieLimits.around(frequency));
    } catch (IllegalArgumentException incomplete) {
      // The same message meets whoever computes the tie, and they can then mend its settings.
      return tie;
    }
  }

  /**
   * Makes the tie the well's time-depth relation, and adds the velocity and density it used as
   * curves. The checkshots stay in the well.
   *
   * @param hang whether the seismic, and all time data that hangs like it, takes the tie's velocity
   */
  public static Project apply(Project project, Synthetic tie, boolean hang) {
    WellTie settings = tie.ground().settings();
    LogCurve density = tie.ground().logs().density();
    LogCurve used =
        new LogCurve("Tied density", density.unit(), density.measuredDepth(), density.values())
            .filledBy(density.derivation(), density.unmeasured());
    Project tied =
        Wells.changing(
            project,
            settings.well(),
            well ->
                well.withTimeDepth(tie.timeDepth()).withCurve(tie.tiedVelocity()).withCurve(used));
    return hang ? rehung(tied, settings) : tied;
  }

  /** Goes back to the checkshots, also for the seismic if the tie hangs it. */
  public static Project remove(Project project, WellTie settings) {
    boolean hung = hangsBy(project, settings);
    Project untied =
        Wells.changing(
            project,
            settings.well(),
            well -> well.withTimeDepth(null).withoutCurve("Tied Vp").withoutCurve("Tied density"));
    return hung ? rehung(untied, settings) : untied;
  }

  /** Whether the tie's seismic hangs by the times that its well has now. */
  public static boolean hangsBy(Project project, WellTie settings) {
    return project
        .layer(settings.seismic().layerId())
        .flatMap(layer -> byWell(project, settings, layer.hanging()).map(layer.hanging()::isSameAs))
        .orElse(false);
  }

  private static Optional<Hanging> byWell(Project project, WellTie settings, Hanging old) {
    return Wells.find(project, settings.well())
        .flatMap(well -> well.velocityBelow(old.datumElevation()))
        .map(velocity -> new Hanging(old.datumElevation(), velocity));
  }

  private static Project rehung(Project project, WellTie settings) {
    Hanging old =
        project.layer(settings.seismic().layerId()).map(Layer::hanging).orElse(Hanging.DEFAULT);
    Hanging fresh = byWell(project, settings, old).orElse(old);
    return project.withLayers(
        project.layers().stream()
            .map(
                layer ->
                    WellSeismic.accepts(layer) && layer.hanging().isSameAs(old)
                        ? layer.withHanging(fresh)
                        : layer)
            .toList());
  }

  private static double distance(Extent box, Point3 point) {
    return Math.hypot(
        Math.max(0, Math.max(box.minX() - point.x(), point.x() - box.maxX())),
        Math.max(0, Math.max(box.minY() - point.y(), point.y() - box.maxY())));
  }

  private static float[] middleTrace(Layer seismic) {
    if (seismic.data() instanceof Volume volume) {
      return volume
          .samples()
          .trace(volume.grid().inlines().count() / 2, volume.grid().crosslines().count() / 2);
    }
    Traces line = (Traces) seismic.data();
    return line.samples().trace(line.geometry().traceCount() / 2);
  }

  /** A round frequency near the one found, that the sampling can hold. */
  private static double rounded(double found, double interval) {
    double frequency =
        Math.max(1, Math.min(5000, Math.min(0.2 / interval, found > 0 ? found : 0.1 / interval)));
    double decade = Math.pow(10, Math.floor(Math.log10(frequency)));
    return DoubleStream.of(1, 1.25, 2, 2.5, 4, 5, 8, 10)
        .map(round -> round * decade)
        .boxed()
        .min(Comparator.comparingDouble(round -> Math.abs(Math.log(round / frequency))))
        .orElseThrow();
  }
}
