package org.talik.processing.operation;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** One parameter of an operation, as forms, flow files and the manual see it. */
public final class Parameter {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

  /** "1,500" could be either of two numbers. */
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final String name;
  private final Class<?> type;
  private final Param declared;

  Parameter(RecordComponent component) {
    name = component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    type = component.getType();
    declared = Objects.requireNonNull(component.getAnnotation(Param.class), name + " lacks @Param");
    if (type != double.class && type != int.class && type != boolean.class && !type.isEnum()) {
      throw new IllegalArgumentException(name + " is of a type that a flow cannot hold");
    }
  }

  public String name() {
    return name;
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

  public boolean isWholeNumber() {
    return type == int.class;
  }

  /** The words it can be; empty for a number. */
  public List<String> choices() {
    return options().stream().map(Parameter::textOf).toList();
  }

  /** What it can be, such as "a whole number from 1 to 5". */
  public String allowed() {
    if (!options().isEmpty()) {
      return "one of " + String.join(", ", choices());
    }
    return (isWholeNumber() ? "a whole number" : "a number")
        + (Double.isFinite(min()) ? " from " + textOf(min()) : "")
        + (Double.isFinite(max()) ? " to " + textOf(max()) : Double.isFinite(min()) ? " up" : "");
  }

  /** The value that a text stands for, or an {@link IllegalArgumentException}. */
  Object parse(String text) {
    String plain = text.strip();
    for (Object option : options()) {
      if (textOf(option).equalsIgnoreCase(plain)) {
        return option;
      }
    }
    if (options().isEmpty()
        && NUMBER.matcher(plain).matches()
        && !MAYBE_THOUSANDS.matcher(plain).matches()) {
      double number = Double.parseDouble(plain.replace(',', '.'));
      if (Double.isFinite(number) && number >= min() && number <= max()) {
        if (!isWholeNumber()) {
          return number;
        }
        if (number == (int) number) {
          return (int) number;
        }
      }
    }
    throw new IllegalArgumentException(
        "%s must be %s%s, not '%s'"
            .formatted(
                name, allowed(), unit() == Unit.NONE ? "" : " (" + unit().symbols() + ")", plain));
  }

  static String textOf(Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String word = value instanceof Enum<?> constant ? constant.name() : value.toString();
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private List<?> options() {
    if (type == boolean.class) {
      return List.of(true, false);
    }
    return type.isEnum() ? Arrays.asList(type.getEnumConstants()) : List.of();
  }
}
