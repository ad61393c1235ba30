package org.talik.processing.operation;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talik.model.data.Dataset;
import org.talik.model.space.Point2;

/** One parameter of an operation, as forms, flow files and the manual see it. */
public final class Parameter {
  /** The value of an optional number that is left to the operation. */
  public static final String AUTO = "auto";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

  /** "1,500" could be either of two numbers. */
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** What a parameter holds. */
  public enum Kind {
    NUMBER,
    OPTIONAL_NUMBER,
    CHOICE,
    TEXT,
    NUMBERS,
    POINTS,
    REFERENCE
  }

  private final String name;
  private final Class<?> type;
  private final Kind kind;
  private final Param declared;

  Parameter(RecordComponent component) {
    name = component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    type = component.getType();
    declared = Objects.requireNonNull(component.getAnnotation(Param.class), name + " lacks @Param");
    kind = kindOf(component);
  }

  private static Kind kindOf(RecordComponent component) {
    if (component.getType().isEnum()) {
      return Kind.CHOICE;
    }
    return switch (component.getGenericType().getTypeName().replaceAll("\\w+\\.", "")) {
      case "double", "int" -> Kind.NUMBER;
      case "boolean" -> Kind.CHOICE;
      case "OptionalDouble" -> Kind.OPTIONAL_NUMBER;
      case "String" -> Kind.TEXT;
      case "List<Double>" -> Kind.NUMBERS;
      case "List<Point2>" -> Kind.POINTS;
      case "Reference" -> Kind.REFERENCE;
      default ->
          throw new IllegalArgumentException(
              component.getName() + " is of a type that a flow cannot hold");
    };
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public String about() {
    return declared.about();
  }

  public Unit unit() {
    return declared.unit();
  }

  public double min() {
    return declared.min();
  }

  public double max() {
    return declared.max();
  }

  public String usual() {
    return declared.usual();
  }

  public Drawn drawn() {
    return declared.drawn();
  }

  /** The titles of x and y for points on a graph. */
  public List<String> axes() {
    return List.of(declared.axes());
  }

  /** The kind of data that a reference should name. */
  public Class<? extends Dataset> refers() {
    return declared.refers();
  }

  public boolean isWholeNumber() {
    return type == int.class;
  }

  /** The words it can be; empty for a number. */
  public List<String> choices() {
    return options().stream().map(Parameter::textOf).toList();
  }

  /** What it can be, such as "a whole number from 1 to 5". */
  public String allowed() {
    String range =
        (Double.isFinite(min()) ? " from " + textOf(min()) : "")
            + (Double.isFinite(max())
                ? " to " + textOf(max())
                : Double.isFinite(min()) ? " up" : "");
    return switch (kind) {
      case CHOICE -> "one of " + String.join(", ", choices());
      case NUMBER -> (isWholeNumber() ? "a whole number" : "a number") + range;
      case OPTIONAL_NUMBER -> "auto or a number" + range;
      case NUMBERS -> "a list of numbers" + range;
      case POINTS -> "a list of points, as in 0 5; 90 20";
      case TEXT -> "text";
      case REFERENCE -> "the name of a layer or a file";
    };
  }

  /** The text for a list of points. */
  public static String textOfPoints(List<Point2> points) {
    return points.stream()
        .map(point -> textOf(point.x()) + " " + textOf(point.y()))
        .collect(Collectors.joining("; "));
  }

  /** The value that a text stands for, or an {@link IllegalArgumentException}. */
  Object parse(String text) {
    String plain = text.strip();
    return switch (kind) {
      case CHOICE ->
          options().stream()
              .filter(option -> textOf(option).equalsIgnoreCase(plain))
              .findFirst()
              .orElseThrow(() -> refusal(plain));
      case NUMBER -> isWholeNumber() ? (Object) whole(plain) : (Object) number(plain, plain);
      case OPTIONAL_NUMBER ->
          plain.isEmpty() || plain.equalsIgnoreCase(AUTO)
              ? OptionalDouble.empty()
              : OptionalDouble.of(number(plain, plain));
      case NUMBERS -> numbers(plain, plain);
      case POINTS -> points(plain);
      case TEXT -> plain;
      case REFERENCE -> new Reference(plain);
    };
  }

  /** The one way of writing what a text stands for. */
  String canonical(String text) {
    String plain = text.strip();
    return switch (kind) {
      case TEXT, REFERENCE -> plain;
      case POINTS -> textOfPoints(points(plain));
      case NUMBERS ->
          numbers(plain, plain).stream().map(Parameter::textOf).collect(Collectors.joining(", "));
      default -> textOf(parse(plain));
    };
  }

  List<Point2> points(String text) {
    List<Point2> points = new ArrayList<>();
    for (String pair : text.split(";", -1)) {
      List<Double> both = numbers(pair.strip(), text);
      if (both.size() == 2) {
        points.add(new Point2(both.get(0), both.get(1)));
      } else if (!both.isEmpty()) {
        throw refusal(text);
      }
    }
    return List.copyOf(points);
  }

  /** A comma between digits is a decimal mark only where something else parts the numbers. */
  private List<Double> numbers(String text, String whole) {
    boolean parted = Pattern.compile("[\\s;]").matcher(text).find();
    return Arrays.stream(text.split(parted ? ",?[\\s;]+" : ",|(?<=\\d)-"))
        .filter(word -> !word.isEmpty())
        .map(word -> number(word, whole))
        .toList();
  }

  private int whole(String text) {
    double number = number(text, text);
    if (number != (int) number) {
      throw refusal(text);
    }
    return (int) number;
  }

  private double number(String word, String whole) {
    if (NUMBER.matcher(word).matches() && !MAYBE_THOUSANDS.matcher(word).matches()) {
      double number = Double.parseDouble(word.replace(',', '.'));
      if (Double.isFinite(number) && number >= min() && number <= max()) {
        return number;
      }
    }
    throw refusal(whole);
  }

  private IllegalArgumentException refusal(String text) {
    return new IllegalArgumentException(
        "%s must be %s%s, not '%s'"
            .formatted(
                name, allowed(), unit() == Unit.NONE ? "" : " (" + unit().symbols() + ")", text));
  }

  static String textOf(Object value) {
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? textOf(optional.getAsDouble()) : AUTO;
    }
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String word = value instanceof Enum<?> constant ? constant.name() : value.toString();
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<?> options() {
    if (type == boolean.class) {
      return List.of(true, false);
    }
    return type.isEnum() ? Arrays.asList(type.getEnumConstants()) : List.of();
  }
}
