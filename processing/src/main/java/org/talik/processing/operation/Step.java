package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Dataset;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** An operation with a value, within its range, for each parameter. It is immutable. */
public final class Step {
  private final Operation<?> operation;
  private final List<String> values;
  private final boolean enabled;

  Step(Operation<?> operation, List<String> values, boolean enabled) {
    this.enabled = enabled;
    this.operation = operation;
    this.values = List.copyOf(values);
  }

  public Operation<?> operation() {
    return operation;
  }

  /** A parameter's value, as a flow file would give it. */
  public String value(String parameter) {
    return values.get(indexOf(parameter));
  }

  /**
   * The step with one parameter changed.
   *
   * @throws IllegalArgumentException if there is no such parameter or it cannot take the value
   */
  public Step with(String parameter, String value) {
    int index = indexOf(parameter);
    List<String> changed = new ArrayList<>(values);
    changed.set(index, operation.parameters().get(index).canonical(value));
    return new Step(operation, changed, enabled);
  }

  /** False for a step that is switched off, and so passes its input on. */
  public boolean enabled() {
    return enabled;
  }

  public Step withEnabled(boolean changed) {
    return new Step(operation, values, changed);
  }

  /** The value of a parameter that is a list of points. */
  public List<Point2> points(String parameter) {
    return operation.parameters().get(indexOf(parameter)).points(value(parameter));
  }

  /** What the step lays traces out by, if it has such a parameter. */
  public Optional<Abscissa> abscissa() {
    return operation.parameters().stream()
        .filter(parameter -> parameter.options().contains(Abscissa.AUTO))
        .map(parameter -> (Abscissa) parameter.parse(value(parameter.name())))
        .findFirst();
  }

  /** See {@link Operation.Work#apply}. */
  public Dataset apply(Dataset input, Progress progress) {
    return apply(input, FlowContext.none(), progress);
  }

  public Dataset apply(Dataset input, FlowContext context, Progress progress) {
    return enabled ? operation.apply(input, values, context, progress) : input;
  }

  /** See {@link Operation.Work#rehearse}. */
  public Optional<Dataset> rehearse(Dataset input, FlowContext context) {
    return enabled ? operation.rehearse(input, values, context) : Optional.of(input);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && operation.equals(step.operation)
        && values.equals(step.values)
        && enabled == step.enabled;
  }

  @Override
  public int hashCode() {
    return Objects.hash(operation.name(), values, enabled);
  }

  /** The name and every value on one line, such as "rms window=40". */
  @Override
  public String toString() {
    return operation.name()
        + operation.parameters().stream()
            .map(parameter -> " " + parameter.name() + "=" + bracketed(value(parameter.name())))
            .collect(Collectors.joining());
  }

  private static String bracketed(String value) {
    return value.isEmpty() || value.contains(" ") ? "[" + value + "]" : value;
  }

  private int indexOf(String parameter) {
    List<String> names = operation.parameters().stream().map(Parameter::name).toList();
    int index = names.indexOf(parameter.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no parameter '%s'; it has %s"
              .formatted(parameter, names.isEmpty() ? "none" : String.join(", ", names)));
    }
    return index;
  }
}
