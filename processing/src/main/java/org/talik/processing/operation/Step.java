package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.talik.model.data.Dataset;
import org.talik.model.task.Progress;

/** An operation with a value, within its range, for each parameter. It is immutable. */
public final class Step {
  private final Operation<?> operation;
  private final List<String> values;

  Step(Operation<?> operation, List<String> values) {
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
    changed.set(index, Parameter.textOf(operation.parameters().get(index).parse(value)));
    return new Step(operation, changed);
  }

  /** See {@link Operation.Work#apply}. */
  public Dataset apply(Dataset input, Progress progress) {
    return operation.apply(input, values, progress);
  }

  /** The name and every value on one line, such as "rms window=40". */
  @Override
  public String toString() {
    return operation.name()
        + operation.parameters().stream()
            .map(parameter -> " " + parameter.name() + "=" + value(parameter.name()))
            .collect(Collectors.joining());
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
