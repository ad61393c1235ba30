package org.talik.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out YAML with whatever fits on one line, so that a list of stations reads as a table. */
final class YamlText {
  private static final int WIDTH = 130;
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:true|false|null|yes|no|on|off|y|n)$)[A-Za-z]([\\w .()/-]*[\\w.)])?");

  private YamlText() {}

  static String of(JsonNode root) {
    return block(root, "") + "\n";
  }

  private static String block(JsonNode node, String indent) {
    String inner = indent + "  ";
    Stream<String> entries =
        node.isArray()
            ? node.valueStream()
                .map(item -> "- " + (fits(item) ? inline(item) : block(item, inner)))
            : node.propertyStream()
                .map(
                    key ->
                        key.getKey()
                            + ":"
                            + (fits(key.getValue())
                                ? " " + inline(key.getValue())
                                : "\n" + inner + block(key.getValue(), inner)));
    return entries.collect(Collectors.joining("\n" + indent));
  }

  private static boolean fits(JsonNode node) {
    return node.isValueNode() || node.path(0).isNumber() || inline(node).length() <= WIDTH;
  }

  private static String inline(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().map(YamlText::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (node.isObject()) {
      return node.propertyStream()
          .map(key -> key.getKey() + ": " + inline(key.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node.isFloatingPointNumber() && Double.isFinite(node.asDouble())) {
      return BigDecimal.valueOf(node.asDouble()).stripTrailingZeros().toPlainString();
    }
    return node.isTextual() && PLAIN.matcher(node.asText()).matches()
        ? node.asText()
        : node.toString();
  }
}
