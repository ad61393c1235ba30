package org.talik.devices.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.LaserScanner;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.data.PointCloud;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Point3;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Pass;
import org.talik.model.task.Progress;

/** The synthetic returns of a LiDAR flight over a survey's bare ground. */
public final class LidarRecording {
  private static final int MOST_POINTS = 2_000_000;

  private final Survey survey;
  private final LaserScanner scanner;
  private final List<Pass> passes;
  private final DoubleBinaryOperator ground;

  /**
   * Throws an {@link IllegalArgumentException} with the reason if the survey cannot be recorded.
   */
  public LidarRecording(Survey survey, Catalogue catalogue) {
    if (!(survey.layout() instanceof FlightLayout flight)) {
      throw new IllegalArgumentException("'" + survey.name() + "' is not a LiDAR flight");
    }
    SurveyCheck.require(survey, catalogue);
    this.survey = survey;
    scanner = catalogue.get(LaserScanner.class, survey.equipment().recorder());
    passes = flight.steps(survey.ground());
    ground = survey.ground().function();
  }

  /** Where every so-manyth pulse of a stretch of flight seems to meet the ground. */
  public List<Point3> returns(Pass pass, int every) {
    Vector3D ahead = ToolFrame.level(pass.heading());
    Vector3D right = ToolFrame.level(pass.heading() + 90);
    SplittableRandom random = Chance.NOISE.of(survey.seed(), Double.doubleToLongBits(pass.time()));
    List<Point3> points = new ArrayList<>();
    for (int pulse = 0; pulse < pulses(pass); pulse += Math.max(1, every)) {
      double time = pulse / scanner.pulseHz();
      double angle = scanner.angle(pass.time() + time);
      Vector3D from = pass.position().vector().add(pass.speed() * time, ahead);
      Vector3D beam = new Vector3D(Math.sin(angle), right, Math.cos(angle), Vector3D.MINUS_K);
      double range = range(from, beam);
      if (range <= scanner.mostRange()) {
        points.add(Point3.of(from.add(range + scanner.rangeError() * random.nextGaussian(), beam)));
      }
    }
    return points;
  }

  /** The whole flight, thinned evenly to at most two million points. */
  public PointCloud cloud(Progress progress) {
    long fired = passes.stream().mapToLong(this::pulses).sum();
    int every = (int) Math.ceil((double) fired / MOST_POINTS);
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < passes.size(); i++) {
      progress.report((double) i / passes.size());
      points.addAll(returns(passes.get(i), every));
    }
    Point3 origin = passes.get(0).position();
    float[][] offsets = new float[3][points.size()];
    for (int i = 0; i < points.size(); i++) {
      offsets[0][i] = (float) (points.get(i).x() - origin.x());
      offsets[1][i] = (float) (points.get(i).y() - origin.y());
      offsets[2][i] = (float) (points.get(i).z() - origin.z());
    }
    byte[] classes = new byte[points.size()];
    Arrays.fill(classes, (byte) PointCloud.GROUND_CLASS);
    return new PointCloud(
        origin,
        offsets[0],
        offsets[1],
        offsets[2],
        classes,
        null,
        null,
        every > 1 ? fired : points.size());
  }

  private int pulses(Pass pass) {
    return (int) Math.round(pass.duration() * scanner.pulseHz());
  }

  /**
   * Closes in by less than the beam's height above the ground, so as not to pass through a slope.
   */
  private double range(Vector3D from, Vector3D beam) {
    double range = 0;
    for (int step = 0; step < 60 && range <= scanner.mostRange(); step++) {
      double height =
          from.getZ()
              + range * beam.getZ()
              - ground.applyAsDouble(
                  from.getX() + range * beam.getX(), from.getY() + range * beam.getY());
      if (Math.abs(height) < 1e-3) {
        return range;
      }
      range += 0.8 * height;
    }
    return Double.POSITIVE_INFINITY;
  }
}
