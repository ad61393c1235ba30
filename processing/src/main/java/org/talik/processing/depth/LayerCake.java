package org.talik.processing.depth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Point2;
import org.talik.processing.surface.Boundary;

/** Layers of set velocity, each from its top down to the next one's. The last has no base. */
public record LayerCake(List<Stratum> strata) implements VelocityField {
  /** Picks are floats, so a horizon may lie this far below itself, in seconds. */
  private static final double ROUNDING = 1e-6;

  /**
   * One layer, whose velocity at a depth z below its top is {@code velocity + gradient * z}.
   *
   * @param top a horizon; null for one at {@code topTime}
   * @param topTime seconds of two-way time; the first layer starts at the datum whatever it says
   * @param velocity in m/s
   * @param gradient in m/s per metre
   */
  public record Stratum(@Nullable Boundary top, double topTime, double velocity, double gradient) {
    public Stratum {
      if (!(velocity > 0)) {
        throw new IllegalArgumentException("A velocity must be above zero.");
      }
      if (!(Math.abs(gradient) <= 1000)) {
        throw new IllegalArgumentException("A gradient is in m/s per metre, and usually below 2.");
      }
    }

    double thickness(double twoWayTime) {
      return gradient == 0
          ? velocity * twoWayTime / 2
          : velocity / gradient * Math.expm1(gradient * twoWayTime / 2);
    }
  }

  public LayerCake {
    strata = List.copyOf(strata);
    double above = 0;
    for (Stratum stratum : strata.subList(1, strata.size())) {
      if (stratum.top() == null) {
        if (!(stratum.topTime() > above)) {
          throw new IllegalArgumentException(
              "Each layer must start at a later time than the one above it.");
        }
        above = stratum.topTime();
      }
    }
  }

  public static LayerCake constant(double velocity) {
    return new LayerCake(List.of(new Stratum(null, 0, velocity, 0)));
  }

  @Override
  public String description() {
    List<String> parts = new ArrayList<>();
    for (Stratum stratum : strata) {
      Boundary top = stratum.top();
      TimeScale scale = TimeScale.ofVelocity(stratum.velocity());
      parts.add(
          scale.velocityText(stratum.velocity())
              + (stratum.gradient() == 0
                  ? ""
                  : String.format(Locale.ROOT, " %+.3f/s", stratum.gradient()))
              + (parts.isEmpty()
                  ? ""
                  : " from "
                      + (top == null
                          ? String.format(
                              Locale.ROOT,
                              "%.1f %s",
                              scale.perSecond() * stratum.topTime(),
                              scale.timeUnit())
                          : top.name())));
    }
    return String.join(", ", parts);
  }

  /** A top above the one before it pinches that layer out. Below a missing top nothing is known. */
  @Override
  public DoubleUnaryOperator curveAt(Carrier carrier, int station, Point2 position) {
    double[] times = new double[strata.size()];
    double[] depths = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      Boundary top = strata.get(i).top();
      times[i] =
          Math.max(
              times[i - 1],
              top == null ? strata.get(i).topTime() : top.levelAt(carrier, station, position));
      depths[i] = depths[i - 1] + strata.get(i - 1).thickness(times[i] - times[i - 1]);
    }
    return time -> {
      int i = 0;
      while (i + 1 < times.length && time >= times[i + 1]) {
        i++;
      }
      boolean unknown =
          i + 1 < times.length && Double.isNaN(times[i + 1]) && time > times[i] + ROUNDING;
      return unknown ? Double.NaN : depths[i] + strata.get(i).thickness(time - times[i]);
    };
  }

  @Override
  public List<Layer> layers() {
    return strata.stream()
        .flatMap(stratum -> Stream.ofNullable(stratum.top()))
        .flatMap(top -> top.layers().stream())
        .toList();
  }
}
