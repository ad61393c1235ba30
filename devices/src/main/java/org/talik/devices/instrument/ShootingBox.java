package org.talik.devices.instrument;

import java.util.List;
import java.util.SplittableRandom;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/**
 * A box that fires by its own clock.
 *
 * @param wander the share of its drift that comes and goes with the day's temperature
 */
public record ShootingBox(
    String name,
    @Omissible String about,
    @Shown(value = "Clock drift", unit = "ms a day at most") double dailyDriftMs,
    @Omissible @Shown("Share that is not linear") double wander,
    @Omissible List<String> assumed)
    implements Instrument {
  private static final double DAY = 86_400;

  public ShootingBox {
    Require.within("the drift in ms a day", dailyDriftMs, 0, 1000);
    Require.within("the wander", wander, 0, 1);
  }

  /** How many seconds late one such box fires, some seconds after its clock was set. */
  public double error(long seed, double elapsed) {
    SplittableRandom random = new SplittableRandom(seed);
    double steady = (1 - wander) * random.nextDouble(0.4, 1) * (random.nextBoolean() ? 1 : -1);
    double turning = 2 * Math.PI / random.nextDouble(0.8, 1.2);
    double phase = random.nextDouble(2 * Math.PI);
    double days = elapsed / DAY;
    return dailyDriftMs
        / 1000
        * (steady * days + wander * (Math.sin(turning * days + phase) - Math.sin(phase)) / turning);
  }
}
