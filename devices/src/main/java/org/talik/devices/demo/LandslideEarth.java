package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.talik.devices.demo.EarthColumn.Stratum;
import org.talik.devices.demo.LandslideFigures.Hole;
import org.talik.devices.demo.LandslideFigures.Lithology;
import org.talik.devices.demo.LandslideFigures.Rock;
import org.talik.devices.demo.LandslideFigures.Slide;

/** The one earth model that every survey of the site samples, which is why they agree. */
final class LandslideEarth {
  private static final List<Lithology> SUCCESSION =
      List.of(
          Lithology.GRAVEL,
          Lithology.TILL,
          Lithology.LAKE_CLAY,
          Lithology.TILL,
          Lithology.SAND,
          Lithology.SHALE,
          Lithology.SANDSTONE,
          Lithology.SHALE);

  private final LandslideFigures figures;
  private final LandslideGround ground;
  private final UnivariateFunction shaleTop;
  private final Noise noise;

  LandslideEarth(LandslideFigures figures) {
    this.figures = figures;
    ground = new LandslideGround(figures);
    shaleTop = figures.shaleTop().curve();
    noise = new Noise(figures.seed());
  }

  LandslideFigures figures() {
    return figures;
  }

  LandslideGround ground() {
    return ground;
  }

  Noise noise() {
    return noise;
  }

  EarthColumn columnAt(double distance, double offset) {
    double surface = ground.elevationAt(distance, offset);
    double along = ground.alongSlide(distance, offset);
    double disturbance = ground.disturbance(distance, along);
    double subsidence = ground.subsidence(distance, offset, along);
    double free = freedom(distance, offset);
    double shale =
        shaleTop.value(distance - 190 * Math.sin(offset / 330))
            + 2.5 * free * noise.rough(30, distance / 420, offset / 420);
    double sand = shale + figures.thickness().sand();
    double sandstone = shale - figures.thickness().shale();
    double slumped =
        disturbance * (4 * noise.rough(31, distance / 110, offset / 160) - 0.4 * subsidence);
    double terrace = Noise.step(distance, 4700, 5150) * Noise.step(surface, 400, 375);
    double[] tops = {
      surface,
      surface - terrace * Math.max(0, 7 + 6 * noise.rough(32, distance / 190, offset / 400)),
      Math.max(sand, figures.lakeClay().top() + free * slumped),
      Math.max(sand, figures.lakeClay().base()),
      sand,
      shale,
      sandstone,
      sandstone - figures.thickness().sandstone(),
      Double.NEGATIVE_INFINITY
    };
    List<Stratum> strata = new ArrayList<>();
    double top = surface;
    for (int i = 0; i < SUCCESSION.size(); i++) {
      if (tops[i + 1] < top) {
        Lithology lithology = SUCCESSION.get(i);
        Rock rock = figures.rock(lithology);
        boolean slid = lithology == Lithology.TILL || lithology == Lithology.LAKE_CLAY;
        strata.add(
            new Stratum(
                lithology, rock, top, slid ? slowed(rock.velocity(), along) : rock.velocity()));
        top = tops[i + 1];
      }
    }
    // The floor curves down from the head scarp and flattens in the lake clay.
    double floor = figures.lakeClay().base() + 6;
    double listric =
        floor
            + (surface + 30 - floor) * Math.exp(-Math.max(0, along - figures.slide().head()) / 260);
    double rupture = disturbance > 0 ? Math.max(sand + 2, listric) : surface;
    return new EarthColumn(strata, shale, rupture, disturbance, subsidence);
  }

  private double slowed(double intact, double alongSlide) {
    Slide slide = figures.slide();
    double upper = slide.velocities()[0];
    double second = slide.blockBoundaries()[1];
    return intact
        + (upper - intact) * Noise.step(alongSlide, slide.head() - 100, slide.head() + 200)
        + (slide.velocities()[1] - upper) * Noise.step(alongSlide, second - 150, second + 150);
  }

  /** 0 at a hole, where the contacts are known, and 1 far from any. */
  private double freedom(double distance, double offset) {
    double free = 1;
    for (Hole hole : figures.holes()) {
      free *= Noise.step(Math.hypot(distance - hole.distance(), offset), 0, 200);
    }
    return free;
  }
}
