package org.talik.model.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a failure to read YAML without the names of Java classes. */
final class YamlFault {
  private static final Pattern MISSING =
      Pattern.compile("Missing required creator property '(\\w+)'");
  private static final Pattern KNOWN_KINDS = Pattern.compile("known type ids = \\[([^]]*)]");

  private YamlFault() {}

  static BadFileException explain(Path file, JsonProcessingException failure) {
    String place =
        failure instanceof JsonMappingException mapping
            ? mapping.getPath().stream()
                .map(
                    part ->
                        part.getFieldName() == null
                            ? "item " + (part.getIndex() + 1)
                            : part.getFieldName())
                .collect(Collectors.joining(" > "))
            : "";
    String cause = (place.isEmpty() ? "" : place + ": ") + cause(failure);
    return failure.getLocation() == null || failure.getLocation().getLineNr() < 1
        ? new BadFileException(file, cause, failure)
        : BadFileException.atLine(file, failure.getLocation().getLineNr(), cause);
  }

  private static String cause(JsonProcessingException failure) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof ValueInstantiationException && failure.getCause() != null) {
      return String.valueOf(failure.getCause().getMessage());
    }
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "there is no such key; use " + listed(unknown.getKnownPropertyIds().stream());
    }
    if (failure instanceof InvalidTypeIdException kind) {
      Matcher known = KNOWN_KINDS.matcher(message);
      return kind.getTypeId() == null
          ? "its kind is not given"
          : "'"
              + kind.getTypeId()
              + "' is not known"
              + (known.find() ? "; use " + known.group(1) : "");
    }
    if (failure instanceof InvalidNullException || MISSING.matcher(message).find()) {
      return "a value must be given";
    }
    if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      String given =
          failure instanceof InvalidFormatException format
              ? ", not '" + format.getValue() + "'"
              : "";
      return "expected " + expected(mismatch.getTargetType()) + given;
    }
    // The parser quotes the text, indented, between the lines that explain.
    return "this is not valid YAML: "
        + message
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith(" "))
            .collect(Collectors.joining(", "));
  }

  private static String expected(Class<?> type) {
    if (type.isEnum()) {
      return "one of " + listed(Arrays.stream(type.getEnumConstants()));
    }
    return switch (type.getSimpleName()) {
      case "int", "long", "Integer" -> "a whole number";
      case "double", "Double" -> "a number with a decimal point and no unit";
      case "boolean" -> "true or false";
      case "String" -> "text";
      case "ArrayList", "List" -> "a list";
      default -> "keys and values";
    };
  }

  private static String listed(Stream<?> names) {
    return names
        .map(name -> name.toString().toLowerCase(Locale.ROOT))
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
