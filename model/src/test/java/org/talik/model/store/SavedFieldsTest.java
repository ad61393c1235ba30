package org.talik.model.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.talik.model.catalogue.Formats;
import org.talik.model.catalogue.Studies;

/**
 * The names under which studies, recipes and trace headers are saved. A line may be added to the
 * list, with a default for projects that lack it, but never changed or taken out.
 */
class SavedFieldsTest {
  private final Set<String> lines = new TreeSet<>();
  private final Set<Class<?>> seen = new HashSet<>();

  @Test
  void everySavedNameIsListedAndStillThere() throws IOException {
    Studies.types().forEach(this::describe);
    Formats.recipes().forEach(this::describe);
    describe(StoredHeaders.class);
    describe(Manifest.class);
    Set<String> released;
    try (InputStream in =
        SavedFieldsTest.class.getResourceAsStream("/projects/format-1-fields.txt")) {
      released =
          new TreeSet<>(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
    assertEquals(
        List.of(),
        released.stream().filter(line -> !lines.contains(line)).toList(),
        "Released projects hold these");
    assertEquals(
        List.of(),
        lines.stream().filter(line -> !released.contains(line)).toList(),
        "Give these defaults, and list them");
  }

  private void describe(Type type) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(this::describe);
    } else if (type instanceof Class<?> kind && kind.isArray()) {
      describe(kind.getComponentType());
    } else if (type instanceof Class<?> kind
        && kind.getName().startsWith("org.talik")
        && seen.add(kind)) {
      describeOwn(kind);
    }
  }

  private void describeOwn(Class<?> kind) {
    String name = shortName(kind);
    if (kind.isAnnotationPresent(JsonTypeName.class)) {
      lines.add(name + " is " + kind.getAnnotation(JsonTypeName.class).value());
    }
    if (kind.isAnnotationPresent(JsonSubTypes.class)) {
      for (JsonSubTypes.Type subtype : kind.getAnnotation(JsonSubTypes.class).value()) {
        lines.add((shortName(subtype.value()) + " is " + subtype.name()).strip());
        describe(subtype.value());
      }
    }
    if (kind.isEnum()) {
      Arrays.stream(kind.getEnumConstants())
          .forEach(constant -> lines.add(name + "." + ((Enum<?>) constant).name()));
    } else if (kind.isRecord()) {
      for (RecordComponent component : kind.getRecordComponents()) {
        lines.add(name + "." + component.getName() + " " + shortName(component.getGenericType()));
        describe(component.getGenericType());
      }
    } else if (kind.isSealed()) {
      Arrays.stream(kind.getPermittedSubclasses()).forEach(this::describe);
    }
  }

  private static String shortName(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", "");
  }
}
