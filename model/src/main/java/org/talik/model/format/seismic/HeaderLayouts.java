package org.talik.model.format.seismic;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.file.TextFile;

/** The SEG-Y header layouts that come with Talik, and those in a person's own folder. */
public final class HeaderLayouts {
  private static final String ASSETS = "/org/talik/assets/header-layouts/";
  private static final int LARGEST_FILE = 1 << 20;
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          .build();
  private static final HeaderLayout STANDARD = bundled("standard");
  static final HeaderLayout ADDITIONS = bundled("talik");

  private enum Samples {
    IEEE,
    IBM
  }

  private record Written(
      @Nullable String title,
      @JsonProperty("extends") @Nullable String base,
      @Nullable Samples samples,
      @Nullable List<String> notes,
      @Nullable List<WrittenWord> words) {}

  private record WrittenWord(
      @Nullable String field,
      @JsonProperty("byte") int firstByte,
      LayoutWord.@Nullable Type type,
      @Nullable Double unit,
      int scalar,
      boolean optional) {
    LayoutWord word() {
      if (field == null || type == null || firstByte == 0) {
        throw new IllegalArgumentException("each word needs a field, a byte and a type");
      }
      return new LayoutWord(
          field.strip().toUpperCase(Locale.ROOT),
          firstByte,
          type,
          unit == null ? 1 : unit,
          scalar,
          optional);
    }
  }

  private HeaderLayouts() {}

  public static HeaderLayout standard() {
    return STANDARD;
  }

  /** {@code header-layouts} in {@code ~/.talik}, or in the folder that {@code talik.home} names. */
  public static Path userFolder() {
    return Path.of(
        System.getProperty(
            "talik.home", Path.of(System.getProperty("user.home"), ".talik").toString()),
        "header-layouts");
  }

  /**
   * Talik's layouts, then the person's own. Files that cannot be read are told to {@code problems}.
   */
  public static List<HeaderLayout> all(Consumer<String> problems) {
    Map<String, HeaderLayout> layouts = new LinkedHashMap<>();
    bundledNames().forEach(name -> layouts.put(name, bundled(name)));
    for (Path file : userFiles(problems)) {
      try {
        HeaderLayout layout = read(file);
        layouts.put(layout.name(), layout);
      } catch (BadFileException e) {
        problems.accept(String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(layouts.values());
  }

  /**
   * The layout of this name, or in the file at this path.
   *
   * @throws IllegalArgumentException if there is none; the message lists those there are
   */
  public static HeaderLayout named(String name) throws BadFileException {
    if (isYaml(name)) {
      return read(Path.of(name));
    }
    for (Path file : userFiles(problem -> {})) {
      if (FileNames.stem(file).equalsIgnoreCase(name)) {
        return read(file);
      }
    }
    return bundledNames().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(HeaderLayouts::bundled)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no header layout '%s'. Give one of %s, or a .yaml file"
                        .formatted(
                            name,
                            all(problem -> {}).stream()
                                .map(HeaderLayout::name)
                                .collect(Collectors.joining(", ")))));
  }

  /** Reads a layout file, which gives the layout its name. */
  public static HeaderLayout read(Path file) throws BadFileException {
    try {
      if (Files.size(file) > LARGEST_FILE) {
        throw new BadFileException(file, "it is too large to be a header layout");
      }
      return parse(FileNames.stem(file), TextFile.decode(Files.readAllBytes(file)));
    } catch (JsonProcessingException e) {
      String cause =
          e instanceof UnrecognizedPropertyException unknown
              ? "'"
                  + unknown.getPropertyName()
                  + "' is not a key here; the keys are "
                  + unknown.getKnownPropertyIds()
              : "this is not a header layout. Each word reads like {field: SHOT, byte: 9, type: int32}, with type int16, uint16, int32, float32 or ibm32";
      throw BadFileException.atLine(
          file, e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()), cause);
    } catch (IOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private static HeaderLayout parse(String name, String text) throws JsonProcessingException {
    Written written = YAML.readValue(text, Written.class);
    if (written == null || written.words() == null || written.words().contains(null)) {
      throw new IllegalArgumentException("a header layout needs a list of words");
    }
    List<LayoutWord> own = written.words().stream().map(WrittenWord::word).toList();
    List<LayoutWord> words = new ArrayList<>();
    String base = written.base() == null ? null : written.base().strip().toLowerCase(Locale.ROOT);
    if (base != null) {
      if (!bundledNames().contains(base)) {
        throw new IllegalArgumentException(
            "a layout can extend " + String.join(" or ", bundledNames()) + ", not '" + base + "'");
      }
      bundled(base).words().stream()
          .filter(
              old ->
                  own.stream()
                      .noneMatch(word -> word.field().equals(old.field()) || word.overlaps(old)))
          .forEach(words::add);
    }
    words.addAll(own);
    return new HeaderLayout(
        name,
        Objects.requireNonNullElse(written.title(), name),
        words,
        written.samples() == Samples.IBM,
        Objects.requireNonNullElse(written.notes(), List.of()));
  }

  private static List<Path> userFiles(Consumer<String> problems) {
    if (!Files.isDirectory(userFolder())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(userFolder())) {
      return files.filter(file -> isYaml(file.toString())).sorted().toList();
    } catch (IOException e) {
      problems.accept(String.valueOf(BadFileException.explaining(userFolder(), e).getMessage()));
      return List.of();
    }
  }

  private static boolean isYaml(String name) {
    return name.matches("(?i).*\\.ya?ml");
  }

  private static List<String> bundledNames() {
    return asset("index.txt").lines().toList();
  }

  private static HeaderLayout bundled(String name) {
    try {
      return parse(name, asset(name + ".yaml"));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String asset(String name) {
    try (InputStream in =
        Objects.requireNonNull(HeaderLayouts.class.getResourceAsStream(ASSETS + name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
