package org.talik.processing.operation;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.talik.model.data.Dataset;
import org.talik.model.task.Progress;

/**
 * Something that can be done to a dataset, declared once. Its form in the workbench, its step in a
 * flow and its entry in the manual all come from here.
 *
 * @param name in lower case with hyphens; flow files hold it, so it never changes
 * @param title what a menu calls it
 * @param description a short paragraph for the form and the manual
 * @param type a record whose every component is a {@link Param}. Its constructor may refuse a
 *     combination of values with an {@link IllegalArgumentException}.
 */
public record Operation<P extends Record>(
    String name, String title, String description, Class<P> type, Work<P> work) {
  /** The parameters of an operation that has none. */
  public record NoParameters() {}

  /** The function of an operation. */
  @FunctionalInterface
  public interface Work<P> {
    /**
     * Computes the result, or returns data that computes itself as it is read.
     *
     * @throws IllegalArgumentException before any long work, if the input does not suit it; the
     *     message says what is needed
     */
    Dataset apply(Dataset input, P parameters, Progress progress);

    /** The same within a flow, which is where references are found and notes go. */
    default Dataset apply(Dataset input, P parameters, FlowContext context, Progress progress) {
      return apply(input, parameters, progress);
    }

    /**
     * Data shaped like the result, found without reading a sample; empty if that cannot be done.
     */
    default Optional<Dataset> rehearse(Dataset input, P parameters, FlowContext context) {
      return Optional.empty();
    }
  }

  /**
   * An operation on volumes, lines and gathers that keeps their geometry and axis. Its result is
   * computed as it is read, on every core.
   *
   * @param kernel checks the input and prepares for it, reading no samples
   */
  public static <P extends Record> Operation<P> onTraces(
      String name,
      String title,
      String description,
      Class<P> type,
      BiFunction<TraceInput, P, TraceKernel> kernel) {
    return new Operation<>(name, title, description, type, new OnTraces<>(kernel));
  }

  /**
   * An operation on gathers with their headers, which may change the headers, the axis and the
   * number of traces. A volume is taken an inline at a time.
   *
   * @param prepare checks the input and says what is to be done, reading no samples
   */
  public static <P extends Record> Operation<P> onGathers(
      String name,
      String title,
      String description,
      Class<P> type,
      BiFunction<GatherInput, P, GatherWork> prepare) {
    return new Operation<>(name, title, description, type, new OnGathers<>(prepare));
  }

  public List<Parameter> parameters() {
    return Arrays.stream(type.getRecordComponents()).map(Parameter::new).toList();
  }

  /** A step with every parameter at its default. */
  public Step step() {
    return new Step(this, parameters().stream().map(Parameter::usual).toList(), true);
  }

  Dataset apply(Dataset input, List<String> values, FlowContext context, Progress progress) {
    return work.apply(input, record(values), context, progress);
  }

  Optional<Dataset> rehearse(Dataset input, List<String> values, FlowContext context) {
    return work.rehearse(input, record(values), context);
  }

  private P record(List<String> values) {
    List<Parameter> parameters = parameters();
    Object[] parsed = new Object[values.size()];
    Arrays.setAll(parsed, i -> parameters.get(i).parse(values.get(i)));
    try {
      Constructor<P> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(parsed);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof IllegalArgumentException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
