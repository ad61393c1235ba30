package org.talik.processing.depth;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.seismic.VelocityModel;

/** The weighted mean of the depths that several curves give for a time; NaN without any. */
record BlendedCurve(List<VelocityModel> curves, double[] weights) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double time) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < curves.size(); i++) {
      sum += weights[i] * curves.get(i).depthAt(time);
      total += weights[i];
    }
    return sum / total;
  }
}
