package org.talik.processing.operation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a component of an operation's record of parameters: a {@code double}, an {@code int}, a
 * {@code boolean} or an enum. In flow files {@code maxDip} is written {@code max-dip} and the
 * constant {@code ALONG_HOLE} is written {@code along-hole}, so neither can be renamed later.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
  /** One or two sentences, for the form and the manual. */
  String about();

  /** The default, as a flow file would give it. */
  String usual();

  Unit unit() default Unit.NONE;

  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;
}
