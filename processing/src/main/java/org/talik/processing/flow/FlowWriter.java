package org.talik.processing.flow;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;

/** Writes a flow as YAML that is pleasant to edit, with every value spelt out. */
final class FlowWriter {
  private FlowWriter() {}

  static String text(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append("- " + FlowReader.OPERATION + ": " + step.operation().name() + "\n");
      if (!step.enabled()) {
        text.append("  " + FlowReader.ENABLED + ": false\n");
      }
      for (Parameter parameter : step.operation().parameters()) {
        text.append(
            "  " + parameter.name() + ": " + value(parameter, step.value(parameter.name())) + "\n");
      }
    }
    return text.toString();
  }

  private static String value(Parameter parameter, String value) {
    return switch (parameter.kind()) {
      case NUMBERS -> "[" + value + "]";
      case POINTS ->
          value.isEmpty()
              ? "[]"
              : "[[" + value.replace("; ", "],[").replace(" ", ", ").replace("],[", "], [") + "]]";
      case TEXT, REFERENCE ->
          '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
      default -> value;
    };
  }
}
