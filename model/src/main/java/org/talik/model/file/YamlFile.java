package org.talik.model.file;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Records as YAML that a person writes and reads. Keys are in snake case. Every component must be
 * given unless it is {@link Omissible}, and a key that is unknown or repeated is an error.
 */
public final class YamlFile {
  private static final long LARGEST = 3_000_000;
  private static final Pattern OCTAL = Pattern.compile("[-+]?0[0-9_]+");
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .annotationIntrospector(new Strictness())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .enable(
              MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
              MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES,
              MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .build();

  private YamlFile() {}

  public static <T> T read(Path file, Class<T> type) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new BadFileException(file, "a YAML file may hold at most 3 MB; split it");
    }
    return parse(String.join("\n", TextFile.lines(file)), file, type);
  }

  /** Reads a file that ships with Talik, named from the root of the assets. */
  public static <T> T asset(String name, Class<T> type) {
    try (InputStream in = YamlFile.class.getResourceAsStream("/org/talik/assets/" + name)) {
      return parse(
          TextFile.decode(Objects.requireNonNull(in, name).readAllBytes()), Path.of(name), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(Path file, Record value) throws IOException {
    write(file, tree(value));
  }

  public static void write(Path file, JsonNode tree) throws IOException {
    String text = YamlText.of(tree);
    if (text.length() > LARGEST) {
      throw new BadFileException(file, "it would be over 3 MB, too large to read back as YAML");
    }
    AtomicFile.write(file, part -> Files.writeString(part, text));
  }

  /** The keys and values that would be written. */
  public static JsonNode tree(Record value) {
    return YAML.valueToTree(value);
  }

  private static <T> T parse(String text, Path file, Class<T> type) throws IOException {
    try {
      refuseTraps(text, file);
      T value = YAML.readValue(text, type);
      if (value == null) {
        throw new BadFileException(file, "the file holds nothing");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw YamlFault.explain(file, e);
    }
  }

  /** YAML reads a station written 0404 as octal, and this parser gives an alias as its name. */
  private static void refuseTraps(String text, Path file) throws IOException {
    try (YAMLParser parser = (YAMLParser) YAML.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (parser.isCurrentAlias()) {
          throw BadFileException.atLine(
              file, line, "aliases are not read; write out *" + parser.getText() + " in full");
        }
        if (token == JsonToken.VALUE_NUMBER_INT && OCTAL.matcher(parser.getText()).matches()) {
          throw BadFileException.atLine(
              file,
              line,
              "write "
                  + parser.getText()
                  + " without its leading zeros, or in quotes if it is a name");
        }
      }
    }
  }

  private static final class Strictness extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
      return !member.hasAnnotation(Omissible.class);
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      Class<?> type = member.getRawType();
      Nulls omitted = type == String.class || type == List.class ? Nulls.AS_EMPTY : Nulls.SET;
      return JsonSetter.Value.construct(
          member.hasAnnotation(Omissible.class) ? omitted : Nulls.FAIL, Nulls.FAIL);
    }

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated member) {
      if (!member.hasAnnotation(Omissible.class)) {
        return JsonInclude.Value.empty();
      }
      return JsonInclude.Value.construct(
          member.getRawType().isPrimitive()
              ? JsonInclude.Include.NON_DEFAULT
              : JsonInclude.Include.NON_EMPTY,
          null);
    }
  }
}
