package org.talik.app.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.talik.app.form.Numbers;

/** A command's result, from a record, as one JSON object or as lines for a person. */
final class Report {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final ObjectNode keys = JSON.createObjectNode();

  Report(String kind, Object result) {
    keys.put("kind", kind);
    keys.setAll((ObjectNode) withoutNaN(JSON.valueToTree(result)));
  }

  String json() throws JsonProcessingException {
    return JSON.writeValueAsString(keys);
  }

  String text() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, JsonNode> key : keys.properties()) {
      JsonNode value = key.getValue();
      if (value.isNull()
          || (value.isArray() && value.isEmpty())
          || key.getKey().equals("warnings")) {
        continue;
      }
      if (value.path(0).isObject()) {
        lines.add(key.getKey() + ":");
        value.forEach(item -> lines.add("  " + plain(item)));
      } else {
        lines.add(key.getKey() + ": " + plain(value));
      }
    }
    return String.join(System.lineSeparator(), lines);
  }

  private static String plain(JsonNode node) {
    if (node.isObject()) {
      return node.properties().stream()
          .filter(key -> !key.getValue().isNull())
          .map(key -> key.getKey() + " " + plain(key.getValue()))
          .collect(Collectors.joining(", "));
    }
    if (node.isArray()) {
      return node.valueStream().map(Report::plain).collect(Collectors.joining(", "));
    }
    // A name from a file must not be able to drive the terminal.
    return node.isFloatingPointNumber()
        ? Numbers.format(node.asDouble(), 10)
        : node.asText().replaceAll("\\p{Cntrl}", " ");
  }

  /** JSON has no NaN, so a missing number is null. */
  private static JsonNode withoutNaN(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().forEach(key -> key.setValue(withoutNaN(key.getValue())));
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, withoutNaN(array.get(i)));
      }
    }
    return node.isFloatingPointNumber() && !Double.isFinite(node.asDouble())
        ? NullNode.getInstance()
        : node;
  }
}
