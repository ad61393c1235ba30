package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;

/** Tells from the names that inversion programs write what each array holds. */
final class CellArrays {
  private static final Pattern RESISTIVITY =
      Pattern.compile("resist|widerstand|ohm|ω|(?<![a-z])(log)?(res|rho)(?![a-z])");
  private static final Pattern VELOCITY =
      Pattern.compile("veloc|(?<![a-z])(log)?(vel|vp|vs|v)(?![a-z])");
  private static final Pattern DERIVED =
      Pattern.compile(
          "appar|sensitiv|cover|diff|ratio|change|error|std|uncert|misfit|imag|phase|%");
  private static final Pattern LOGARITHM = Pattern.compile("(?<![a-z])(log|lg(?![a-z]))");
  private static final Pattern NATURAL = Pattern.compile("(?<![a-z])ln(?![a-z])");
  private static final Pattern UNIT = Pattern.compile("(.+?)[\\s_]*[(\\[]([^)\\]]+)[)\\]]");

  private CellArrays() {}

  static boolean isResistivity(String name) {
    return has(RESISTIVITY, name) && !has(DERIVED, name);
  }

  static boolean isVelocity(String name) {
    return has(VELOCITY, name) && !has(DERIVED, name);
  }

  static boolean isLogarithm(String name) {
    return has(LOGARITHM, name) || has(NATURAL, name);
  }

  /** The resistivity among these, preferring plain values to logarithms. */
  static Optional<CellProperty> resistivity(List<CellProperty> stored) {
    return first(stored, CellArrays::isResistivity);
  }

  /** Names and orders arrays for display: resistivity, or else velocity, comes first. */
  static List<CellProperty> forDisplay(List<CellProperty> stored, List<String> notes) {
    List<CellProperty> rest = new ArrayList<>(stored);
    List<CellProperty> shown = new ArrayList<>();
    resistivity(rest)
        .ifPresent(
            found -> {
              rest.remove(found);
              shown.add(as(Quantity.RESISTIVITY, found, notes));
            });
    first(rest, CellArrays::isVelocity)
        .ifPresent(
            found -> {
              rest.remove(found);
              shown.add(as(Quantity.VELOCITY, found, notes));
            });
    // Markers and other constant arrays make a poor first picture.
    rest.sort(Comparator.comparing(property -> isConstant(property.values())));
    for (CellProperty property : rest) {
      Quantity quantity = withUnit(property.quantity());
      String name = quantity.name();
      for (int number = 2; isTaken(shown, name); number++) {
        name = quantity.name() + " " + number;
      }
      shown.add(new CellProperty(new Quantity(name, quantity.unit()), property.values()));
    }
    return shown;
  }

  /** The values of the given cells, in that order; a negative index gives NaN. */
  static List<CellProperty> picked(List<CellProperty> properties, int[] cells) {
    return properties.stream()
        .map(
            property ->
                new CellProperty(
                    property.quantity(),
                    Arrays.stream(cells)
                        .mapToDouble(cell -> cell < 0 ? Double.NaN : property.values()[cell])
                        .toArray()))
        .toList();
  }

  private static boolean isTaken(List<CellProperty> shown, String name) {
    return shown.stream().anyMatch(other -> other.quantity().name().equals(name));
  }

  private static boolean isConstant(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).distinct().limit(2).count() < 2;
  }

  private static Optional<CellProperty> first(List<CellProperty> stored, Predicate<String> named) {
    return stored.stream()
        .filter(property -> named.test(property.quantity().name()))
        .min(Comparator.comparing(property -> isLogarithm(property.quantity().name())));
  }

  private static CellProperty as(Quantity usual, CellProperty stored, List<String> notes) {
    String name = stored.quantity().name();
    String unit = withUnit(stored.quantity()).unit();
    double[] values = stored.values();
    if (isLogarithm(name)) {
      double base = has(NATURAL, name) ? Math.E : 10;
      notes.add(
          "'"
              + name
              + "' is taken as a "
              + (base == 10 ? "base-10" : "natural")
              + " logarithm and converted.");
      values = Arrays.stream(values).map(value -> Math.pow(base, value)).toArray();
    }
    if (unit.isEmpty()) {
      notes.add("'" + name + "' has no unit; " + usual.unit() + " is assumed.");
    }
    boolean ordinary =
        unit.isEmpty() || unit.matches("(?iu)(ohms?|ω)\\W?_?m?(eters?|etres?)?|m/s(ec)?");
    return new CellProperty(ordinary ? usual : new Quantity(usual.name(), unit), values);
  }

  private static Quantity withUnit(Quantity stored) {
    Matcher split = UNIT.matcher(stored.name());
    return split.matches() && !isLogarithm(split.group(2))
        ? new Quantity(split.group(1), split.group(2))
        : stored;
  }

  private static boolean has(Pattern pattern, String name) {
    return pattern.matcher(name.toLowerCase(Locale.ROOT)).find();
  }
}
