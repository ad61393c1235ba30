package org.talik.devices.coverage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.talik.model.survey.Require;

/**
 * What a rule of thumb says of a survey. Unlike an impossible survey, one that fails can be shot.
 *
 * @param finding a sentence, which says what to change where the rule is not met
 */
public record DesignCheck(String topic, Verdict verdict, String finding) {
  /** A figure is neither met nor failed. */
  public enum Verdict {
    MET,
    FAILED,
    FIGURE
  }

  static DesignCheck figure(String topic, String words, Object... values) {
    return new DesignCheck(topic, Verdict.FIGURE, rounded(words, values) + ".");
  }

  static DesignCheck rule(
      String topic, boolean met, String advice, String words, Object... values) {
    return new DesignCheck(
        topic,
        met ? Verdict.MET : Verdict.FAILED,
        rounded(words, values) + (met ? "." : "; " + advice + "."));
  }

  private static String rounded(String words, Object... values) {
    return Require.words(
        words,
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double number && Double.isFinite(number)
                        ? (Object) new BigDecimal(number, new MathContext(3)).doubleValue()
                        : value)
            .toArray());
  }
}
