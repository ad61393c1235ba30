package org.talik.processing.flow;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;

/** Operations done one after another, each to the result of the one before. */
public record Flow(List<Step> steps) {
  public Flow {
    steps = List.copyOf(steps);
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("A flow needs at least one step");
    }
  }

  /** Reads a flow file. A fault in it is named by its line, step and parameter. */
  public static Flow read(Path file) throws BadFileException {
    return FlowReader.read(file);
  }

  /**
   * Reads the text of a flow file.
   *
   * @param source what a message calls it
   */
  public static Flow parse(String yaml, String source) throws BadFileException {
    return FlowReader.parse(Path.of(source), yaml);
  }

  /** The text of a flow file that gives this flow back. */
  public String yaml() {
    return FlowWriter.text(steps);
  }

  /** Writes a flow file, whole or not at all. */
  public void write(Path file) throws IOException {
    AtomicFile.write(file, part -> Files.writeString(part, yaml()));
  }

  /**
   * Goes through the flow without reading a sample.
   *
   * @throws IllegalArgumentException naming the first step whose input would lack something, and
   *     what
   */
  public void check(Dataset input, FlowContext context) {
    Rehearsal.of(steps, input, context)
        .refusal()
        .ifPresent(
            why -> {
              throw new IllegalArgumentException(why.toString());
            });
  }

  /**
   * The result. Trace operations are only set up here, and compute as the result is read.
   *
   * @throws IllegalArgumentException naming the step that cannot work on its input, and why
   */
  public Dataset apply(Dataset input, Progress progress) {
    return apply(input, FlowContext.none(), progress);
  }

  /** The result, after a {@link #check}. Steps that need a pass over all the data make it here. */
  public Dataset apply(Dataset input, FlowContext context, Progress progress) {
    check(input, context);
    Dataset data = input;
    double share = 1.0 / steps.size();
    for (int i = 0; i < steps.size(); i++) {
      try {
        data =
            steps
                .get(i)
                .apply(
                    data, context.at(i, steps.get(i)), progress.stage(i * share, (i + 1) * share));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(label(i, steps.get(i)) + ": " + e.getMessage(), e);
      }
    }
    return data;
  }

  /**
   * The flow with one parameter changed.
   *
   * @param name the parameter's; where several steps have it, after the step's number or operation
   *     and a dot, as in {@code 2.window} or {@code rms.window}
   */
  public Flow with(String name, String value) {
    int dot = name.indexOf('.');
    String parameter = name.substring(dot + 1);
    int index = stepMeant(name.substring(0, Math.max(0, dot)), parameter);
    List<Step> changed = new ArrayList<>(steps);
    try {
      changed.set(index, FlowReader.with(steps.get(index), parameter, value));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(label(index, steps.get(index)) + ": " + e.getMessage(), e);
    }
    return new Flow(changed);
  }

  /** The flow with the full path for each reference that names a file beside its own flow file. */
  public Flow withFilesFrom(Path flowFile) {
    List<Step> changed = new ArrayList<>(steps);
    for (int i = 0; i < steps.size(); i++) {
      for (Parameter parameter : steps.get(i).operation().parameters()) {
        File file =
            new File(
                flowFile.toAbsolutePath().toFile().getParentFile(),
                steps.get(i).value(parameter.name()));
        if (parameter.kind() == Parameter.Kind.REFERENCE && file.isFile()) {
          changed.set(i, changed.get(i).with(parameter.name(), file.getPath()));
        }
      }
    }
    return new Flow(changed);
  }

  /** Each step that is switched on, with all its values, on a line of its own. */
  public List<String> lines() {
    return steps.stream().filter(Step::enabled).map(Step::toString).toList();
  }

  static String label(int index, Step step) {
    return "step " + (index + 1) + " (" + step.operation().name() + ")";
  }

  private int stepMeant(String prefix, String parameter) {
    int[] meant =
        IntStream.range(0, steps.size())
            .filter(
                i ->
                    prefix.isEmpty()
                        ? steps.size() == 1 || has(steps.get(i), parameter)
                        : prefix.equals(Integer.toString(i + 1))
                            || prefix.equalsIgnoreCase(steps.get(i).operation().name()))
            .toArray();
    if (meant.length == 0) {
      throw new IllegalArgumentException(
          prefix.isEmpty()
              ? "no step has a parameter '" + parameter + "'"
              : "the flow has no step '" + prefix + "'");
    }
    if (meant.length > 1) {
      throw new IllegalArgumentException(
          "'%s' could belong to several steps; give the step's number, as in %s.%s"
              .formatted(parameter, meant[0] + 1, parameter));
    }
    return meant[0];
  }

  private static boolean has(Step step, String name) {
    return step.operation().parameters().stream()
        .anyMatch(parameter -> parameter.name().equalsIgnoreCase(name));
  }
}
