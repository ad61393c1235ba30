package org.talik.processing.inversion;

import org.talik.model.task.Progress;

/** The physics of a method. A model is the natural logarithm of a property in each cell. */
@FunctionalInterface
public interface ForwardProblem {
  /** What a model predicts, and the derivatives of that by the model. */
  record Response(double[] data, Jacobian jacobian) {}

  Response at(double[] model, Progress progress);
}
