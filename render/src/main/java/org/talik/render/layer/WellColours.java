package org.talik.render.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import org.talik.model.data.Quantity;
import org.talik.model.data.WellSet;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ColouredValues;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.talik.render.colour.ClassColours;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.mesh.Texture;

/**
 * The colours of a set of wells, as places among swatches: first the levels of the two colour
 * scales, then classes, tops and the plain hole.
 */
public final class WellColours {
  private static final int HOLE_COLOUR = 0xff8792a1;
  private static final int PLAIN_TOP_COLOUR = 0xfff4f6f8;
  private static final int UNPLACED_COLOUR = 0xfff0a030;

  private final List<Integer> colours = new ArrayList<>();
  private final Map<String, Integer> classes = new HashMap<>();
  private final Map<String, Integer> tops = new HashMap<>();
  private final List<Legend> legends = new ArrayList<>();
  private final ColourScale intervalScale;
  private final ColourScale curveScale;
  private final Texture texture;

  public WellColours(WellSet set, WellStyle style) {
    List<IntervalLog> logs =
        set.wells().stream().flatMap(well -> WellStretches.log(well, style).stream()).toList();
    Optional<IntervalLog> numeric = logs.stream().filter(IntervalLog::numeric).findFirst();
    Optional<ColouredValues> curve = ColouredValues.ofCurve(set, style.curve());
    intervalScale = style.scale();
    curveScale =
        numeric.isPresent() && curve.isPresent() ? curve.get().suggestedScale() : style.scale();
    addLevels(intervalScale);
    addLevels(curveScale);
    numeric.ifPresent(
        log ->
            legends.add(
                new Legend.Bar(new Quantity(log.name(), log.unit()).label(), intervalScale)));
    addClasses(logs.stream().filter(log -> !log.numeric()).toList());
    curve.ifPresent(values -> legends.add(new Legend.Bar(values.quantity().label(), curveScale)));
    // Beside coloured intervals, a coloured top would be looked up in their legend.
    set.wells().stream()
        .flatMap(well -> well.tops().stream())
        .map(Top::name)
        .distinct()
        .forEach(
            name ->
                tops.put(
                    name,
                    add(
                        logs.isEmpty()
                            ? ClassColours.distinct(name.hashCode())
                            : PLAIN_TOP_COLOUR)));
    add(UNPLACED_COLOUR);
    add(HOLE_COLOUR);
    texture = Texture.swatches(colours.size(), colours::get);
  }

  Texture texture() {
    return texture;
  }

  public List<Legend> legends() {
    return legends;
  }

  Point2D hole(Well well) {
    return swatch(colours.size() - (well.positioned() ? 1 : 2));
  }

  Point2D top(Top top) {
    return swatch(Objects.requireNonNull(tops.get(top.name())));
  }

  public int argbOf(Top top) {
    return colours.get(Objects.requireNonNull(tops.get(top.name())));
  }

  /** Empty for an interval with no class or value. */
  public Optional<Integer> argbOf(Interval interval) {
    return placeOf(interval).map(colours::get);
  }

  public int curveArgb(double deflection) {
    return colours.get(ColourMap.LEVELS + ColourMap.levelOf(deflection));
  }

  Optional<Point2D> interval(Interval interval) {
    return placeOf(interval).map(this::swatch);
  }

  private Optional<Integer> placeOf(Interval interval) {
    return Double.isNaN(interval.value())
        ? Optional.ofNullable(classes.get(interval.label()))
        : Optional.of(ColourMap.levelOf(intervalScale.fractionOf(interval.value())));
  }

  /** How far across its track a curve's value lies, from 0 to 1. */
  public double deflection(double value) {
    return Math.max(0, Math.min(1, curveScale.fractionOf(value)));
  }

  Point2D curve(double deflection) {
    return swatch(ColourMap.LEVELS + ColourMap.levelOf(deflection));
  }

  private void addLevels(ColourScale scale) {
    ColourMap map = ColourMaps.byName(scale.map());
    for (int level = 0; level < ColourMap.LEVELS; level++) {
      add(map.argb(scale, scale.valueAt(level / (ColourMap.LEVELS - 1.0))));
    }
  }

  /** The legend lists classes from the shallowest down, or if there are many the thickest first. */
  private void addClasses(List<IntervalLog> logs) {
    Map<String, List<Interval>> byLabel =
        logs.stream()
            .flatMap(log -> log.intervals().stream())
            .filter(interval -> !interval.label().isBlank())
            .collect(Collectors.groupingBy(Interval::label, TreeMap::new, Collectors.toList()));
    ToDoubleFunction<List<Interval>> rank =
        byLabel.size() > 12
            ? found ->
                -found.stream().mapToDouble(interval -> interval.base() - interval.top()).sum()
            : found -> found.stream().mapToDouble(Interval::top).average().orElse(0);
    List<String> labels =
        byLabel.entrySet().stream()
            .map(entry -> Map.entry(entry.getKey(), rank.applyAsDouble(entry.getValue())))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    List<Legend.Swatch> swatches = new ArrayList<>();
    ClassColours.of(labels)
        .forEach(
            (label, colour) -> {
              classes.put(label, add(colour));
              swatches.add(new Legend.Swatch(label, colour));
            });
    if (!swatches.isEmpty()) {
      legends.add(new Legend.Classes(logs.get(0).name(), swatches));
    }
  }

  private int add(int colour) {
    colours.add(colour);
    return colours.size() - 1;
  }

  private Point2D swatch(int index) {
    return Texture.swatch(index, colours.size());
  }
}
