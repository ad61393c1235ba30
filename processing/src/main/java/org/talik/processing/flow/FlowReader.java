package org.talik.processing.flow;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;

/** Reads a flow file token by token, so that every complaint has its line. */
final class FlowReader {
  static final String OPERATION = "operation";
  static final String ENABLED = "enabled";

  private static final long MAX_BYTES = 1 << 20;
  private static final String FORM =
      "a flow is a YAML list of steps, each like '- operation: rms' with its parameters below it";

  private final Path file;
  private final JsonParser parser;

  private record Entry(String key, String value, int line, boolean list) {}

  private FlowReader(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static Flow read(Path file) throws BadFileException {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new BadFileException(file, "it is too large to be a flow file; " + FORM);
      }
      String text = String.join("\n", TextFile.lines(file));
      if (text.indexOf(0) >= 0) {
        throw new BadFileException(file, "it is not text; " + FORM);
      }
      return parse(file, text);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  /** The step with a parameter changed, or switched on or off. */
  static Step with(Step step, String key, String value) {
    if (!key.equalsIgnoreCase(ENABLED)) {
      return step.with(key, value);
    }
    if (!value.strip().matches("(?i)true|false")) {
      throw new IllegalArgumentException(ENABLED + " must be true or false, not '" + value + "'");
    }
    return step.withEnabled(Boolean.parseBoolean(value.strip()));
  }

  static Flow parse(Path file, String text) throws BadFileException {
    try (JsonParser parser = new YAMLFactory().createParser(text)) {
      return new FlowReader(file, parser).flow();
    } catch (JsonProcessingException e) {
      // The parser's unindented lines say what it found; the others quote the text.
      String cause =
          e.getOriginalMessage()
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith(" "))
              .collect(Collectors.joining(", "));
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw BadFileException.atLine(file, Math.max(1, line), "it is not valid YAML: " + cause);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private Flow flow() throws IOException {
    if (parser.nextToken() != JsonToken.START_ARRAY) {
      throw BadFileException.atLine(file, line(), FORM);
    }
    List<Step> steps = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      steps.add(step(steps.size()));
    }
    if (steps.isEmpty()) {
      throw new BadFileException(file, "it has no steps; " + FORM);
    }
    if (parser.nextToken() != null
        && parser.currentToken() != JsonToken.VALUE_NULL
        && !parser.getText().isEmpty()) {
      throw BadFileException.atLine(file, line(), "a second YAML document starts here; remove it");
    }
    return new Flow(steps);
  }

  private Step step(int index) throws IOException {
    String place = "step " + (index + 1) + ": ";
    int start = line();
    List<Entry> entries = entries(place);
    Entry named =
        entries.stream()
            .filter(entry -> entry.key().equals(OPERATION))
            .findFirst()
            .orElseThrow(
                () ->
                    BadFileException.atLine(file, start, place + "it names no operation; " + FORM));
    Step step =
        Operations.named(named.value())
            .orElseThrow(
                () ->
                    BadFileException.atLine(
                        file,
                        named.line(),
                        "%sthere is no operation '%s'; there are %s"
                            .formatted(place, named.value(), Operations.names())))
            .step();
    entries.remove(named);
    for (Entry entry : entries) {
      if (entry.list() && !takesList(step, entry.key())) {
        throw BadFileException.atLine(
            file, entry.line(), place + entry.key() + " takes one value; " + FORM);
      }
      try {
        step = with(step, entry.key(), entry.value());
      } catch (IllegalArgumentException e) {
        throw BadFileException.atLine(
            file, entry.line(), Flow.label(index, step) + ": " + e.getMessage());
      }
    }
    return step;
  }

  /** The keys of the step at the parser. A bare name is an operation with its defaults. */
  private List<Entry> entries(String place) throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      entries.add(new Entry(OPERATION, parser.getText(), line(), false));
      return entries;
    }
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw BadFileException.atLine(file, line(), place + FORM);
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName().toLowerCase(Locale.ROOT);
      int line = line();
      if (entries.stream().anyMatch(entry -> entry.key().equals(key))) {
        throw BadFileException.atLine(
            file, line, place + key + " is given twice; start each step with '- '");
      }
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY) {
        entries.add(new Entry(key, list(place + key, true), line, true));
        continue;
      }
      if (value == null || !value.isScalarValue()) {
        throw BadFileException.atLine(file, line, place + key + " takes one value; " + FORM);
      }
      entries.add(
          new Entry(key, value == JsonToken.VALUE_NULL ? "" : parser.getText(), line, false));
    }
    return entries;
  }

  /** A list as a parameter's text: semicolons part its items, and spaces those of a list in it. */
  private String list(String place, boolean outer) throws IOException {
    StringBuilder text = new StringBuilder();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      boolean inner = outer && token == JsonToken.START_ARRAY;
      if (!inner && (token == null || !token.isScalarValue())) {
        throw BadFileException.atLine(
            file, line(), place + " takes numbers like [1, 2] or points like [[1, 2], [3, 4]]");
      }
      text.append(inner ? list(place, false) : parser.getText()).append(outer ? "; " : " ");
    }
    return text.toString();
  }

  private static boolean takesList(Step step, String key) {
    return step.operation().parameters().stream()
        .noneMatch(
            parameter ->
                parameter.name().equals(key)
                    && parameter.kind() != Parameter.Kind.NUMBERS
                    && parameter.kind() != Parameter.Kind.POINTS);
  }

  private int line() {
    return Math.max(1, parser.currentTokenLocation().getLineNr());
  }
}
