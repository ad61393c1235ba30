package org.talik.devices.instrument;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.YamlFile;
import org.talik.model.survey.Require;

/** The instruments that surveys can name, in any letter case. */
public final class Catalogue {
  private static final Catalogue STANDARD =
      new Catalogue(
          Stream.of("sources", "sensors", "recorders", "meters")
              .flatMap(
                  name ->
                      YamlFile.asset("instruments/" + name + ".yaml", CatalogueFile.class)
                          .instruments()
                          .stream())
              .toList(),
          Map.of());

  private final List<Instrument> instruments;
  private final Map<String, Path> files;

  private Catalogue(List<Instrument> instruments, Map<String, Path> files) {
    this.instruments = List.copyOf(instruments);
    this.files = Map.copyOf(files);
  }

  /** Those that ship with Talik. */
  public static Catalogue standard() {
    return STANDARD;
  }

  /**
   * With the YAML files of a folder added, if it exists. An instrument replaces one of its name.
   */
  public Catalogue extendedFrom(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return this;
    }
    List<Path> listed;
    try (Stream<Path> entries = Files.list(folder)) {
      listed =
          entries
              .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
              .sorted()
              .toList();
    }
    List<Instrument> all = new ArrayList<>(instruments);
    Map<String, Path> origins = new HashMap<>(files);
    for (Path file : listed) {
      try {
        for (Instrument added : YamlFile.read(file, CatalogueFile.class).instruments()) {
          Path earlier = origins.put(key(added), file);
          Require.that(
              earlier == null,
              "'{}' is also in {}; keep one of them",
              added.name(),
              String.valueOf(earlier));
          all.removeIf(known -> key(known).equals(key(added)));
          all.add(added);
        }
      } catch (IOException | IllegalArgumentException e) {
        throw BadFileException.explaining(file, e);
      }
    }
    return new Catalogue(all, origins);
  }

  public List<Instrument> all() {
    return instruments;
  }

  public <T extends Instrument> List<T> all(Class<T> kind) {
    return instruments.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The person's own file that it came from; empty for a standard one. */
  public Optional<Path> fileOf(Instrument instrument) {
    return Optional.ofNullable(files.get(key(instrument)));
  }

  /**
   * The instrument of a kind and name.
   *
   * @throws IllegalArgumentException if there is none; the message lists those of that kind
   */
  public <T extends Instrument> T get(Class<T> kind, String name) {
    return all(kind).stream()
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Require.words(
                        name.isEmpty()
                            ? "no {} is chosen{}; choose from: {}"
                            : "the catalogue has no {} '{}'; choose from: {}",
                        nameOf(kind),
                        name,
                        all(kind).stream()
                            .map(Instrument::name)
                            .collect(Collectors.joining(", ")))));
  }

  /** A kind of instrument in words, such as "shooting box". */
  public static String nameOf(Class<? extends Instrument> kind) {
    return kind.getSimpleName().replaceAll("(?<=.)([A-Z])", " $1").toLowerCase(Locale.ROOT);
  }

  private static String key(Instrument instrument) {
    return instrument.name().toLowerCase(Locale.ROOT);
  }

  /** The name, with a number after it if it is taken. */
  public String freeName(String wanted) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : wanted + " " + n)
        .filter(
            name -> instruments.stream().noneMatch(known -> known.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }

  /** Writes an instrument under another name into a new file of a folder, for a person to edit. */
  public static Path copy(Instrument instrument, String name, Path folder) throws IOException {
    String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    Path file =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> folder.resolve(stem + (n == 1 ? "" : "-" + n) + ".yaml"))
            .filter(candidate -> !Files.exists(candidate))
            .findFirst()
            .orElseThrow();
    String kind = nameOf(instrument.getClass()).replace(' ', '_');
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.putArray(kind + (kind.endsWith("x") ? "es" : "s"))
        .add(((ObjectNode) YamlFile.tree((Record) instrument)).put("name", name));
    Files.createDirectories(folder);
    YamlFile.write(file, root);
    return file;
  }
}
