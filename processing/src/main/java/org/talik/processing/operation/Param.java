package org.talik.processing.operation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.talik.model.data.Dataset;

/**
 * Declares a component of an operation's record of parameters. It is a {@code double}, an {@code
 * int}, a {@code boolean}, an enum, a {@code String}, an {@code OptionalDouble} (written {@code
 * auto} when empty), a {@code List<Double>}, a {@code List<Point2>} or a {@link Reference}. In flow
 * files {@code maxDip} is written {@code max-dip} and the constant {@code ALONG_HOLE} is written
 * {@code along-hole}, so neither can be renamed later.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
  /** One or two sentences, for the form and the manual. */
  String about();

  /** The default, as a flow file would give it: "40, 70" for numbers, "0 5; 90 20" for points. */
  String usual();

  Unit unit() default Unit.NONE;

  /** The least value of a number, or of each in a list. */
  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;

  /** Where a list of points is edited with the mouse. */
  Drawn drawn() default Drawn.GRAPH;

  /** The titles of x and y, for points drawn on a {@link Drawn#GRAPH}. */
  String[] axes() default {"x", "y"};

  /** The kind of layer that the form offers for a {@link Reference}. */
  Class<? extends Dataset> refers() default Dataset.class;
}
