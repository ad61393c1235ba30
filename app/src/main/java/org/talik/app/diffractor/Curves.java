package org.talik.app.diffractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.ray.Leg;
import org.talik.processing.ray.Reflection;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;

/** The predicted times and the picks of the diffractor or plane in focus, over each gather. */
final class Curves implements GatherWall.Overlay {
  private static final int POINTS = 32;

  /** Bright on grey traces in either theme. */
  private static final Map<WaveMode, Color> COLOURS =
      Map.of(
          WaveMode.PP,
          Color.web("#19a3ff"),
          WaveMode.PS,
          Color.web("#ff8a00"),
          WaveMode.SP,
          Color.web("#14c864"),
          WaveMode.SS,
          Color.web("#e455ff"));

  private final List<GroundMotion> gathers;
  private final Set<WaveMode> modes;
  private final Optional<Diffractor> diffractor;
  private final List<List<Curve>> curves;

  /** Times in milliseconds against receiver elevation, and the points that reflect on a plane. */
  private record Curve(
      WaveMode mode, double[] elevations, double[] times, List<Point3> reflecting) {}

  Curves(Desk desk) {
    DiffractorStudy study = desk.study.get();
    gathers = desk.gathers.get();
    modes = new TreeSet<>(desk.shownModes);
    diffractor = desk.diffractor();
    Optional<Reflector> plane = desk.focus().reflector(study);
    WaveSpeeds speeds = diffractor.map(one -> speedsOf(one, study.speeds())).orElse(study.speeds());
    curves =
        gathers.stream()
            .map(gather -> modes.stream().map(mode -> curve(gather, mode, speeds, plane)).toList())
            .toList();
  }

  static Color colourOf(WaveMode mode) {
    return Objects.requireNonNull(COLOURS.get(mode));
  }

  /** A diffractor's own velocities, where they were solved for. */
  static WaveSpeeds speedsOf(Diffractor diffractor, WaveSpeeds given) {
    return Optional.ofNullable(diffractor.location()).map(Location::speeds).orElse(given);
  }

  static int levelAt(GroundMotion gather, double elevation) {
    return IntStream.range(0, gather.levels())
        .boxed()
        .min(
            Comparator.comparingDouble(
                level -> Math.abs(gather.receivers().get(level).z() - elevation)))
        .orElseThrow();
  }

  /** By position, since picks may come from a file or from gathers that were processed again. */
  static boolean isOn(GroundMotion gather, EventPick pick) {
    Point3 nearest = gather.receivers().get(levelAt(gather, pick.receiver().z()));
    return gather.source().distanceTo(pick.source()) < 1
        && nearest.onMap().distanceTo(pick.receiver().onMap())
            < 1 + 2 * Math.abs(nearest.z() - pick.receiver().z());
  }

  List<Key> keys() {
    return modes.stream().map(mode -> new Key(mode.label(), colourOf(mode))).toList();
  }

  List<Point3> reflectionPoints(WaveMode mode) {
    return curves.stream()
        .flatMap(List::stream)
        .filter(curve -> curve.mode() == mode)
        .flatMap(curve -> curve.reflecting().stream())
        .toList();
  }

  @Override
  public void paint(int panel, Ink ink, Frame frame, SceneTheme theme) {
    if (panel >= gathers.size()) {
      return;
    }
    // Dashed, so that the event under a curve can still be seen.
    curves
        .get(panel)
        .forEach(
            curve ->
                frame.curve(
                    ink,
                    curve.elevations(),
                    curve.times(),
                    Nib.dashed(colourOf(curve.mode()), 1.4)));
    List<EventPick> picks = diffractor.map(Diffractor::picks).orElse(List.of());
    List<Integer> rejected =
        diffractor.map(Diffractor::location).map(Location::rejected).orElse(List.of());
    GroundMotion gather = gathers.get(panel);
    for (int k = 0; k < picks.size(); k++) {
      EventPick pick = picks.get(k);
      if (gather.source().distanceTo(pick.source()) < 1 && isOn(gather, pick)) {
        Point2D at = frame.pixel(pick.receiver().z(), 1000 * pick.time());
        if (rejected.contains(k)) {
          Glyphs.draw(ink, Symbol.Glyph.CROSS, at.getX(), at.getY(), 8, Color.RED);
        } else {
          ink.disc(at.getX(), at.getY(), 3, Color.BLACK);
          ink.disc(at.getX(), at.getY(), 2.2, colourOf(pick.mode()));
        }
      }
    }
  }

  private Curve curve(
      GroundMotion gather, WaveMode mode, WaveSpeeds speeds, Optional<Reflector> plane) {
    int count = Math.min(POINTS, gather.levels());
    Curve curve = new Curve(mode, new double[count], new double[count], new ArrayList<>());
    for (int k = 0; k < count; k++) {
      Point3 receiver = gather.receivers().get(k * (gather.levels() - 1) / Math.max(1, count - 1));
      Optional<Reflection> reflection =
          plane.flatMap(mirror -> Reflection.of(speeds, mode, mirror, gather.source(), receiver));
      reflection.ifPresent(found -> curve.reflecting().add(found.point()));
      curve.elevations()[k] = receiver.z();
      curve.times()[k] =
          1000
              * diffractor
                  .map(
                      one ->
                          Leg.scatteredTime(
                              speeds, mode, gather.source(), one.position(), receiver))
                  .or(() -> reflection.map(Reflection::time))
                  .orElse(Double.NaN);
    }
    return curve;
  }
}
