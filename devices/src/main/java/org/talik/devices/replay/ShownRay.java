package org.talik.devices.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival;
import org.talik.devices.earth.Earth;
import org.talik.devices.earth.RadarRays;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.space.Point3;
import org.talik.model.survey.SurveyStep;
import org.talik.model.symbol.Symbol;

/**
 * A ray that is drawn as it travels.
 *
 * @param times seconds at which the wave passes each point of the path
 */
public record ShownRay(Kind kind, List<Point3> path, double[] times) {
  private static final int FIRST_ARRIVALS = 16;
  private static final int LATER_RECEIVERS = 3;
  private static final int LATER_RAYS = 5;

  /** A dark edge keeps a ray in sight over seismic. */
  private static final int CASING = 0x9010141C;

  /** The kinds of ray that are told apart by colour. */
  public enum Kind {
    FIRST("First arrivals", 0xFFF5A623),
    REFLECTED("Reflections", 0xFF1FC8DB),
    CONVERTED("Conversions", 0xFF58C452),
    DIFFRACTED("Diffractions", 0xFFE85FD0),
    OTHER("Other waves", 0xFFA0A8B4);

    private final String title;
    private final int colour;

    Kind(String title, int colour) {
      this.title = title;
      this.colour = colour;
    }

    public String title() {
      return title;
    }

    /** As 0xAARRGGBB. */
    public int colour() {
      return colour;
    }

    static Kind ofLater(Arrival.Wave wave) {
      return switch (wave) {
        case REFLECTED -> REFLECTED;
        case CONVERTED -> CONVERTED;
        case DIFFRACTED -> DIFFRACTED;
        default -> OTHER;
      };
    }
  }

  /** The first arrivals across the spread, and the strongest later waves at a few receivers. */
  public static List<ShownRay> of(SeismicRecording recording, Earth earth, SurveyStep.Shot shot) {
    List<ShownRay> rays = new ArrayList<>();
    int size = shot.spread().size();
    int traced = Math.min(size, FIRST_ARRIVALS);
    int later = shot.spread().get(0).inHole() == null ? LATER_RECEIVERS : 1;
    for (int k = 0; k < traced; k++) {
      List<Arrival> arrivals =
          recording.arrivals(shot, shot.spread().get(k * (size - 1) / Math.max(1, traced - 1)));
      Arrival first =
          arrivals.stream()
              .filter(arrival -> arrival.wave() != Arrival.Wave.AIR)
              .findFirst()
              .orElse(null);
      if (first != null) {
        rays.add(timed(Kind.FIRST, first.path(), first.time(), earth));
      }
      if (k == traced - 1 || (later > 1 && k % Math.ceil((double) traced / (later - 1)) == 0)) {
        Map<Kind, Integer> taken = new EnumMap<>(Kind.class);
        arrivals.stream()
            .filter(arrival -> !arrival.equals(first))
            .sorted(Comparator.comparingDouble(arrival -> -arrival.sizeAt(0)))
            .filter(
                arrival -> taken.merge(Kind.ofLater(arrival.wave()), 1, Integer::sum) <= LATER_RAYS)
            .forEachOrdered(
                arrival ->
                    rays.add(
                        timed(
                            Kind.ofLater(arrival.wave()), arrival.path(), arrival.time(), earth)));
      }
    }
    return rays.stream().filter(ray -> ray.path().size() > 1).toList();
  }

  /** The rays of one radar trace. */
  public static List<ShownRay> of(List<RadarRays.Echo> echoes, Earth earth) {
    return echoes.stream()
        .map(
            echo ->
                timed(
                    echo.wave() == Arrival.Wave.DIRECT ? Kind.FIRST : Kind.ofLater(echo.wave()),
                    echo.path(),
                    echo.time(),
                    earth))
        .toList();
  }

  /**
   * Shares the arrival's time among the legs as a P wave would spend it. A leg along a contact runs
   * in the layer below.
   */
  private static ShownRay timed(Kind kind, List<Point3> path, double time, Earth earth) {
    double[] times = new double[path.size()];
    for (int i = 1; i < times.length; i++) {
      double length = path.get(i).distanceTo(path.get(i - 1));
      Vector3D middle =
          new Vector3D(
              0.5,
              path.get(i).vector(),
              0.5,
              path.get(i - 1).vector(),
              length * 1e-4,
              Vector3D.MINUS_K);
      times[i] = times[i - 1] + length / earth.materialAt(Point3.of(middle)).vp();
    }
    return new ShownRay(
        kind,
        path,
        Arrays.stream(times)
            .map(own -> own == 0 ? 0 : own / times[times.length - 1] * time)
            .toArray());
  }

  /** The path as far as the wave has come after some seconds. */
  public List<Point3> until(double time) {
    List<Point3> points = new ArrayList<>(path.subList(0, 1));
    for (int i = 1; i < path.size() && time > times[i - 1]; i++) {
      double part = (time - times[i - 1]) / (times[i] - times[i - 1]);
      points.add(
          part >= 1
              ? path.get(i)
              : Point3.of(
                  new Vector3D(1 - part, path.get(i - 1).vector(), part, path.get(i).vector())));
    }
    return points;
  }

  /** The rays of some kinds after some seconds, with a dot on each that is still on its way. */
  public static List<Symbol> symbols(List<ShownRay> rays, Set<Kind> kinds, double time) {
    List<Symbol> casings = new ArrayList<>();
    List<Symbol> symbols = new ArrayList<>();
    for (ShownRay ray : rays) {
      List<Point3> points = kinds.contains(ray.kind()) ? ray.until(time) : List.of();
      if (points.size() > 1) {
        casings.add(new Symbol.Track(points, 3.2, CASING, false));
        symbols.add(new Symbol.Track(points, 1.4, ray.kind().colour(), false));
        if (time < ray.times()[ray.times().length - 1]) {
          symbols.add(
              new Symbol.Markers(
                  List.of(points.get(points.size() - 1)),
                  Symbol.Glyph.DOT,
                  5,
                  ray.kind().colour()));
        }
      }
    }
    return Stream.concat(casings.stream(), symbols.stream()).toList();
  }
}
