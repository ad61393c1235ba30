package org.talik.processing.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;

/** Operations on the traces that match a rule. */
final class Choosing {
  static final Operation<Rule> SELECT =
      Operation.onGathers(
          "select",
          "Select traces",
          "Keeps the traces that match, and drops the rest.",
          Rule.class,
          Choosing::select);
  static final Operation<Rule> KILL =
      Operation.onGathers(
          "kill",
          "Kill traces",
          "Zeroes the traces that match and marks them dead. They keep their places.",
          Rule.class,
          Choosing::kill);
  static final Operation<Rule> REVERSE =
      Operation.onGathers(
          "reverse",
          "Reverse polarity",
          "Multiplies the traces that match by -1.",
          Rule.class,
          Choosing::reverse);
  private static final String NUMBER = "-?\\d+(?:\\.\\d+)?";
  private static final Pattern RANGE =
      Pattern.compile("(%s)?(?:\\.\\.|(?<=\\d)-(?=.))(%s)?".formatted(NUMBER, NUMBER));

  /** Half a centimetre, so that a depth or an offset matches as it is shown. */
  private static final double TOLERANCE = 0.005;

  record Rule(
      @Param(about = "What the values are of.", usual = "trace") TraceKey key,
      @Param(about = "Numbers and ranges, as in 3, 7..12, 100.. Empty for any.", usual = "")
          String values,
      @Param(
              about =
                  "Only in these gathers, counted from 1 and written like the values. Empty for all.",
              usual = "")
          String gathers,
      @Param(about = "Only these components, as in H1, H2. Empty for all.", usual = "")
          String components,
      @Param(about = "Take the traces that do not match instead.", usual = "false")
          boolean invert) {
    boolean isBlank() {
      return (values + gathers + components).isEmpty();
    }
  }

  private Choosing() {}

  private static GatherWork select(GatherInput in, Rule rule) {
    BitSet chosen = matching(in, rule);
    in.require(!chosen.isEmpty(), "a rule that some trace matches");
    return GatherWork.keeping(chosen::get);
  }

  private static GatherWork kill(GatherInput in, Rule rule) {
    if (rule.isBlank()) {
      in.warn("no traces are named, so none is killed");
      return GatherWork.unchanged();
    }
    BitSet chosen = matching(in, rule);
    return GatherWork.eachTrace(
            (trace, index) -> chosen.get(index) ? new float[trace.length] : trace)
        .withHeaders(
            in.headers()
                .with(
                    TraceField.DEAD,
                    i -> chosen.get(i) ? 1 : in.headers().get(TraceField.DEAD, i)));
  }

  private static GatherWork reverse(GatherInput in, Rule rule) {
    BitSet chosen = matching(in, rule);
    return GatherWork.eachTrace(
        (trace, index) -> chosen.get(index) ? Filters.times(trace, -1) : trace);
  }

  private static BitSet matching(GatherInput in, Rule rule) {
    IntPredicate matches =
        among(in, rule.key(), rule.values())
            .and(among(in, TraceKey.GATHER, rule.gathers()))
            .and(components(in, rule.components()));
    BitSet chosen = new BitSet();
    IntStream.range(0, in.headers().count())
        .filter(rule.invert() ? matches.negate() : matches)
        .forEach(chosen::set);
    if (chosen.isEmpty()) {
      in.warn("no trace matches");
    } else {
      in.note(chosen.cardinality() + " of " + in.headers().count() + " traces match");
    }
    return chosen;
  }

  private static IntPredicate among(GatherInput in, TraceKey key, String text) {
    if (text.isEmpty()) {
      return trace -> true;
    }
    List<double[]> ranges =
        words(text.replaceAll("\\s*\\.\\.\\s*(?=[-\\d])", ".."))
            .map(word -> range(in, word))
            .toList();
    double[] values = key.of(in);
    return trace ->
        ranges.stream()
            .anyMatch(
                range ->
                    values[trace] >= range[0] - TOLERANCE && values[trace] <= range[1] + TOLERANCE);
  }

  private static double[] range(GatherInput in, String word) {
    if (word.matches(NUMBER)) {
      return new double[] {Double.parseDouble(word), Double.parseDouble(word)};
    }
    Matcher range = RANGE.matcher(word);
    in.require(range.matches(), "numbers and ranges like 3, 7..12, not '" + word + "'");
    double from =
        range.group(1) == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(range.group(1));
    double to =
        range.group(2) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(range.group(2));
    return new double[] {Math.min(from, to), Math.max(from, to)};
  }

  private static IntPredicate components(GatherInput in, String text) {
    List<Component> present =
        IntStream.range(0, in.headers().count())
            .mapToObj(in.headers()::component)
            .distinct()
            .toList();
    Set<Component> named = EnumSet.noneOf(Component.class);
    for (String word : words(text).toList()) {
      List<Component> found =
          present.stream()
              .filter(
                  one -> word.equalsIgnoreCase(one.label()) || word.equalsIgnoreCase(one.name()))
              .toList();
      in.require(
          !found.isEmpty(),
          "components that the data has (%s), not '%s'"
              .formatted(
                  present.stream().map(Component::label).collect(Collectors.joining(", ")), word));
      named.addAll(found);
    }
    return trace -> named.isEmpty() || named.contains(in.headers().component(trace));
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split("[,;\\s]+")).filter(word -> !word.isEmpty());
  }
}
