package org.talik.processing.crossplot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Quantity;
import org.talik.model.log.Log;
import org.talik.model.log.Zones;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogFamily;
import org.talik.model.well.Well;
import org.talik.processing.correlation.PointSampler;
import org.talik.processing.log.Conversions;
import org.talik.processing.log.Pairs;

/** Reads one of a crossplot's three variables, in the unit of the first log that it meets. */
final class Channel {
  private final Variable variable;
  private final String name;
  private final double reach;
  private final Collection<String> notes;
  private final @Nullable Layer layer;
  private final @Nullable PointSampler sampler;
  private final List<String> classes = new ArrayList<>();
  private @Nullable String unit;
  private double nearest = Double.POSITIVE_INFINITY;
  private double farthest;

  /** A value, NaN if there is none. */
  record Value(double number, boolean doubtful) {
    static Value sure(double number) {
      return new Value(number, false);
    }
  }

  Channel(Variable variable, Project project, double reach, Collection<String> notes) {
    this.variable = variable;
    this.reach = reach;
    this.notes = notes;
    name = Variables.nameOf(variable, project);
    if (variable.source() == Variable.Source.FIELD) {
      layer =
          project
              .layer(variable.layerId())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "The layer with "
                              + variable.name()
                              + " has been removed; choose another."));
      sampler = PointSampler.of(layer, variable.name());
      unit = sampler.quantity().unit();
    } else {
      layer = null;
      sampler = null;
      unit = variable.source() == Variable.Source.LOG ? null : variable.hasNumbers() ? "m" : "";
    }
  }

  String name() {
    return name;
  }

  Quantity quantity() {
    return new Quantity(
        variable.source() == Variable.Source.NONE ? "" : name,
        Objects.requireNonNullElse(unit, ""));
  }

  List<String> classes() {
    return List.copyOf(classes);
  }

  Optional<Layer> layer() {
    return Optional.ofNullable(layer);
  }

  /** The least distance on the map from any place that was read to a section. */
  double nearest() {
    return nearest;
  }

  /** The greatest distance on the map over which a value was taken from a section. */
  double farthest() {
    return farthest;
  }

  /**
   * The well's log of this variable or one that measures the same, in the channel's unit; empty if
   * the variable is no log. An {@link IllegalArgumentException} says why the well has none.
   */
  Optional<Log> logIn(Well well) {
    if (variable.source() != Variable.Source.LOG) {
      return Optional.empty();
    }
    String own =
        Log.namesIn(well).contains(name)
            ? name
            : LogFamily.counterpart(well, name).map(LogCurve::name).orElse(name);
    Log log = Log.required(well, own);
    if (unit == null) {
      unit = log.unit();
    }
    Log converted = Conversions.to(log, unit);
    if (!own.equals(name)) {
      notes.add(well.name() + " has " + own + " in place of " + name + ".");
    }
    if (!Conversions.same(log.unit(), unit)) {
      notes.add(
          own + " of " + well.name() + " is converted from " + log.unit() + " to " + unit + ".");
    }
    return Optional.of(converted);
  }

  /** Reads at each sample of an index down a well. The log is the one from {@link #logIn}. */
  IntFunction<Value> along(Well well, Log index, Optional<Log> log) {
    return switch (variable.source()) {
      case LOG -> {
        Optional<LogCurve> curve = log.flatMap(found -> well.curve(found.name()));
        yield i ->
            new Value(
                log.map(found -> Pairs.read(found, index, i, 0)).orElse(Double.NaN),
                curve.filter(found -> found.isEstimatedAt(index.depth(i))).isPresent());
      }
      case DEPTH -> i -> Value.sure(index.depth(i));
      case WELL -> i -> Value.sure(classOf(well.name()));
      case CLASSES -> {
        String[] labels = labelsOf(well, index);
        yield i -> Value.sure(labels[i].isBlank() ? Double.NaN : classOf(labels[i]));
      }
      default ->
          i ->
              taken(
                  sampler == null ? null : sampler.at(well, index.depth(i)),
                  well.pointAt(index.depth(i)));
    };
  }

  Value at(Point3 position) {
    return taken(sampler == null ? null : sampler.at(position), position);
  }

  private Value taken(PointSampler.@Nullable Reading reading, Point3 position) {
    if (reading == null) {
      return Value.sure(variable.source() == Variable.Source.ELEVATION ? position.z() : Double.NaN);
    }
    nearest = Math.min(nearest, reading.offset());
    if (reading.offset() > reach + 1e-6 || Double.isNaN(reading.value())) {
      return Value.sure(Double.NaN);
    }
    farthest = Math.max(farthest, reading.offset());
    return new Value(reading.value(), !reading.constrained());
  }

  /** An interval that falls between two samples, as a joint may, marks the nearer one. */
  private String[] labelsOf(Well well, Log index) {
    String[] labels = new String[index.count()];
    Arrays.fill(labels, "");
    List<Interval> intervals =
        well.intervalLogs().stream()
            .filter(log -> log.name().equals(name))
            .findFirst()
            .map(IntervalLog::intervals)
            .orElseGet(() -> Zones.of(well, name));
    if (intervals.isEmpty()) {
      notes.add(
          well.name()
              + " has no "
              + (name.equals(Zones.TOPS) ? "tops" : name)
              + ", so its samples are grey.");
    }
    for (Interval interval : intervals) {
      int first = index.firstFrom(interval.top());
      int end = index.firstFrom(Math.nextUp(interval.base()));
      if (first < end) {
        Arrays.fill(labels, first, end, interval.label());
      } else if (index.kind() == Log.Kind.CONTINUOUS && first > 0 && index.joinsNext(first - 1)) {
        labels[(interval.top() + interval.base()) / 2 < index.base(first - 1) ? first - 1 : first] =
            interval.label();
      }
    }
    return labels;
  }

  private int classOf(String label) {
    if (!classes.contains(label)) {
      classes.add(label);
    }
    return classes.indexOf(label);
  }
}
