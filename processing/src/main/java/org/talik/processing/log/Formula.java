package org.talik.processing.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.operator.Operator;
import org.talik.model.log.Log;
import org.talik.model.well.Well;

/**
 * A curve computed from others. A name with odd characters goes in square brackets, where it can
 * also be given a unit to convert to: {@code 1e6 / [DT in us/m]}. MD and TVD are depths in metres,
 * and NULL is no value.
 */
public final class Formula {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)|\\[(?<bracketed>(?:[^\\[\\]]|\\[[^\\[\\]]*\\])*+)\\]|\"(?<quoted>[^\"]*)\""
              + "|(?<word>[\\p{L}_][\\p{L}\\d_]*)(?<call>\\s*\\()?|(?<sign>[-+*/^(),<>=\\s])|(?<other>.)");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final Pattern WITH_UNIT = Pattern.compile("(.+) in (\\S+)");

  /** The functions that a formula may call. Angles are in radians. */
  public static final List<String> FUNCTIONS =
      List.of(
          "ln", "log10", "exp", "sqrt", "abs", "min", "max", "clamp", "if", "floor", "ceil", "sin",
          "cos", "tan", "asin", "acos", "atan");

  private final Well well;
  private final List<Log> inputs = new ArrayList<>();
  private final Map<String, String> symbols = new HashMap<>();
  private final Map<String, DoubleUnaryOperator> readers = new LinkedHashMap<>();
  private final Expression expression;

  private Formula(String text, Well well) {
    this.well = well;
    if (text.isBlank()) {
      throw new IllegalArgumentException(
          "Type a formula, such as 2 * "
              + Log.namesIn(well).stream().findFirst().map(Formula::quoted).orElse("GR")
              + ".");
    }
    String plain =
        TOKEN
            .matcher(text.replace('−', '-').replace('×', '*').replace("**", "^"))
            .replaceAll(this::translate);
    try {
      expression =
          new ExpressionBuilder(plain)
              .variables(readers.keySet())
              .implicitMultiplication(false)
              .functions(
                  function("ln", 1, a -> Math.log(a[0])),
                  function("min", 2, a -> Math.min(a[0], a[1])),
                  function("max", 2, a -> Math.max(a[0], a[1])),
                  function("clamp", 3, a -> Math.max(a[1], Math.min(a[2], a[0]))),
                  function("if", 3, a -> Double.isNaN(a[0]) ? Double.NaN : a[0] != 0 ? a[1] : a[2]))
              .operator(
                  comparison("<", (a, b) -> a < b),
                  comparison(">", (a, b) -> a > b),
                  comparison("<=", (a, b) -> a <= b),
                  comparison(">=", (a, b) -> a >= b))
              .build();
      readers.keySet().forEach(symbol -> expression.setVariable(symbol, 1));
      if (!expression.validate().isValid()) {
        throw new IllegalArgumentException();
      }
    } catch (IllegalArgumentException | EmptyStackException e) {
      throw new IllegalArgumentException(
          "The formula is not complete: check its brackets, that an operator stands between values, and that decimals have a point.",
          e);
    }
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "The formula must use at least one log of " + well.name() + ".");
    }
  }

  /** Reads a formula, or says in an {@link IllegalArgumentException} what is wrong with it. */
  public static Formula parse(String text, Well well) {
    return new Formula(text, well);
  }

  /** A log's name as a formula must spell it. */
  public static String quoted(String name) {
    return PLAIN_NAME.matcher(name).matches()
        ? name
        : name.contains("[") || name.contains("]") ? '"' + name + '"' : "[" + name + "]";
  }

  /** The logs that it uses, in the units that it uses them in. */
  public List<Log> inputs() {
    return List.copyOf(inputs);
  }

  /**
   * The result at the depths of the most closely sampled input, or of scattered points if it uses
   * any. It has no value where an input has none, or where the arithmetic has no answer.
   */
  public Log evaluate(String name, String unit) {
    Log index = indexOf(inputs);
    Log result = index.mapped(name, unit, i -> (float) at(index.depth(i)));
    if (result.count() == 0) {

      String logs = inputs.stream().map(Log::reach).collect(Collectors.joining(" and "));
      throw new IllegalArgumentException(
          sharedSamples() > 0
              ? "The formula has no answer for any value of "
                  + logs
                  + "; look for a division by zero or the logarithm of a negative number."
              : logs + " do not overlap.");
    }
    return result;
  }

  /** At how many of the result's possible depths every input has a value. */
  public long sharedSamples() {
    Log index = indexOf(inputs);
    return IntStream.range(0, index.count())
        .filter(i -> inputs.stream().allMatch(log -> Double.isFinite(log.at(index.depth(i)))))
        .count();
  }

  /** The log at whose depths several are combined. */
  static Log indexOf(List<Log> logs) {
    return logs.stream()
        .min(
            Comparator.comparing((Log log) -> log.kind() != Log.Kind.POINTS)
                .thenComparingDouble(Log::spacing))
        .orElseThrow();
  }

  private double at(double depth) {
    if (inputs.stream().anyMatch(log -> Double.isNaN(log.at(depth)))) {
      return Double.NaN;
    }
    readers.forEach(
        (symbol, reader) -> expression.setVariable(symbol, reader.applyAsDouble(depth)));
    try {
      return expression.evaluate();
    } catch (ArithmeticException divisionByZero) {
      return Double.NaN;
    }
  }

  private String translate(MatchResult token) {
    Matcher parts = TOKEN.matcher(token.group());
    if (!parts.matches() || parts.group("other") != null) {
      throw new IllegalArgumentException(
          "A formula cannot hold "
              + token.group()
              + " there. Put a name with odd characters in square brackets.");
    }
    String word = parts.group("word");
    if (parts.group("call") != null) {
      String function = word.toLowerCase(Locale.ROOT);
      if (!FUNCTIONS.contains(function)) {
        throw new IllegalArgumentException(
            function.equals("log")
                ? "Write ln or log10, as log could mean either."
                : word + " is not a function. There are " + String.join(", ", FUNCTIONS) + ".");
      }
      return function + "(";
    }
    return Stream.of(word, parts.group("bracketed"), parts.group("quoted"))
        .filter(Objects::nonNull)
        .findFirst()
        .map(name -> " " + symbolOf(name.strip()) + " ")
        .orElse(token.group());
  }

  private String symbolOf(String reference) {
    return symbols.computeIfAbsent(
        reference,
        key -> {
          String symbol = "v" + readers.size() + "_";
          readers.put(symbol, readerOf(key));
          return symbol;
        });
  }

  private DoubleUnaryOperator readerOf(String reference) {
    Matcher withUnit = WITH_UNIT.matcher(reference);
    Optional<Log> log =
        find(reference)
            .or(
                () ->
                    withUnit.matches()
                        ? find(withUnit.group(1).strip())
                            .map(found -> Conversions.to(found, withUnit.group(2)))
                        : Optional.empty());
    if (log.isPresent()) {
      inputs.add(log.get());
      return log.get()::at;
    }
    return switch (reference.toUpperCase(Locale.ROOT)) {
      case "MD" -> depth -> depth;
      case "TVD" -> depth -> well.head().z() - well.pointAt(depth).z();
      case "PI" -> depth -> Math.PI;
      case "NULL" -> depth -> Double.NaN;
      default ->
          throw new IllegalArgumentException(
              well.name()
                  + " has no log called "
                  + reference
                  + ". It has "
                  + Log.namesIn(well).stream()
                      .limit(30)
                      .map(Formula::quoted)
                      .collect(Collectors.joining(", "))
                  + ".");
    };
  }

  /** Letter case matters only where it tells two logs apart. */
  private Optional<Log> find(String name) {
    List<String> alike = Log.namesIn(well).stream().filter(name::equalsIgnoreCase).toList();
    return (alike.size() == 1 ? alike.stream() : alike.stream().filter(name::equals))
        .findFirst()
        .map(found -> Log.required(well, found));
  }

  private static net.objecthunter.exp4j.function.Function function(
      String name, int arguments, ToDoubleFunction<double[]> body) {
    return new net.objecthunter.exp4j.function.Function(name, arguments) {
      @Override
      public double apply(double... values) {
        return body.applyAsDouble(values);
      }
    };
  }

  private static Operator comparison(String sign, BiPredicate<Double, Double> holds) {
    return new Operator(sign, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
      @Override
      public double apply(double... values) {
        return Double.isNaN(values[0] + values[1])
            ? Double.NaN
            : holds.test(values[0], values[1]) ? 1 : 0;
      }
    };
  }
}
