package org.talik.model.diffractor;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;

/**
 * Where picks put a diffractor.
 *
 * @param position the best fit, which means little if the answer is ambiguous
 * @param sigma standard deviations east, north and up, in metres; over the whole region if
 *     ambiguous
 * @param semiAxes the three half axes of the 95 % ellipsoid, as vectors in metres, longest first
 * @param cloud points all over the 95 % region where an ellipsoid does not describe it; else empty
 * @param residuals picked less predicted time of each pick, in seconds
 * @param rejected the picks, counted from zero, that fit the rest too badly to be used
 * @param rms of the picks used, in seconds
 * @param speeds as given or as solved for
 */
public record Location(
    Point3 position,
    Point3 sigma,
    Shape shape,
    List<Point3> semiAxes,
    List<Point3> cloud,
    double[] residuals,
    List<Integer> rejected,
    double rms,
    int supportingGathers,
    WaveSpeeds speeds) {
  /** The form of the region that the picks allow. */
  public enum Shape {
    POINT("one place"),
    SEVERAL_PLACES("two or more separate places"),
    ARC("anywhere along an arc or a ring");

    private final String words;

    Shape(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  public boolean ambiguous() {
    return shape != Shape.POINT;
  }

  /** Whether a point lies in the 95 % ellipsoid. */
  public boolean ellipsoidHolds(Point3 point) {
    Vector3D away = point.vector().subtract(position.vector());
    return semiAxes.stream()
            .map(Point3::vector)
            .mapToDouble(axis -> Math.pow(away.dotProduct(axis) / axis.getNormSq(), 2))
            .sum()
        <= 1;
  }

  /** What a person must know before trusting the position, given the error of a pick in seconds. */
  public List<String> doubts(double pickError) {
    List<String> doubts = new ArrayList<>();
    if (ambiguous()) {
      doubts.add(
          "The picks allow "
              + shape.words()
              + ". Pick on another hole or shot, or on three components so that polarization can decide.");
    }
    if (rms > 3 * pickError || 4 * rejected.size() > residuals.length) {
      doubts.add(
          "The picks fit badly. They may not be one event, or their modes or the velocities may be wrong.");
    }
    return doubts;
  }
}
