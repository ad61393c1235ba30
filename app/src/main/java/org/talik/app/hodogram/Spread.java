package org.talik.app.hodogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ToolPlace;
import org.talik.processing.polarization.DirectArrival;
import org.talik.processing.polarization.Sensor;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.text.Figures;

/**
 * The three-component levels of one gather, in their order along the hole or the line.
 *
 * @param axisLabel what the levels' positions are
 * @param components those that most levels are shown on; the others cannot be compared with them
 * @param pictures one for each component
 */
record Spread(
    String name,
    String axisLabel,
    List<Station> stations,
    List<Component> components,
    List<GatherPicture> pictures) {
  private static final String NUMBERED = "Sensor";
  private static final double PERIODS_IN_WINDOW = 1.4;

  /**
   * Orients each level from its headers, or else from the shots' estimates.
   *
   * @throws IllegalArgumentException if a component is missing or no level is live
   */
  static Spread of(Gather gather, Station.Frame frame, Map<ToolPlace, LevelOrientation> estimates) {
    List<Sensor> sensors = Sensor.allOf(gather);
    if (sensors.stream().noneMatch(Sensor::live)) {
      throw new IllegalArgumentException(
          "three live components are needed, and every level of this gather has a dead one");
    }
    double[] depths = column(sensors, TraceField.MEASURED_DEPTH);
    double[] elevations = column(sensors, TraceField.RECEIVER_Z);
    boolean byDepth = tellsApart(depths);
    boolean byElevation =
        !byDepth
            && tellsApart(elevations)
            && range(elevations)
                > Math.hypot(
                    range(column(sensors, TraceField.RECEIVER_X)),
                    range(column(sensors, TraceField.RECEIVER_Y)));
    double[] positions =
        byDepth ? depths : byElevation ? elevations : GatherPicture.numbered(sensors.size());
    boolean raw =
        sensors.stream().anyMatch(sensor -> sensor.live() && sensor.headers().axis(0).isEmpty());
    List<Station> stations =
        IntStream.range(0, sensors.size())
            .parallel()
            .mapToObj(
                k ->
                    station(sensors.get(k), gather.sampling(), positions[k], raw, frame, estimates))
            .sorted(Comparator.comparingDouble(Station::position))
            .toList();
    List<Component> usual =
        stations.stream()
            .filter(Station::live)
            .collect(
                Collectors.groupingBy(
                    station -> station.shown().components(),
                    LinkedHashMap::new,
                    Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return new Spread(
        gather.name(),
        byDepth ? "Measured depth (m)" : byElevation ? "Elevation (m)" : NUMBERED,
        stations,
        usual,
        IntStream.range(0, 3).mapToObj(part -> picture(stations, usual, part)).toList());
  }

  boolean isComparable(Station station) {
    return station.live() && station.shown().components().equals(components);
  }

  double[] positions() {
    return stations.stream().mapToDouble(Station::position).toArray();
  }

  int liveLevelNear(double position) {
    return IntStream.range(0, stations.size())
        .filter(k -> stations.get(k).live())
        .boxed()
        .min(Comparator.comparingDouble(k -> Math.abs(stations.get(k).position() - position)))
        .orElseThrow();
  }

  String placeOf(Station station) {
    return axisLabel.equals(NUMBERED)
        ? "sensor " + Figures.fixed(station.position(), 0)
        : Figures.fixed(station.position(), 1) + " m";
  }

  /** A little over a period of the direct wave, in whole samples. */
  double suitableLength() {
    double step = stations.get(0).time().step();
    double[] periods =
        stations.stream()
            .flatMap(station -> station.direct().stream())
            .mapToDouble(DirectArrival::period)
            .sorted()
            .toArray();
    return step
        * (periods.length == 0
            ? 20
            : Math.max(6, Math.rint(PERIODS_IN_WINDOW * periods[periods.length / 2] / step)));
  }

  private static Station station(
      Sensor sensor,
      Sampling time,
      double position,
      boolean raw,
      Station.Frame frame,
      Map<ToolPlace, LevelOrientation> estimates) {
    Optional<LevelOrientation> estimate = ToolPlace.of(sensor.headers(), 2).map(estimates::get);
    Sensor oriented =
        estimate
            .filter(found -> found.senseKnown() && sensor.isUnrotated() && !sensor.isOriented())
            .map(found -> sensor.withH1(found.azimuth(), found.error()))
            .orElse(sensor);
    return new Station(
        oriented,
        frame.turned(oriented),
        time,
        position,
        raw,
        sensor.live()
            ? DirectArrival.of(
                sensor.samples(), time, sensor.headers().get(TraceField.FIRST_BREAK, 2))
            : Optional.empty(),
        estimate);
  }

  /** A level's three components share one gain, so that a weak one looks weak. */
  private static GatherPicture picture(List<Station> all, List<Component> components, int part) {
    Sampling time = all.get(0).time();
    float[][] traces =
        all.stream()
            .map(
                station ->
                    station.live() && station.shown().components().get(part) == components.get(part)
                        ? station.shown().samples()[part]
                        : new float[time.count()])
            .toArray(float[][]::new);
    double[] full =
        all.stream().mapToDouble(station -> fullScale(station.shown().samples())).toArray();
    return new GatherPicture(
        new Gather("", time, TraceTable.empty(traces.length), traces),
        all.stream().mapToDouble(Station::position).toArray(),
        new TraceLook(TraceLook.Mode.GREY, 1, true),
        full);
  }

  private static double fullScale(float[][] samples) {
    double power = 0;
    for (float[] trace : samples) {
      for (float sample : trace) {
        power += (double) sample * sample;
      }
    }
    return power > 0 ? 1.8 * Math.sqrt(power / samples[0].length) : 1;
  }

  private static double[] column(List<Sensor> sensors, TraceField field) {
    return sensors.stream().mapToDouble(sensor -> sensor.headers().get(field, 2)).toArray();
  }

  private static boolean tellsApart(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite)
        && Arrays.stream(values).distinct().count() > 0.75 * values.length;
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
