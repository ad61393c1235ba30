package org.talik.processing.diffractor;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;

/**
 * What one hole recorded of one shot, turned to east, north and up. Levels run from the top down.
 *
 * @param traces by level and then by component; a single one where there is no three-component set
 * @param period of the strongest frequencies, in seconds
 */
public record GroundMotion(
    String name,
    Point3 source,
    List<Point3> receivers,
    Sampling sampling,
    float[][][] traces,
    double period) {
  public int levels() {
    return traces.length;
  }

  public boolean hasThreeComponents() {
    return traces[0].length == 3;
  }

  /** The motion in one direction at every level, or the only component where there is one. */
  public Gather along(Function<Point3, Vector3D> directionAtReceiver) {
    float[][] turned = new float[levels()][];
    for (int level = 0; level < turned.length; level++) {
      double[] weights =
          hasThreeComponents()
              ? directionAtReceiver.apply(receivers.get(level)).toArray()
              : new double[] {1};
      turned[level] = new float[sampling.count()];
      for (int part = 0; part < weights.length; part++) {
        for (int k = 0; k < sampling.count(); k++) {
          turned[level][k] += (float) (weights[part] * traces[level][part][k]);
        }
      }
    }
    return new Gather(
        name,
        sampling,
        TraceTable.empty(levels()).withSources(level -> source).withReceivers(receivers::get),
        turned);
  }
}
